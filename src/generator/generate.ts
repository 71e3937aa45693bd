import ts from "typescript";
import { ambientClasses } from "./ambient.ts";
import { assemble } from "./assemble.ts";
import { checkAmbiguousTexts } from "./check/ambiguous-texts.ts";
import { checkDeclarations } from "./check/compiler-errors.ts";
import { checkDepth } from "./check/depth.ts";
import { checkDuplicateValues } from "./check/duplicate-values.ts";
import { checkFoldTags } from "./check/fold-tags.ts";
import { checkJson } from "./check/json.ts";
import { checkMissingMembers } from "./check/missing-members.ts";
import { reportStyles } from "./check/styles.ts";
import { changesOf } from "./changes.ts";
import type { Search } from "./collections/search.ts";
import { definitionOf } from "./definition.ts";
import { describeEnums } from "./describe.ts";
import { Reporter } from "./diagnostics/reporter.ts";
import { print } from "./emit/print.ts";
import { TARGETS } from "./emit/targets.ts";
import { readFile } from "./read/file.ts";
import type { GenerateResult, TargetName } from "./result.ts";
import { chooseStyles } from "./styles.ts";
import { summaryOf } from "./summary.ts";
import { indentUnitOf } from "./syntax/trivia.ts";
import { TAGGED_READERS } from "./tagged.ts";

type Output = Omit<GenerateResult, "diagnostics">;

const NOTHING: Output = { code: undefined, mappings: [], changes: [], enums: [] };
const LAYOUT = { newline: "\n", keepsLineEnds: false };
const FILE_START = { start: 0, end: 0 };

/** Rewrites one file of a program. Faults in the file come back as diagnostics. */
export function generateFromProgram(
  program: ts.Program,
  file: ts.SourceFile,
  target: TargetName = "typescript",
  search?: Search,
): GenerateResult {
  const reporter = new Reporter(file);
  let output = NOTHING;
  try {
    output = run(program, file, target, reporter, search) ?? NOTHING;
  } catch (error) {
    if (!/call stack|too much recursion/i.test(String(error))) throw error;
    reporter.report("too-deep", FILE_START, {});
  }
  const kept = reporter.hasErrors ? { ...NOTHING, enums: output.enums } : output;
  return { ...kept, diagnostics: reporter.diagnostics };
}

function run(
  original: ts.Program,
  written: ts.SourceFile,
  target: TargetName,
  reporter: Reporter,
  search: Search | undefined,
): Output | undefined {
  for (const error of original.getSyntacticDiagnostics(written))
    reporter.reportCompilerError(error);
  checkDepth(written, reporter);
  if (reporter.hasErrors) return undefined;

  const { program, file, enums: all } = readFile(original, written, reporter);
  const tagged = TAGGED_READERS.flatMap((read) => read(file, program, reporter, search));
  if (all.length + tagged.length === 0 && !reporter.hasErrors)
    reporter.report("no-enum", FILE_START, {});
  checkDeclarations(program, all, reporter);
  if (reporter.hasErrors) return undefined;

  const enums = all.filter(({ ambientBlock }) => !ambientBlock);
  const definition = definitionOf(program, [file], enums, { exportsAll: true });
  for (const subject of all) {
    checkDuplicateValues(subject, reporter);
    checkAmbiguousTexts(subject, reporter);
  }
  if (target !== "typescript") {
    const described = describeEnums(all, definition, reporter);
    const { emit, unit } = TARGETS[target];
    const schemas = tagged.flatMap((each) => each.schemas?.(described) ?? []);
    const { text, traces } = print(emit(described, reporter, schemas), { ...LAYOUT, unit });
    return {
      code: text,
      mappings: traces.map(({ source, output }) => ({ source, output })),
      changes: [],
      enums: described.map((each) => summaryOf(each, undefined)),
    };
  }
  const collections = tagged.flatMap((each) => each.collections ?? []);
  const ownModule = tagged.find(({ module }) => module)?.module;
  if (ownModule) {
    const { text } = print(ownModule, { ...LAYOUT, unit: indentUnitOf(file.text) });
    return { ...NOTHING, code: text, collections };
  }
  checkMissingMembers(file, definition, reporter);

  const decision = chooseStyles(definition);
  const { code, emitted } = assemble(
    file,
    written.text,
    decision.site,
    decision.rewrites,
    tagged,
    reporter,
  );
  reportStyles(file, decision, reporter);
  checkFoldTags(file, decision.site, reporter);

  const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Alias;
  const inScope =
    all.length > enums.length ? definition.types.checker.getSymbolsInScope(file, meaning) : [];
  const taken = inScope.filter((each) =>
    each.declarations?.some((node) => node.getSourceFile() === file),
  );
  const ambient = ambientClasses(
    all.filter(({ ambientBlock }) => ambientBlock),
    new Set(taken.map(({ name }) => name)),
    definition.references,
    reporter,
  );

  for (const each of [...emitted, ...ambient]) checkJson(each, reporter);

  const layout = { ...LAYOUT, unit: indentUnitOf(file.text) };
  const ending = !file.text.endsWith("\n") && "\n";
  const { text, traces } = print(
    [code, ending, ambient.map((each) => ["\n", each.code, "\n"])],
    layout,
  );
  const valueObjects = tagged.flatMap((each) => each.valueObjects?.(decision.site, emitted) ?? []);
  return {
    ...(valueObjects.length > 0 && { valueObjects }),
    ...(collections.length > 0 && { collections }),
    code: text,
    mappings: traces.map(({ source, output }) => ({ source, output })),
    changes: changesOf(traces, written.text, text),
    enums: [
      ...emitted.map((each) => summaryOf(each, definition.exportsOf(each.subject).path)),
      ...ambient.map((each) => summaryOf(each, [each.subject.name])),
    ],
  };
}

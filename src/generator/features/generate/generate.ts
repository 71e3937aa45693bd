import type ts from "typescript";
import { withinStack } from "../../1-load/depth.ts";
import { checkAmbiguousTexts } from "../../3-check/ambiguous-texts.ts";
import { checkDuplicateValues } from "../../3-check/duplicate-values.ts";
import { checkMissingMembers } from "../../3-check/missing-members.ts";
import { chooseStyles } from "../../5-analyse/styles.ts";
import { TARGETS, type Target } from "../../6-emit/targets.ts";
import { ambientClasses } from "../../7-write/ambient.ts";
import { assemble } from "../../7-write/assemble.ts";
import { changesOf } from "../../7-write/changes.ts";
import { checkFoldTags } from "../../7-write/check-fold-tags.ts";
import { checkJson } from "../../7-write/check-json.ts";
import { describeEnums } from "../../7-write/describe.ts";
import { reportStyles } from "../../7-write/report-styles.ts";
import { summaryOf } from "../../7-write/summary.ts";
import type { Tagged } from "../../7-write/tagged.ts";
import { Reporter } from "../../base/diagnostics/reporter.ts";
import { PLAIN_LAYOUT, print } from "../../base/model/print.ts";
import type { CollectionSummary, GenerateResult, TargetName } from "../../base/model/result.ts";
import { indentUnitOf } from "../../base/syntax/trivia.ts";
import { readCollections } from "../collections/read.ts";
import type { Search } from "../collections/search.ts";
import { readValueObjects } from "../value-objects/index.ts";
import { readDefinition, type Reading } from "./read-definition.ts";

type Output = Omit<GenerateResult, "diagnostics">;

const NOTHING: Output = { code: undefined, mappings: [], changes: [], enums: [] };

/** Rewrites one file of a program. Faults in the file come back as diagnostics. */
export function generateFromProgram(
  program: ts.Program,
  file: ts.SourceFile,
  target: TargetName = "typescript",
  search?: Search,
): GenerateResult {
  const reporter = new Reporter(file);
  const output =
    withinStack(reporter, () => run(program, file, target, reporter, search)) ?? NOTHING;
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
  const reading = readDefinition(original, written, reporter, (file, program) => [
    ...readCollections(file, program, reporter, search),
    ...readValueObjects(file, program, reporter),
  ]);
  if (!reading) return undefined;
  for (const subject of reading.all) {
    checkDuplicateValues(subject, reporter);
    checkAmbiguousTexts(subject, reporter);
  }
  if (target !== "typescript") return otherTarget(TARGETS[target], reading, reporter);
  return ownModule(reading) ?? rewrittenFile(reading, written.text, reporter);
}

function otherTarget(
  { emit, unit }: Target,
  { all, tagged, definition }: Reading,
  reporter: Reporter,
): Output {
  const described = describeEnums(all, definition, reporter);
  const schemas = tagged.flatMap((each) => each.schemas?.(described) ?? []);
  const code = emit(described, reporter, { schemas, collections: collectionsOf(tagged) });
  const { text, traces } = print(code, { ...PLAIN_LAYOUT, unit });
  return {
    code: text,
    mappings: traces.map(({ source, output }) => ({ source, output })),
    changes: [],
    enums: described.map((each) => summaryOf(each, undefined)),
  };
}

/** A collection that reaches beyond its file is a module beside the definition, not a copy of it. */
function ownModule({ file, tagged }: Reading): Output | undefined {
  const module = tagged.find((each) => each.module)?.module;
  if (!module) return undefined;
  const { text } = print(module, { ...PLAIN_LAYOUT, unit: indentUnitOf(file.text) });
  return { ...NOTHING, code: text, collections: collectionsOf(tagged) };
}

function rewrittenFile(
  { file, all, tagged, definition }: Reading,
  written: string,
  reporter: Reporter,
): Output {
  checkMissingMembers(file, definition, reporter);
  const decision = chooseStyles(definition);
  const { site, rewrites } = decision;
  const { code, emitted } = assemble(file, written, site, rewrites, tagged, reporter);
  reportStyles(file, decision, reporter);
  checkFoldTags(file, site, reporter);
  const ambient = ambientClasses(file, all, definition, reporter);
  for (const each of [...emitted, ...ambient]) checkJson(each, reporter);

  const ending = !file.text.endsWith("\n") && "\n";
  const { text, traces } = print([code, ending, ambient.map((each) => ["\n", each.code, "\n"])], {
    ...PLAIN_LAYOUT,
    unit: indentUnitOf(file.text),
  });
  const valueObjects = tagged.flatMap((each) => each.valueObjects?.(site, emitted) ?? []);
  const collections = collectionsOf(tagged);
  return {
    ...(valueObjects.length > 0 && { valueObjects }),
    ...(collections.length > 0 && { collections }),
    code: text,
    mappings: traces.map(({ source, output }) => ({ source, output })),
    changes: changesOf(traces, written, text),
    enums: [
      ...emitted.map((each) => summaryOf(each, definition.exportsOf(each.subject).path)),
      ...ambient.map((each) => summaryOf(each, [each.subject.name])),
    ],
  };
}

function collectionsOf(tagged: readonly Tagged[]): CollectionSummary[] {
  return tagged.flatMap((each) => each.collections ?? []);
}

/** The pipeline for a definition, whose output is a new module. */
import type ts from "typescript";
import { indentUnitOf } from "../../../text/lines.ts";
import { withinStack } from "../../1-load/depth.ts";
import { joinedFiles, type JoinedFiles } from "../../1-load/joined-files.ts";
import { projectOfFiles } from "../../1-load/project.ts";
import type { Analysis } from "../../5-analyse/site/analysis.ts";
import type { Emitter, OutputFiles } from "../../6-emit/emitter.ts";
import { changesOf } from "../../7-write/changes.ts";
import { describeEnums } from "../../7-write/describe.ts";
import { summaryOf } from "../../7-write/summary.ts";
import type { Tagged } from "../../7-write/tagged.ts";
import { unfoldedIn } from "../../7-write/unfolded.ts";
import type { Written } from "../../7-write/write.ts";
import { diagnosticOf, FILE_START, Reporter } from "../../base/diagnostics/reporter.ts";
import type { Code } from "../../base/model/code.ts";
import { PLAIN_LAYOUT, print } from "../../base/model/print.ts";
import type {
  CollectionSummary,
  GenerateResult,
  OutputOptions,
  TargetName,
} from "../../base/model/result.ts";
import type { Reading } from "../../pipeline/read.ts";
import { check, refactor } from "../../pipeline/refactor.ts";
import { readCollections } from "../collections/read.ts";
import type { Search } from "../collections/search.ts";
import { readValueObjects } from "../value-objects/index.ts";
import { inWholeText, joinedOutput, type Output } from "./joined-output.ts";
import { allEnumsOf, readDefinition } from "./read-definition.ts";

export interface GenerateOptions extends OutputOptions {
  /** That of `target`, unless this is TypeScript. The caller loads it, so that the page need not have all. */
  readonly emitter?: Emitter | undefined;
  /** Gets the TypeScript of a single file before it is checked. The result may be another, or none. */
  readonly onDraft?: ((code: string) => void) | undefined;
}

const NOTHING: Output = { code: undefined, mappings: [], changes: [], enums: [] };

/**
 * Rewrites one file of a program, which may hold several under `// @filename:` lines. Faults in it
 * come back as diagnostics.
 */
export function generateFromProgram(
  program: ts.Program,
  file: ts.SourceFile,
  { target = "typescript", emitter, lean, usedBy, include, onDraft }: GenerateOptions = {},
  search?: Search,
): GenerateResult {
  const reporter = new Reporter(file);
  const result = withinStack(reporter, (): GenerateResult | undefined => {
    // Other targets write one document of all the enums, wherever each stands.
    const joined = target === "typescript" ? joinedFiles(program, file, reporter) : undefined;
    const hasCode = !joined || [...joined.parts.keys()].some(joined.project.owns);
    if (!hasCode && !reporter.hasErrors) reporter.report("no-enum", FILE_START, {});
    if (reporter.hasErrors) return undefined;
    const project = joined?.project ?? projectOfFiles(program, [file.fileName]);
    const reading = readDefinition(project, {
      lean,
      usedBy,
      include,
      readTagged: (each, masked, own) => [
        ...readCollections(each, masked, own, joined ? undefined : search),
        ...readValueObjects(each, masked, own),
      ],
    });
    const { findings } = reading;
    const output = findings.hasErrors
      ? NOTHING
      : outputOf(reading, joined, { target, emitter, onDraft });
    const kept = findings.hasErrors ? { ...NOTHING, enums: output.enums } : output;
    const diagnostics = findings.all.map((each) =>
      joined ? inWholeText(each, joined, file) : diagnosticOf(each),
    );
    return { ...kept, diagnostics: diagnostics.sort((a, b) => a.start - b.start) };
  });
  return result ?? { ...NOTHING, diagnostics: reporter.diagnostics };
}

function outputOf(
  reading: Reading,
  joined: JoinedFiles | undefined,
  { target, emitter, onDraft }: GenerateOptions & { readonly target: TargetName },
): Output {
  check(reading);
  if (target !== "typescript") return otherTarget(target, emitter!, reading);
  const module = joined ? undefined : ownModule(reading);
  if (module) return module;
  const { analysis, written } = refactor(reading, ([draft]) => {
    const isSound =
      !reading.findings.hasErrors && draft?.findings.every(({ severity }) => severity !== "error");
    if (draft && isSound && !joined) onDraft?.(draft.text);
  });
  const outputs = new Map(
    written.map((each) => [each.file.fileName, rewrittenFile(each, reading, analysis)]),
  );
  return joined ? joinedOutput(outputs, joined) : [...outputs.values()][0]!;
}

function otherTarget(target: TargetName, { emit, unit }: Emitter, reading: Reading): Output {
  const { definition, findings } = reading;
  const tagged = taggedOf(reading);
  const reporter = new Reporter(definition.ownFiles[0]!);
  const described = describeEnums(allEnumsOf(reading), definition, reporter);
  const schemas = reporter.hasErrors
    ? []
    : tagged.flatMap((each) => each.schemas?.(described) ?? []);
  const types = tagged.flatMap((each) => each.csharp?.(described) ?? []);
  const declared = tagged.flatMap((each) => each.declared);
  const rest = unfoldedIn(definition.ownFiles[0]!, described, declared);
  const made = reporter.hasErrors
    ? ""
    : emit(described, reporter, { target, schemas, types, rest });
  findings.add(reporter.findings);
  const hasFiles = typeof made === "object" && "files" in made;
  const { text, traces } = print(hasFiles ? inOneText(made) : made, { ...PLAIN_LAYOUT, unit });
  return {
    ...(hasFiles && { paths: made.files.map(({ path }) => path) }),
    code: text,
    mappings: traces.map(({ source, output }) => ({ source, output })),
    changes: [],
    enums: described.map((each) => summaryOf(each, undefined)),
  };
}

function inOneText({ files }: OutputFiles): Code {
  return files.map(({ path, code }) => [files.length > 1 && `// @filename: ${path}\n`, code]);
}

/** A collection that reaches beyond its file is a module beside the definition, not a copy of it. */
function ownModule(reading: Reading): Output | undefined {
  const tagged = taggedOf(reading);
  const module = tagged.find((each) => each.module)?.module;
  if (!module) return undefined;
  const unit = indentUnitOf(reading.definition.ownFiles[0]!.text, 2);
  return {
    ...NOTHING,
    code: print(module, { ...PLAIN_LAYOUT, unit }).text,
    collections: collectionsOf(tagged),
  };
}

export function rewrittenFile(written: Written, reading: Reading, analysis: Analysis): Output {
  const { definition } = reading;
  const { file, text, traces, emitted, ambient } = written;
  const tagged = reading.tagged.get(file) ?? [];
  const valueObjects = tagged.flatMap((each) => each.valueObjects?.(analysis, emitted) ?? []);
  const collections = collectionsOf(tagged);
  return {
    ...(valueObjects.length > 0 && { valueObjects }),
    ...(collections.length > 0 && { collections }),
    code: text,
    mappings: traces.map(({ source, output }) => ({ source, output })),
    changes: changesOf(
      traces,
      definition.project.shown(file.fileName),
      definition.textOf(file),
      text,
    ),
    enums: [
      ...emitted.map((each) => summaryOf(each, definition.exportsOf(each.subject).path)),
      ...ambient.map((each) => summaryOf(each, [each.subject.name])),
    ],
  };
}

function taggedOf({ tagged }: Reading): Tagged[] {
  return [...tagged.values()].flat();
}

function collectionsOf(tagged: readonly Tagged[]): CollectionSummary[] {
  return tagged.flatMap((each) => each.collections ?? []);
}

/** A refactoring as the generator gives one: each text whole, and all places as its offsets. */
import type { Parser } from "web-tree-sitter";
import type {
  Diagnostic,
  GenerateResult,
  Mapping,
  OutputOptions,
} from "../generator/base/model/result.ts";
import type { LanguageName } from "../importers/languages.ts";
import { joinFiles, splitFiles, type NamedText, type Part } from "../text/joined-text.ts";
import { plainName } from "../text/parts.ts";
import { moved } from "../text/spans.ts";
import { ENGINES } from "./index.ts";
import type { ChangedFile, EnumOutcome, Refactoring } from "./model.ts";

export interface Refactored extends GenerateResult {
  /** What became of the enums that this text declares. */
  readonly outcomes: readonly EnumOutcome[];
}

export interface RefactorOptions extends Pick<OutputOptions, "lean" | "include"> {
  readonly language: LanguageName;
  /** For one text of several files, which then gains and loses files as a folder would. */
  readonly isInPlace?: boolean | undefined;
}

/** It stands for a file without code, so that every input has an output. */
export const NOTHING_LEFT = "// All the code of this file has moved. Delete it.\n";

/**
 * Refactors texts as one program, and gives a result for each. A text may hold several files under
 * `// @filename:` lines. `undefined` means that the language has no engine, or that the engine
 * finds no enum and has nothing to say: a class that stands for one is then for the importer to read.
 */
export function refactorTexts(
  texts: readonly NamedText[],
  { language, lean, include, isInPlace = false }: RefactorOptions,
  parser: Parser,
): Refactored[] | undefined {
  const engine = ENGINES[language];
  if (!engine) return undefined;
  const parts = texts.map(partsIn);
  const files = parts.flat().map(({ name, text }) => ({ name, text }));
  const refactoring = engine({ files, isInPlace, lean, include }, parser);
  // The outputs rely on one another, so an error in one file withholds them all.
  const isSound = refactoring.diagnostics.every(({ severity }) => severity !== "error");
  if (refactoring.enums.length + refactoring.diagnostics.length === 0) return undefined;

  const changed = new Map(refactoring.files.map((each) => [each.name, each]));
  return texts.map(({ text }, index) => {
    const own = parts[index]!;
    const whole = isInPlace ? withFilesOf(refactoring, own) : text;
    const kept = isInPlace ? partsIn({ name: "", text: whole }) : own;
    const output = isSound
      ? outputOf(whole, kept, changed, own)
      : { code: undefined, mappings: [] };
    return {
      ...output,
      diagnostics: diagnosticsIn(text, own, refactoring),
      outcomes: refactoring.enums.filter(({ file }) => own.some(({ name }) => name === file)),
      changes: [],
      enums: [],
    };
  });
}

/** What stands above the first `// @filename:` line has the text's own name. */
function partsIn({ name, text }: NamedText): Part[] {
  const parts = splitFiles(text) ?? [{ name, text, start: 0, end: text.length }];
  return parts.map((part) => ({ ...part, name: plainName(part.start === 0 ? name : part.name) }));
}

/** The files that there are after a refactoring in place, each with the text that it had. */
function withFilesOf({ files }: Refactoring, before: readonly Part[]): string {
  const texts = new Map(before.map(({ name, text }) => [name, text]));
  for (const { name, text } of files)
    if (text === undefined) texts.delete(name);
    else if (!texts.has(name)) texts.set(name, "");
  return joinFiles([...texts].map(([name, text]) => ({ name, text })));
}

function outputOf(
  whole: string,
  parts: readonly Part[],
  changed: ReadonlyMap<string, ChangedFile>,
  sources: readonly Part[],
): { code: string; mappings: Mapping[] } {
  let code = "";
  let done = 0;
  const mappings: Mapping[] = [];
  for (const part of parts) {
    code += whole.slice(done, part.start);
    done = part.end;
    const file = changed.get(part.name);
    const start = file && sources.find(({ name }) => name === part.name)?.start;
    for (const { source, output } of start === undefined ? [] : file!.mappings)
      mappings.push({ source: moved(source, start!), output: moved(output, code.length) });
    code += file ? (file.text ?? NOTHING_LEFT) : part.text;
    if (done < whole.length && !code.endsWith("\n")) code += "\n";
  }
  return { code, mappings };
}

function diagnosticsIn(
  whole: string,
  parts: readonly Part[],
  { diagnostics }: Refactoring,
): Diagnostic[] {
  return parts.flatMap(({ name, start }) => {
    const own = diagnostics.filter(({ file }) => file === name);
    if (own.length === 0) return [];
    const linesAbove = whole.slice(0, start).split("\n").length - 1;
    return own
      .map((each) => ({
        ...moved(each, start),
        line: each.line + linesAbove,
        fixes: each.fixes.map((fix) => ({
          ...fix,
          edits: fix.edits.map((edit) => moved(edit, start)),
        })),
      }))
      .sort((a, b) => a.start - b.start);
  });
}

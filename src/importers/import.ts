/** C#, Java or Kotlin in, a definition out. This lists the phases. */
import type { Parser } from "web-tree-sitter";
import type { Diagnostic, Span } from "../generator/base/model/result.ts";
import { isStackOverflow, Source } from "./diagnostics.ts";
import { Evaluator } from "./evaluate/evaluator.ts";
import { LANGUAGES, type LanguageName } from "./languages.ts";
import type { Declaration, Omission } from "./model.ts";
import { readProgram } from "./program.ts";
import { classesOf, type Context, type Draft } from "./resolve/draft.ts";
import { resolveHelpers } from "./resolve/helpers.ts";
import { reportLeftovers } from "./resolve/leftovers.ts";
import { resolveEnum } from "./resolve/resolve.ts";
import { codeOnly } from "./syntax/mask.ts";
import { keptCode, writeEnums } from "./write/definition.ts";
import { from, type Line } from "./write/lines.ts";
import { Names } from "./write/names.ts";
import { importableValueObjects, writeValueObject } from "./write/value-objects.ts";
import { leavesOf } from "./write/values.ts";

export type Place = Pick<Diagnostic, "start" | "end" | "line" | "column">;

/** All of it survives `structuredClone`. */
export interface ImportResult {
  /** `undefined` if no enum could be imported. An enum that has an error is a comment in it. */
  readonly definition: string | undefined;
  /** Their places are in the original text. */
  readonly diagnostics: readonly Diagnostic[];
  /** For each line of the definition, where in the original text it came from. */
  readonly origins: readonly Place[];
  /** The enums, collections and value objects that were imported, as the definition names them. */
  readonly enums: readonly string[];
}

const START: Span = { start: 0, end: 0 };

/**
 * `parser` has the language's grammar. Under `// @filename:` lines, `text` holds the files of one
 * program. Faults in it come back as diagnostics.
 */
export function importEnums(text: string, language: LanguageName, parser: Parser): ImportResult {
  const source = new Source(text);
  try {
    return convert(source, language, parser);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    source.report("import-too-deep", START, {});
    return { definition: undefined, diagnostics: source.diagnostics, origins: [], enums: [] };
  }
}

function convert(source: Source, language: LanguageName, parser: Parser): ImportResult {
  const { declarations, omissions } = readProgram(source.text, language, parser);
  const context = {
    source,
    evaluator: new Evaluator(declarations),
    language: LANGUAGES[language].label,
  };
  const enums = declarations.filter(({ members }) => members);
  const drafts = new Map(
    enums
      .flatMap((each) => resolveEnum(each, context) ?? [])
      .map((draft) => [draft.declaration, draft]),
  );
  const valueObjects = importableValueObjects(declarations, drafts, context);
  const imported = [...drafts.keys(), ...valueObjects];
  const names = new Names(imported, source);
  const setting = { drafts, names, context };
  const helpers = resolveHelpers(declarations, setting);
  for (const draft of drafts.values()) dropDanglingColumns(draft, drafts, context);
  const strays = placeOmissions(omissions, enums, drafts, context);
  if (imported.length > 0) {
    const classes = [...drafts.values()].flatMap(classesOf);
    const types = [...enums, ...classes, ...declarations.filter((each) => each.valueObject)];
    reportLeftovers(declarations, [...helpers, ...types], source);
  } else if (!source.diagnostics.some(({ severity }) => severity === "error"))
    source.report("import-no-enum", START, { language: context.language });

  const blocks = [
    ...writeEnums(enums, setting),
    ...valueObjects.flatMap((each) => writeValueObject(each, drafts, names, context)),
    ...names.supports.map((lines) => from(START, lines)),
    keptCode(strays, "this file", context),
  ];
  const lines: Line[] = blocks
    .filter((block) => block.length > 0)
    .flatMap((block) => [...block, { text: "", origin: block[0]!.origin }]);
  return {
    definition: imported.length > 0 ? lines.map((line) => line.text).join("\n") : undefined,
    diagnostics: source.diagnostics,
    origins: lines.map(({ origin }) => source.place(origin)),
    enums: imported.map((each) => each.collection?.name ?? names.of(each)),
  };
}

/** A column cannot hold members of an enum that was not imported. */
function dropDanglingColumns(
  draft: Draft,
  drafts: ReadonlyMap<Declaration, Draft>,
  { source }: Context,
): void {
  for (const column of [...draft.columns]) {
    const leaves = [...column.cells.values()].flatMap(leavesOf);
    if (leaves.every((leaf) => leaf.kind !== "member" || drafts.has(leaf.owner))) continue;
    draft.columns.splice(draft.columns.indexOf(column), 1);
    draft.kept.push(column.span, ...[...column.cells.keys()].map(({ span }) => span));
    source.report("import-code", column.span, {
      what: `${draft.declaration.name}.${column.name}`,
      cause: "",
    });
  }
}

/** Reports what `#if` left out, where it could matter. Returns what lies outside every enum. */
function placeOmissions(
  omissions: readonly Omission[],
  enums: readonly Declaration[],
  drafts: ReadonlyMap<Declaration, Draft>,
  { source }: Context,
): Span[] {
  return omissions.flatMap(({ span, directive }) => {
    const owner = enums.findLast(
      (each) => each.span.start < span.start && span.end < each.span.end,
    );
    const code = codeOnly(source.text.slice(span.start, span.end));
    if (!owner && !/\b(enum|const|Flags)\b/.test(code)) return [];
    source.report("import-condition", span, { directive: source.brief(directive) });
    if (!owner) return [span];
    drafts.get(owner)?.kept.push(span);
    return [];
  });
}

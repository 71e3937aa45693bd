/** Enums and value objects that are classes already, so that they compile without their library. */
import type { Diagnostic } from "../../../generator/base/model/result.ts";
import type { LibraryForm } from "../../../importers/csharp/libraries/forms.ts";
import { fieldOf, partsOf, spanOf } from "../../../importers/syntax/nodes.ts";
import type { Edit } from "../edits.ts";
import { Changes } from "./changes.ts";
import {
  belongsTo,
  collectionObstacle,
  unmarkCollectionType,
  writeCollection,
} from "./collections.ts";
import { flagsObstacle, renameFlagTypes, writeFlags } from "./flags.ts";
import { changeHandWritten } from "./hand-written.ts";
import { type ParsedFile, Program, type TypeSite } from "./program.ts";
import { smartEnumObstacle, writeArdalis, writeSmartEnum } from "./smart-enums.ts";
import { unmark } from "./thinktecture.ts";
import { valueObjectObstacle, writeValueObject } from "./value-objects.ts";

export interface LibraryChanges {
  readonly edits: Edit[];
  readonly diagnostics: Diagnostic[];
  readonly enums: { readonly name: string; readonly line: number }[];
}

interface Library {
  readonly name: string;
  readonly namespace: RegExp;
  /** The names of what else it has. While the program uses one, its types stay as they are. */
  readonly rest: string;
}

const THINKTECTURE: Library = {
  name: "Thinktecture",
  namespace: /^Thinktecture$/,
  rest: "(Switch|Map)Partially|\\w*Thinktecture\\w+|(Use|Add)(EnumAnd)?ValueObject\\w+|ValueObject(Json|Newtonsoft|ModelBinder|MessageF)\\w+|Unknown(Smart)?EnumIdentifierException|ISmartEnum",
};
const ENHANCED: Library = {
  name: "EnhancedEnums",
  namespace: /^FractalDataWorks(\.EnhancedEnums)?(\.Attributes)?$/,
  rest: "(Try)?GetByType",
};
const INFINITE: Library = {
  name: "InfiniteEnumFlags",
  namespace: /^InfiniteEnumFlags$/,
  rest: "InfiniteEnumFlags\\.\\w+",
};
const ARDALIS: Library = {
  name: "Ardalis.SmartEnum",
  namespace: /^Ardalis\.SmartEnum$/,
  rest: "SmartEnum(?!Attribute)\\w+|SmartFlagEnum|ISmartEnum|ConfigureSmartEnum|When\\([\\w.,\\s]+\\)\\s*\\.Then",
};

interface Writer {
  readonly library: Library;
  /** `parts` are the declarations of the type, the marked one first. */
  obstacle?(parts: readonly TypeSite[], program: Program): string | undefined;
  write(parts: readonly TypeSite[], changes: Changes, isFirst: boolean): void;
}

const WRITERS: Readonly<Record<LibraryForm["kind"], Writer | undefined>> = {
  "smart-enum": { library: THINKTECTURE, obstacle: smartEnumObstacle, write: writeSmartEnum },
  "value-object": { library: THINKTECTURE, obstacle: valueObjectObstacle, write: writeValueObject },
  collection: { library: ENHANCED, obstacle: collectionObstacle, write: writeCollection },
  option: undefined,
  "listed-flags": { library: INFINITE, obstacle: flagsObstacle, write: writeFlags },
  "infinite-flags": { library: INFINITE, obstacle: flagsObstacle, write: writeFlags },
  ardalis: { library: ARDALIS, write: writeArdalis },
};

const MAY_BE_HAND_WRITTEN =
  /\b(static\s+readonly|public\s+const)\s+(u?(int|long|short)|s?byte)\b|\bstatic\s+(readonly\s+)?@?\w+\s+@?\w+\s*(\{\s*get;\s*\}\s*)?=>?\s*new\b/;

interface Verdict {
  readonly site: TypeSite;
  readonly writer: Writer;
  readonly obstacle: string | undefined;
}

const verdicts = new WeakMap<Program, Verdict[]>();

/** Pass the same array as `all` for each file: what is learnt about it is remembered. */
export function libraryChanges(
  file: ParsedFile,
  all: readonly ParsedFile[],
  { lean = false }: { readonly lean?: boolean | undefined } = {},
): LibraryChanges {
  const program = Program.of(all);
  if (!verdicts.has(program)) verdicts.set(program, judge(program));
  const judged = verdicts.get(program)!;
  const mayBeHandWritten = MAY_BE_HAND_WRITTEN.test(file.text);
  if (judged.length === 0 && !mayBeHandWritten) return { edits: [], diagnostics: [], enums: [] };

  const changes = new Changes(file, program, lean);
  const written = judged.filter(({ obstacle }) => !obstacle).map(({ site }) => site);
  const ofKind = (pattern: RegExp): TypeSite[] =>
    written.filter(({ form }) => pattern.test(form!.kind));
  const enums: LibraryChanges["enums"] = [];
  const isConcerned =
    mayBeHandWritten ||
    written.some(({ name }) => file.text.includes(name)) ||
    judged.some(({ site }) => site.file.name === file.name) ||
    /Enum(Option|Lookup)/.test(file.text);
  for (const site of isConcerned ? program.typesIn(file) : []) {
    const name = spanOf(fieldOf(site.node, "name") ?? site.node);
    const { writer, obstacle } = judged.find((each) => each.site === site) ?? {};
    if (ofKind(/smart-enum|value-object/).some(({ fullName }) => fullName === site.fullName))
      unmark(site, changes);
    if (ofKind(/collection/).some((each) => belongsTo(site, each, program)))
      unmarkCollectionType(site, changes);
    const library = writer?.library.name ?? "";
    if (obstacle) {
      changes.source.report("library-needed", name, { what: site.name, library, reason: obstacle });
      continue;
    }
    if (writer) {
      writer.write(program.partsOf(site), changes, isFirstInScope(site, written));
      changes.source.report("library-written", name, { type: site.name, library });
    } else if (
      !mayBeHandWritten ||
      site.form ||
      site.node.hasError ||
      !changeHandWritten(site, changes)
    )
      continue;
    enums.push({ name: site.name, line: changes.source.place(name).line });
  }
  renameFlagTypes(ofKind(/flags/), changes);
  removeUsings(judged, changes);
  return { edits: changes.edits, diagnostics: changes.source.diagnostics, enums };
}

function judge(program: Program): Verdict[] {
  return program.marked.flatMap((site) => {
    const writer = WRITERS[site.form!.kind];
    if (!writer) return [];
    const other = program.find(`\\b(${writer.library.rest})\\b`);
    const obstacle = other
      ? `the code uses its \`${other}\`, which is not written out`
      : writer.obstacle?.(program.partsOf(site), program);
    return { site, writer, obstacle };
  });
}

function isFirstInScope(site: TypeSite, written: readonly TypeSite[]): boolean {
  const scopeOf = ({ fullName }: TypeSite): string => fullName.replace(/[^.]*$/, "");
  const isNested = scopeOf(site).length > site.namespace.length + 1;
  const isLike = (each: TypeSite): boolean =>
    each.form!.kind === site.form!.kind && scopeOf(each) === scopeOf(site);
  return isNested || written.find(isLike) === site;
}

/** A library's `using` goes once all its types in the program are written out. */
function removeUsings(judged: readonly Verdict[], changes: Changes): void {
  const { file, program } = changes;
  for (const library of new Set(judged.map(({ writer }) => writer.library))) {
    if (judged.some(({ writer, obstacle }) => writer.library === library && obstacle)) continue;
    if (
      library === THINKTECTURE &&
      program.mentions(
        "\\[(AdHoc)?Union\\b|\\bEmpty\\.(Collection|Action|Dictionary)\\b|\\bTrimOrNullify\\b",
      )
    )
      continue;
    if (!/Thinktecture|FractalDataWorks|InfiniteEnumFlags|Ardalis/.test(file.text)) continue;
    for (const using of file.root.descendantsOfType("using_directive"))
      if (library.namespace.test(partsOf(using).at(-1)?.text ?? "")) changes.remove(using);
  }
}

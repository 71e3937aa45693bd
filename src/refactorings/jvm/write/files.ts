/** Each file with its edits put in, and its imports brought up to date. */
import { childOf, partsOf } from "../../../importers/syntax/nodes.ts";
import { indentUnitOf, lineStartAt } from "../../../text/lines.ts";
import { edited, type Edit } from "../../editing/draft.ts";
import { extentOf } from "../../editing/extents.ts";
import type { ChangedFile } from "../../model.ts";
import type { Wanted } from "../fold/access.ts";
import type { SourceFile } from "../program/program.ts";
import type { Import } from "../program/syntax.ts";
import type { Draft } from "./draft.ts";

export function changedFiles(draft: Draft): ChangedFile[] {
  const { program } = draft.context;
  const importers = [...draft.gone].flatMap((path) =>
    program
      .filesWith(path.split(".").at(-1)!)
      .filter(({ imports }) => imports.some((each) => each.path === path)),
  );
  return [...new Set([...draft.edits.keys(), ...importers])].map((file) =>
    changedFile(file, draft),
  );
}

function changedFile(file: SourceFile, draft: Draft): ChangedFile {
  const edits = draft.edits.get(file) ?? [];
  const unit = indentUnitOf(file.text, 4);
  const blanks = file.imports.map((each) => lineOf(each, file));
  const [before, after] = [blanks, [...blanks, ...edits]].map(
    (each) => edited(file, each, unit).text,
  ) as [string, string];
  if (hasCode(before) && !hasCode(after)) return { name: file.name, text: undefined, mappings: [] };
  const wordsOf = (text: string): Set<string> => new Set(text.match(/[\p{L}\p{N}_]+/gu));
  const [had, has] = [wordsOf(before), wordsOf(after)];
  const unused = file.imports.filter(
    ({ name, path }) => draft.gone.has(path) || (name && had.has(name) && !has.has(name)),
  );
  const kept = file.imports.filter((each) => !unused.includes(each));
  const isPresent = ({ path, name }: Wanted): boolean => {
    const from = path.replace(/\.?[^.]*$/, "");
    return (
      draft.gone.has(path) ||
      kept.some((each) => each.path === path && each.name === name) ||
      (!!name && path.endsWith(name) && from === file.packageName)
    );
  };
  const wanted = new Map(
    (draft.imports.get(file) ?? [])
      .filter((each) => !isPresent(each))
      .map((each) => [draft.context.dialect.importLine(each), each]),
  );
  return edited(file, [...importEdits(file, kept, wanted), ...edits], unit);
}

function hasCode(text: string): boolean {
  return /[^\s;\ufeff]/.test(text.replace(/\/\/.*|\/\*[^]*?\*\/|^\s*(?:package |@file:).*/gm, ""));
}

function lineOf({ node }: Import, { text }: SourceFile): Edit {
  const end = node.startIndex + node.text.trimEnd().length;
  const rest = /^;?[ \t]*(?:\/\/.*)?(?:\r?\n)?/.exec(text.slice(end, end + 200))![0];
  return { start: node.startIndex, end: end + rest.length, code: "" };
}

/** A new import stands among those that begin most like it, in their order. */
function importEdits(
  file: SourceFile,
  kept: readonly Import[],
  wanted: ReadonlyMap<string, Wanted>,
): Edit[] {
  const { text, imports, root } = file;
  const sorted = [...wanted].sort(
    ([, a], [, b]) => Number(a.isStatic) - Number(b.isStatic) || (a.path < b.path ? -1 : 1),
  );
  const at = (offset: number, code: string): Edit => ({ start: offset, end: offset, code });
  if (kept.length === 0) {
    const all = sorted.map(([line]) => `${line}\n`).join("");
    const header = childOf(root, "package_header", "package_declaration");
    const first = partsOf(root).find(
      (each) => each.startIndex > (header?.startIndex ?? -1) && each.type !== "file_annotation",
    )!;
    if (imports.length === 0)
      return all ? [at(lineStartAt(text, extentOf(first).start), `${all}\n`)] : [];
    const { end } = lineOf(imports.at(-1)!, file);
    const blank = all ? "" : /^(?:[ \t]*\r?\n)*/.exec(text.slice(end, end + 200))![0];
    return [{ start: imports[0]!.node.startIndex, end: end + blank.length, code: all }];
  }
  const added = sorted.map(([line, { path, isStatic }]) => {
    const alike = kept.filter((each) => each.isStatic === isStatic);
    const isPlatform = (each: string): boolean => /^(?:javax?|kotlin)\./.test(each);
    const group = [
      alike.filter((each) => each.path.split(".")[0] === path.split(".")[0]),
      alike.filter((each) => isPlatform(each.path) === isPlatform(path)),
      alike,
    ].find(({ length }) => length > 0);
    const next = group?.find((each) => each.path > path);
    return next
      ? at(next.node.startIndex, `${line}\n`)
      : at(lineOf((group ?? kept).at(-1)!, file).end, `${line}\n`);
  });
  const removed = imports.filter((each) => !kept.includes(each)).map((each) => lineOf(each, file));
  return [...added, ...withoutEmptyGroups(removed, added, text)];
}

/** A group of imports that goes takes a blank line along. */
function withoutEmptyGroups(
  removed: readonly Edit[],
  added: readonly Edit[],
  text: string,
): Edit[] {
  let groupStart = 0;
  return removed.map((edit, index) => {
    if (removed[index - 1]?.end !== edit.start) groupStart = edit.start;
    const blank = /^[ \t]*\r?\n/.exec(text.slice(edit.end, edit.end + 80))?.[0];
    const isWhole =
      groupStart === 0 ||
      /\n[ \t]*\r?\n$/.test(text.slice(Math.max(0, groupStart - 80), groupStart));
    const isFilled = added.some(({ start }) => groupStart <= start && start <= edit.end);
    return blank && isWhole && !isFilled ? { ...edit, end: edit.end + blank.length } : edit;
  });
}

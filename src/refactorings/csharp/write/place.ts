/** Puts a class where it stands: in the place of its enum, after it, or in a file of its own. */
import type { Node } from "web-tree-sitter";
import { braces } from "../../../generator/6-emit/csharp/layout.ts";
import { lines, paragraphs, traced, type Code } from "../../../generator/base/model/code.ts";
import { print } from "../../../generator/base/model/print.ts";
import type { ChangedFile } from "../../model.ts";
import type { Home } from "../fold/plan.ts";
import { foldersAbove } from "../../folders.ts";
import { above } from "../program/syntax.ts";
import { isNullableAt } from "../text.ts";
import { commentsAbove, extentOf } from "../../editing/extents.ts";
import type { Contents } from "./contents.ts";
import type { Draft } from "./draft.ts";
import { layoutOf, usingLines } from "./files.ts";

export interface ClassCode {
  readonly code: Code;
  readonly usings: readonly string[];
}

export function placeInFile(
  home: Home,
  contents: Contents,
  { code, usings }: ClassCode,
  draft: Draft,
): void {
  const [node] = home.beside.parts as [Node];
  const { file } = home.beside;
  const around = isNullableAt(file, node.startIndex);
  const directives = nullableDirectives(home, contents, around, draft);
  const isStated = around !== file.project.isNullable;
  const restore =
    directives.length > 0 && `#nullable ${isStated ? (around ? "enable" : "disable") : "restore"}`;
  const whole = lines(...directives, code, restore);
  const { start, end: last } = extentOf(node);
  const end = node.endIndex;
  // A directive needs a line of its own.
  const isAmid = directives.length > 0 && !/(^|\n)\ufeff?[ \t]*$/.test(file.text.slice(0, start));
  const isFollowed =
    directives.length > 0 && !/^[ \t]*(\r?\n|$)/.test(file.text.slice(home.isClass ? end : last));
  const isUnder = /[;}][ \t]*\r?\n$/.test(file.text.slice(0, start));
  const edit = home.isClass
    ? {
        start,
        end,
        code: [(isAmid || isUnder) && "\n", traced({ start, end }, whole), isFollowed && "\n"],
      }
    : { start: last, end: last, code: ["\n\n", whole, isFollowed && "\n"] };
  const isCrowded = /^[ \t]*\r?\n[ \t]*[^\s}]/.test(file.text.slice(edit.end, edit.end + 200));
  draft.add(node, {
    ...edit,
    code: [edit.code, isCrowded && "\n"],
    usings: [...usings, ...contents.usings],
  });
}

export function placeInOwnFile(
  home: Home,
  contents: Contents,
  { code, usings }: ClassCode,
  draft: Draft,
): ChangedFile {
  const { file, namespace, parts } = home.beside;
  const needed = usingLines([...usings, ...contents.usings], namespace, [...file.project.usings]);
  const isUndocumented = home.items.some(
    ({ access, foldable, isSplit }) =>
      access === "public" &&
      (isSplit || !commentsAbove(foldable.symbol.node).some(({ text }) => text.startsWith("///"))),
  );
  const isBlock = !!above(parts[0]!, ["namespace_declaration"]);
  const whole = paragraphs(
    lines(...nullableDirectives(home, contents, file.project.isNullable, draft)),
    isUndocumented &&
      file.project.needsDocs &&
      "#pragma warning disable CS1591 // What was private where it stood has no doc comment.",
    lines(...needed.map((each) => `using ${each};`)),
    !namespace
      ? code
      : isBlock
        ? braces(`namespace ${namespace}`, code)
        : paragraphs(`namespace ${namespace};`, code),
  );
  const { text } = print([whole, "\n"], layoutOf(file.text));
  return { name: `${foldersAbove(file.name)[0]}${home.name}.cs`, text, mappings: [] };
}

/** Moved code keeps the warnings that it had, and generated code may say what can be `null`. */
function nullableDirectives(
  { items, isClass }: Home,
  { questions }: Contents,
  around: boolean | undefined,
  { program }: Draft,
): string[] {
  const contexts = items.map(({ foldable: { symbol } }) =>
    isNullableAt(program.fileOf(symbol.node), symbol.node.startIndex),
  );
  const isAnnotated =
    isClass ||
    questions.some(
      ({ type }) =>
        /\?$/.test(type) &&
        !/^(bool|char|s?byte|u?short|u?int|u?long|float|double|decimal)\?$/.test(type),
    );
  const lax = ["#nullable enable annotations", "#nullable disable warnings"];
  if (contexts.every((each) => each === undefined) && around === undefined)
    return isAnnotated ? ["#nullable enable annotations"] : [];
  if (contexts.every((each) => each !== false)) return around === true ? [] : ["#nullable enable"];
  if (isAnnotated || contexts.some((each) => each)) return around === false ? lax.slice(0, 1) : lax;
  return around === false ? [] : ["#nullable disable"];
}

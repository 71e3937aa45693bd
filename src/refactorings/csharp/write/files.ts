/** Each file with its edits put in, and the `using` lines that they need. */
import type { Node } from "web-tree-sitter";
import type { Layout } from "../../../generator/base/model/print.ts";
import { childrenOf, partsOf } from "../../../importers/syntax/nodes.ts";
import type { ChangedFile } from "../../model.ts";
import type { Edit } from "../edits.ts";
import type { Names } from "../program/names.ts";
import type { SourceFile } from "../program/program.ts";
import { extentOf } from "../../editing/extents.ts";
import { indentUnitOf, newlineOf } from "../../../text/lines.ts";
import { edited } from "../../editing/draft.ts";

export function layoutOf(text: string): Layout {
  return { unit: indentUnitOf(text, 4), newline: newlineOf(text), keepsLineEnds: true };
}

export function changedFile(file: SourceFile, edits: readonly Edit[], names: Names): ChangedFile {
  const changed = edited(
    file,
    [...usingEdits(file, edits, names), ...edits],
    indentUnitOf(file.text, 4),
  );
  return hasCode(changed.text) || !hasCode(file.text) ? changed : { ...changed, text: undefined };
}

function hasCode(text: string): boolean {
  return /[^\s{}\ufeff]/.test(
    text.replace(
      /\/\/.*|\/\*[^]*?\*\/|^\ufeff?\s*#.*|(?<!global )\busing [^;]+;|\bnamespace [\w.]+;?/gm,
      "",
    ),
  );
}

function usingEdits({ root, project }: SourceFile, edits: readonly Edit[], names: Names): Edit[] {
  const needed = edits.flatMap(({ usings = [], start }) => {
    if (usings.length === 0) return [];
    const {
      namespace,
      usings: own,
      statics,
      aliases,
    } = names.importsAt(root.namedDescendantForIndex(start, start)!);
    const present = [
      ...own,
      ...project.usings,
      ...statics.map((each) => `static ${each}`),
      ...[...aliases].map((each) => each.join(" = ")),
    ];
    return usingLines(usings, namespace, present);
  });
  const written = childrenOf(root, "using_directive").filter(
    (each) => !each.text.startsWith("global "),
  );
  const targetOf = (node: Node): string => node.text.replace(/^using\s+|\s*;$/g, "");
  const all = [...new Set(needed)].sort(inOrder);
  const [first] = partsOf(root).filter((each) => !each.text.startsWith("global using"));
  if (written.length === 0 && all.length > 0) {
    // A comment that touches a type belongs to it. One above a namespace heads the file.
    const start = first!.type.includes("namespace") ? first!.startIndex : extentOf(first!).start;
    return [{ start, end: start, code: `${all.map((each) => `using ${each};\n`).join("")}\n` }];
  }
  return all.map((each) => {
    const next = written.find((one) => inOrder(each, targetOf(one)) < 0);
    const at = next?.startIndex ?? extentOf(written.at(-1)!).end;
    return { start: at, end: at, code: next ? `using ${each};\n` : `\nusing ${each};` };
  });
}

/** Those that a place does not have yet, in the customary order. */
export function usingLines(
  wanted: readonly string[],
  namespace: string,
  present: readonly string[],
): string[] {
  return [...new Set(wanted)]
    .filter((each) => !present.includes(each) && !`${namespace}.`.startsWith(`${each}.`))
    .sort(inOrder);
}

function inOrder(a: string, b: string): number {
  const rank = (each: string): number =>
    each.includes("=") ? 3 : each.startsWith("static ") ? 2 : /^System\b/.test(each) ? 0 : 1;
  return rank(a) - rank(b) || a.localeCompare(b, "en");
}

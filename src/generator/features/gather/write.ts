/** The new text of each file that some gatherings touch. */
import type ts from "typescript";
import type { Definition } from "../../2-read/definition.ts";
import { importChanges, type ImportChanges } from "../../7-write/imports.ts";
import { removalEdits } from "../../7-write/render/removals.ts";
import type { Rewritten } from "../../7-write/write.ts";
import { causedBy, copied, indented, type Code } from "../../base/model/code.ts";
import { print } from "../../base/model/print.ts";
import type { Span } from "../../base/model/result.ts";
import { extentOf } from "../../base/syntax/comments.ts";
import { spanOf } from "../../base/syntax/nodes.ts";
import { indentAt, indentUnitOf, newlineOf } from "../../../text/lines.ts";
import type { Subject } from "../decisions/model.ts";
import { hasComment } from "./chain-copies.ts";
import { helperCode, styleOf } from "./helper-code.ts";
import type { Gathering, Splice } from "./model.ts";

export function writeGatherings(
  gatherings: readonly Gathering[],
  definition: Definition,
): Rewritten[] {
  const splices = gatherings.flatMap((each) => splicesOf(each, definition));
  const spent = gatherings.flatMap(({ copies }) => copies.flatMap((copy) => copy.spent ?? []));
  const files = new Set([
    ...splices.map(({ file }) => file),
    ...spent.map((each) => each.getSourceFile()),
  ]);
  return [...files].map((file) => {
    const own = splices.filter((each) => each.file === file);
    const removals = spent
      .filter((each) => each.getSourceFile() === file)
      .map((each) => ({ ...extentOf(each), parent: each.parent }));
    const render = (imports: ImportChanges): Code => {
      const edits = [
        ...imports.edits,
        ...removalEdits(file.text, [...removals, ...imports.removals]),
      ];
      const laidOut = edits.map((edit) => ({
        ...edit,
        code: indented(edit.code(), indentAt(file.text, edit.start)),
      }));
      return spliced(file, [...own, ...laidOut]);
    };
    const code = render(importChanges(file, render({ edits: [], removals: [] }), definition));
    return {
      file,
      ...print(code, {
        unit: indentUnitOf(file.text, 2),
        newline: newlineOf(file.text),
        keepsLineEnds: true,
      }),
    };
  });
}

function splicesOf(gathering: Gathering, definition: Definition): Splice[] {
  const { name, home, existing, routes, copies, subject } = gathering;
  const calls = copies
    .flatMap(({ uses }) => uses)
    .flatMap((use) => {
      const route = routes.get(use.node.getSourceFile());
      const imported: Code = route && {
        kind: "imported",
        name,
        from: route.from.fileName,
        specifier: route.specifier,
        isValue: true,
      };
      const splices = use.splices((isNegated) => [
        isNegated !== !!existing?.isInverted && "!",
        name,
        imported,
      ]);
      return splices.map((each) => ({ ...each, code: causedBy(use.node.getStart(), each.code) }));
    });
  const users = new Set(calls.map(({ file }) => file));
  const barrels = new Set(
    [...routes].flatMap(([file, { exports }]) => (users.has(file) ? exports : [])),
  );

  const code = helperCode(gathering, definition);
  const { end } = extentOf(anchorOfHelper(subject));
  const helper = existing
    ? { ...spanOf(existing.statement), code }
    : { start: end, end, code: ["\n\n", code] };
  const cause = (existing?.statement ?? subject.declaration).getStart();
  // A helper with comments of its own is left as it is, and serves if its type allows.
  const isKept = existing && hasComment(home, spanOf(existing.statement));
  return [
    ...(isKept ? [] : [{ file: home, ...helper, code: causedBy(cause, helper.code) }]),
    ...calls,
    ...[...barrels].map((barrel) => exportSplice(barrel, name)),
  ];
}

/** The helper follows the enum, and its type if that stands later. */
function anchorOfHelper({ declaration, typeAlias }: Subject): ts.Statement {
  return typeAlias?.parent === declaration.parent && typeAlias.pos > declaration.pos
    ? typeAlias
    : declaration;
}

function exportSplice(barrel: ts.ExportDeclaration, name: string): Splice {
  const file = barrel.getSourceFile();
  const list = barrel.exportClause as ts.NamedExports | undefined;
  if (!list || barrel.isTypeOnly) {
    const line = `\nexport { ${name} } from ${barrel.moduleSpecifier!.getText()}${styleOf(file).end}`;
    const { end } = extentOf(barrel);
    return { file, start: end, end, code: copied(line) };
  }
  const last = list.elements.at(-1)!;
  const isListed = list.elements.some((each) => each.name.text === name);
  const gap = list.getText().includes("\n") ? `\n${indentAt(file.text, last.getStart())}` : " ";
  return { file, start: last.end, end: last.end, code: !isListed && copied(`,${gap}${name}`) };
}

function spliced({ text }: ts.SourceFile, edits: readonly (Span & { code: Code })[]): Code {
  const kept = (start: number, end: number): Code =>
    start < end && copied(text.slice(start, end), true, { start, end });
  const code: Code[] = [];
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    code.push(kept(position, edit.start), edit.code);
    position = Math.max(position, edit.end);
  }
  return [code, kept(position, text.length)];
}

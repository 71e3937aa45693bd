/** Adds collections to the file that holds all of their members. */
import ts from "typescript";
import { readNotes } from "../../2-read/notes.ts";
import type { Renderer } from "../../7-write/render/renderer.ts";
import { copied, type Code } from "../../base/model/code.ts";
import { docCommentsOf } from "../../base/syntax/trivia.ts";
import type { TagTarget } from "../../base/tags/catalogue.ts";
import { subclassesOf, type Collection } from "./model.ts";
import { exportsNothing } from "./read-members.ts";

/** They come last, since a member's constructor may use anything in the file. */
export function appendTo(
  file: ts.SourceFile,
  classes: Code,
  collections: readonly Collection[],
  checker: ts.TypeChecker,
  renderer: Renderer,
): void {
  // The collections may have been read from another program's copy of the file.
  const startsOf = (nodes: readonly ts.Node[]): Set<number> =>
    new Set(nodes.map((node) => node.getStart()));
  const tagged = startsOf(collections.map(({ node }) => node));
  const bases = startsOf(collections.map(({ base }) => base));
  const members = startsOf(collections.flatMap(subclassesOf).map(({ node }) => node));
  const exportsAll = exportsNothing(collections[0]!.node.getSourceFile(), checker);

  for (const statement of file.statements) {
    const start = statement.getStart();
    if (tagged.has(start)) dropTags(statement, "collection", renderer);
    else if (members.has(start)) dropTags(statement, "subclass", renderer);
    if (!ts.isClassDeclaration(statement)) continue;
    if (exportsAll && (bases.has(start) || members.has(start)))
      renderer.edit({ start, end: start, parent: file, code: () => "export " });
    if (!bases.has(start)) continue;
    for (const member of statement.members)
      for (const field of ts.isConstructorDeclaration(member) ? member.parameters : [member])
        dropTags(field, "property", renderer);
  }
  const { length } = file.text;
  const ending = file.text.endsWith("\n") && "\n";
  const gap = /\n\s*\n$/.test(file.text.slice(-200)) ? "" : ending || "\n\n";
  renderer.edit({ start: length, end: length, parent: file, code: () => [gap, classes, ending] });
}

function dropTags(node: ts.Node, target: TagTarget, renderer: Renderer): void {
  const file = node.getSourceFile();
  for (const span of docCommentsOf(node, file)) {
    const { tags, comments } = readNotes(file, [span], target);
    if (tags.length === 0) continue;
    const [rest] = comments;
    const space = /^\s*/.exec(file.text.slice(span.end, node.getStart()))![0];
    const end = rest === undefined ? span.end + space.length : span.end;
    renderer.edit({
      start: span.start,
      end,
      parent: node.parent,
      code: () => rest && copied(rest),
    });
  }
}

/** Finds the declarations that have `@collection`, and reads their tags. */
import ts from "typescript";
import { readNotes, tagOf } from "../../2-read/notes.ts";
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import { isIdentifier } from "../../base/model/literals.ts";
import { hasModifier, walk } from "../../base/syntax/nodes.ts";
import { docCommentsOf } from "../../base/syntax/trivia.ts";
import type { TagTarget } from "../../base/tags/catalogue.ts";
import type { TagUse } from "../../base/tags/parse.ts";
import type { Declared } from "./model.ts";

export function tagsOn(node: ts.Node, target: TagTarget, reporter?: Reporter): readonly TagUse[] {
  const file = node.getSourceFile();
  return readNotes(file, docCommentsOf(node, file), target, reporter).tags;
}

export function readDeclared(file: ts.SourceFile, reporter: Reporter): Declared[] {
  if (!file.text.includes("@collection")) return [];
  const found: Declared[] = [];
  walk(file, (node) => {
    const canHaveTag =
      ts.isClassDeclaration(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isInterfaceDeclaration(node);
    const tag = canHaveTag && tagOf({ tags: tagsOn(node, "collection") }, "collection");
    if (!tag) return;
    if (ts.isInterfaceDeclaration(node) || !node.name || node.parent !== file) {
      const problem = "belongs on a named abstract class at the top level of the file.";
      return reporter.report("bad-tag", tag, { tag: tag.name, problem });
    }
    const declared = declaredBy(node, tag, reporter);
    if (declared) found.push(declared);
  });
  return found;
}

function declaredBy(node: Declared["node"], tag: TagUse, reporter: Reporter): Declared | undefined {
  const own = node.name!.text;
  if (ts.isClassDeclaration(node) && !hasModifier(node, ts.SyntaxKind.AbstractKeyword)) {
    const start = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ClassKeyword)!;
    const edit = { start: start.getStart(), end: start.getStart(), text: "abstract " };
    const problem = `needs an abstract class, and ${own} is not one.`;
    const fix = { title: `Make ${own} abstract`, edits: [edit] };
    return void reporter.report("bad-tag", tag, { tag: tag.name, problem }, [fix]);
  }
  // A capital keeps the name apart from keywords, and from the variables of generated code.
  if (!isIdentifier(tag.text) || /^\p{Ll}/u.test(tag.text)) {
    const problem = `takes the name of the class to generate, with a capital, as in \`@collection ${own}Collection\`.`;
    return void reporter.report("bad-tag", tag, { tag: tag.name, problem });
  }
  const tags = tagsOn(node, "collection", reporter);
  return {
    node,
    tag,
    name: tag.text,
    packages: packagesIn(tags, reporter),
    memberType: tagOf({ tags }, "memberType"),
    isFresh: !!tagOf({ tags }, "fresh"),
    isInjectable: !!tagOf({ tags }, "injectable"),
    ignoresCase: !!tagOf({ tags }, "ignoreCase"),
  };
}

function packagesIn(tags: readonly TagUse[], reporter: Reporter): Map<string, TagUse> {
  const packages = new Map<string, TagUse>();
  for (const tag of tags.filter(({ name }) => name === "from")) {
    const names = tag.text.split(/[\s,"']+/).filter(Boolean);
    if (names.length === 0 || tag.text.endsWith(",")) {
      const problem = "takes package names on one line. For more lines, repeat the tag.";
      reporter.report("bad-tag", tag, { tag: tag.name, problem });
    }
    for (const name of names) packages.set(name, tag);
  }
  return packages;
}

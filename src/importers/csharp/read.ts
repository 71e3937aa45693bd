import type { Node } from "web-tree-sitter";
import { type Declaration, declare, NO_NOTES } from "../model.ts";
import { commented, commentedIn } from "../syntax/comments.ts";
import { INT } from "../syntax/literals.ts";
import { childOf, damageIn, fieldOf, partsOf, spanOf } from "../syntax/nodes.ts";
import { readNested } from "../syntax/parse.ts";
import { CLASSES, readClass } from "./classes.ts";
import { expressionOf } from "./expressions.ts";
import { readLibraryForm } from "./libraries/read.ts";
import { csharpNotes } from "./notes.ts";
import { nameOf, pathOf, typeOf } from "./types.ts";

export function readCSharp(root: Node): Declaration[] {
  const namespace = fieldOf(childOf(root, "file_scoped_namespace_declaration"), "name");
  const types = ["namespace_declaration", "enum_declaration", ...CLASSES];
  const found = readNested(root, types, namespace ? pathOf(namespace.text) : [], (node, outer) => {
    const name = fieldOf(node, "name");
    if (!name) return undefined;
    const isNamespace = node.type === "namespace_declaration";
    const notes = isNamespace ? NO_NOTES : csharpNotes(commented(node));
    const declaration = declare(
      [...outer.path, ...pathOf(name.text)],
      spanOf(node),
      spanOf(name),
      notes,
    );
    if (node.type === "enum_declaration") readEnum(node, declaration);
    else if (isNamespace) declaration.isScope = true;
    else {
      readClass(node, declaration);
      readLibraryForm(node, declaration);
    }
    return declaration;
  });
  const file = found[0]!;
  file.imports = root.descendantsOfType("using_directive").map((using) => ({
    path: pathOf(partsOf(using).at(-1)?.text ?? ""),
    alias: fieldOf(using, "name")?.text,
    isGlobal: using.text.startsWith("global"),
  }));
  const delegates = root
    .descendantsOfType("delegate_declaration")
    .filter(({ parent }) => !CLASSES.includes(parent?.parent?.type ?? ""));
  for (const node of [childOf(root, "global_statement") ?? [], delegates].flat())
    file.code.push({ name: nameOf(fieldOf(node, "name")), span: spanOf(node) });
  return found;
}

function readEnum(node: Node, into: Declaration): void {
  const body = fieldOf(node, "body");
  const [base] = partsOf(childOf(node, "base_list"));
  const type = typeOf(base) ?? INT;
  into.integer = type.kind === "integer" ? type : INT;
  into.members = commentedIn(body).map((each) => {
    const value = fieldOf(each.node, "value");
    return {
      name: nameOf(fieldOf(each.node, "name")),
      span: spanOf(each.node),
      notes: csharpNotes(each),
      value: value && expressionOf(value),
    };
  });
  // A `using` alias could stand for any width.
  into.damage = type.kind === "integer" ? damageIn(node, body, ...partsOf(body)) : spanOf(base!);
}

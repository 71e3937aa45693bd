import type { Node } from "web-tree-sitter";
import { type Declaration, declare, NO_NOTES } from "../model.ts";
import { commented, commentedIn } from "../syntax/comments.ts";
import { INT } from "../syntax/literals.ts";
import { childOf, damageIn, fieldOf, partsOf, spanOf } from "../syntax/nodes.ts";
import { readNested } from "../syntax/parse.ts";
import { CLASSES, readClass } from "./classes.ts";
import { expressionOf } from "./expressions.ts";
import { csharpNotes } from "./notes.ts";
import { nameOf, pathOf, typeOf } from "./types.ts";

export function readCSharp(root: Node): Declaration[] {
  const namespace = fieldOf(childOf(root, "file_scoped_namespace_declaration"), "name");
  const types = ["namespace_declaration", "enum_declaration", ...CLASSES];
  return readNested(root, types, namespace ? pathOf(namespace.text) : [], (node, outer) => {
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
    else if (!isNamespace) readClass(node, declaration);
    return declaration;
  });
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

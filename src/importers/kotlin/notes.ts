import type { Node } from "web-tree-sitter";
import type { Annotation, Notes } from "../model.ts";
import { type Commented, notesOf } from "../syntax/comments.ts";
import { childOf, childrenOf, spanOf } from "../syntax/nodes.ts";
import { argumentsOf } from "./expressions.ts";

export function kotlinNotes(commented: Commented): Notes {
  return notesOf(commented, annotationsOf(commented.node), (kdoc) =>
    kdoc.replace(/(?<![\w\]`])\[([\p{L}_][\p{L}\p{N}_.]*)\](?![([`])/gu, "`$1`"),
  );
}

function annotationsOf(node: Node): Annotation[] {
  return childrenOf(childOf(node, "modifiers"), "annotation").map((annotation) => {
    const call = childOf(annotation, "constructor_invocation");
    return {
      name:
        childOf(call ?? annotation, "user_type")
          ?.text.split(".")
          .at(-1) ?? "",
      arguments: argumentsOf(childOf(call, "value_arguments")),
      span: spanOf(annotation),
    };
  });
}

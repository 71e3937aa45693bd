/** A helper's first parameter, and what takes its place. */
import type { Node } from "web-tree-sitter";
import { nameOf } from "../../../importers/csharp/types.ts";
import { fieldOf, spanOf } from "../../../importers/syntax/nodes.ts";
import type { Edit } from "../edits.ts";
import type { Helper } from "../fold/find.ts";
import { isField, isSame, wholeName } from "../program/syntax.ts";
import type { Tools } from "./contents.ts";

export function usesOf({ receiver }: Helper, scope: Node, { types: { names } }: Tools): Node[] {
  return names.program
    .occurrencesIn(scope, nameOf(receiver.name))
    .filter(
      (each) =>
        isSame(wholeName(each), each) &&
        !isField(each, "name") &&
        isSame(names.local(each)?.nameNode, receiver.name),
    );
}

export function receiverEdits(helper: Helper, code: string, tools: Tools): Edit[] {
  const name = nameOf(helper.receiver.name);
  return usesOf(helper, helper.body, tools).map((each) => {
    const call = each.parent!.parent!.parent!;
    if (fieldOf(call, "function")?.text === "nameof") return { ...spanOf(call), code: `"${name}"` };
    const isNamedByIt =
      each.parent!.type === "anonymous_object_creation_expression" &&
      each.previousSibling?.type !== "=";
    return { ...spanOf(each), code: isNamedByIt ? `${each.text} = ${code}` : code };
  });
}

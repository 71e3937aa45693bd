/** Whether an expression may be worked out once, when a member is made, and not at each call. */
import type { Node } from "web-tree-sitter";
import { fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import type { TypeSymbol } from "../program/program.ts";
import { bare, lastName, modifiersOf, qualifierOf } from "../program/syntax.ts";
import type { Types } from "../program/types.ts";

/** `type` is what it is returned as. `classes` are the enums whose members are no longer constants. */
export function isConstant(
  expression: Node,
  type: Node,
  classes: ReadonlySet<TypeSymbol>,
  types: Types,
): boolean {
  const node = bare(expression);
  if (node.type.endsWith("_literal")) return true;
  if (/^(prefix_unary|binary)_expression$/.test(node.type))
    return (
      !/[/%]/.test(fieldOf(node, "operator")?.type ?? "") &&
      partsOf(node).every((each) => isConstant(each, type, classes, types))
    );
  const identifier = /^(identifier|member_access_expression)$/.test(node.type) && lastName(node);
  if (!identifier) return false;
  const [meant] = types.meanings(identifier) ?? [];
  if (meant)
    return (
      meant.kind === "member" &&
      (meant.node.type === "enum_member_declaration"
        ? !classes.has(meant.owner)
        : modifiersOf(meant.node).includes("const"))
    );
  // A library's own values of a type, such as `HttpStatusCode.OK` and `string.Empty`.
  const owner = qualifierOf(node);
  const isOwnValue =
    owner?.text === type.text.replace(/\?$/, "") &&
    !/Now|Today|Current|Default|Shared/.test(identifier.text);
  return isOwnValue || owner?.type === "predefined_type" || /^MediaTypeNames\./.test(node.text);
}

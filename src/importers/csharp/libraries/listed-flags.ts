/** The flags that InfiniteEnumFlags' source generator makes of a method `Items`. */
import type { Node } from "web-tree-sitter";
import type { Expression } from "../../model.ts";
import { csharpBody } from "../statements.ts";
import { fieldOf } from "../../syntax/nodes.ts";
import { hookIn } from "./thinktecture.ts";

export interface ListedFlag {
  readonly name: string;
  readonly bit: number;
  readonly span: Expression["span"];
}

/** `undefined` unless the method gives a literal list of names, or of names with their bits. */
export function listedFlagsOf(type: Node): ListedFlag[] | undefined {
  const list = csharpBody(fieldOf(hookIn([type], "Items"), "body")).value;
  if (list?.kind !== "list" && list?.kind !== "map") return undefined;
  const [names, bits] = list.kind === "list" ? [list.items] : [list.keys, list.values];
  const flags = names.flatMap((name, index) => {
    const bit = bits ? literalOf(bits[index]!) : BigInt(index);
    const text = literalOf(name);
    const isName = typeof text === "string" && /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text);
    return isName && typeof bit === "bigint"
      ? { name: text, bit: Number(bit), span: name.span }
      : [];
  });
  return flags.length === names.length ? flags : undefined;
}

function literalOf(expression: Expression): unknown {
  return expression.kind === "constant" && "value" in expression.value && expression.value.value;
}

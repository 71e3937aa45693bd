/** A static map that a `static` block fills from `values()`, as if it were written in one call. */
import type { Node } from "web-tree-sitter";
import type { Declaration } from "../model.ts";
import { called, isName, lambda } from "../syntax/forms.ts";
import { childOf, childrenOf, spanOf } from "../syntax/nodes.ts";
import { expressionOf } from "./expressions.ts";
import { statementsOf } from "./statements.ts";

const NEW_MAP = /^new (\w+\.)*(Linked|Concurrent)?HashMap<[^()]*>\([^,]*\)$/;

export function readIndexes(body: Node | undefined, into: Declaration): void {
  for (const node of childrenOf(body, "static_initializer")) {
    const [loop, ...rest] = statementsOf(childOf(node, "block"), expressionOf);
    const [only, ...more] = loop?.kind === "loop" ? loop.body : [];
    const put = only?.kind === "declare" && !only.name ? only.value : undefined;
    if (loop?.kind !== "loop" || rest.length + more.length > 0 || put?.kind !== "call") continue;
    const [key, item] = put.items;
    const map = put.target?.kind === "name" && into.constants.get(put.target.path.join());
    const isItem = isName(item, loop.variable);
    if (put.name !== "put" || !isItem || !map || !map.value) continue;
    const { start, end } = map.value.span;
    if (!NEW_MAP.test(body!.text.slice(start - body!.startIndex, end - body!.startIndex))) continue;
    const value = called(loop.source, "associateBy", lambda(loop.variable, key!));
    const [filling] = into.code.splice(
      into.code.findIndex(({ span }) => span.start === spanOf(node).start),
      1,
    );
    into.constants.set(map.name, { ...map, value, filling });
  }
}

/** Kotlin's `when` helpers, maps and literals. */
import type { Node } from "web-tree-sitter";
import { childOf, fieldOf, partsOf } from "../../importers/syntax/nodes.ts";
import { answerOf, type Answer, type Branches, type Table } from "../jvm/dialect.ts";
import type { RoutineSymbol, VariableSymbol } from "../jvm/program/program.ts";
import { unwrapped } from "../jvm/program/syntax.ts";
import { switchOf, useOf, wordsIn } from "./expressions.ts";

/** What a plain `return` gives. */
function returned(node: Node | undefined): Node | undefined {
  return node?.firstChild?.type === "return" ? partsOf(node)[0] : undefined;
}

export function resultOf({ body }: RoutineSymbol): Node | undefined {
  if (body?.type !== "block") return body;
  const [first, second] = partsOf(body);
  return second ? undefined : returned(first);
}

function jumps(node: Node | undefined): boolean {
  return /^(?:return|throw)_expression$/.test(node?.type ?? "");
}

export function branchesOf(routine: RoutineSymbol): Branches | undefined {
  const result = resultOf(routine);
  const [first, ...tail] = result ? [unwrapped(result)] : partsOf(routine.body);
  const choice = first && switchOf(first);
  if (!choice || childOf(childOf(first, "when_subject"), "val") || tail.length > 1)
    return undefined;
  const answerAt = (index: number): Answer | undefined => {
    const arm = choice.arms[index];
    const origins = arm ? [arm.node] : [];
    const own = arm?.body[0]!.type === "block" ? partsOf(arm.body[0]) : (arm?.body ?? []);
    const last = own.at(-1);
    if (result && !arm) return undefined;
    if (result && last && !jumps(last)) {
      // `return` is not allowed in a body that is an expression.
      if (own.length === 1 && last.type !== "assignment" && !/\breturn\b(?!@)/.test(last.text))
        return answerOf({ value: last, origins });
      const gives = !/^(?:assignment|\w+_(?:statement|declaration))$/.test(last.type);
      const edits = gives
        ? [{ start: last.startIndex, end: last.startIndex, code: "return " }]
        : [];
      return answerOf({ statements: own, edits, origins });
    }
    const statements = jumps(last) ? own : [...own, ...tail];
    const hides =
      statements.length > own.length && own.some(({ type }) => type.endsWith("_declaration"));
    const value =
      statements.length === 1
        ? (returned(statements[0]) ?? (last?.type === "throw_expression" ? last : undefined))
        : undefined;
    return hides ? undefined : answerOf(value ? { value, origins } : { statements, origins });
  };
  return { choice, tail, answerOf: answerAt };
}

export function tableOf({ value, node }: VariableSymbol): Table | undefined {
  const use = value && useOf(value);
  if (!use || use.target || use.nameNode.text !== "mapOf" || childOf(node, "getter"))
    return undefined;
  const entries = use.arguments.flatMap(({ node: entry, value: pair }) => {
    const [key, to, given] = partsOf(pair);
    return pair.type === "infix_expression" && to!.text === "to"
      ? { node: entry, key: key!, value: given! }
      : [];
  });
  return entries.length === use.arguments.length
    ? { entries, filler: undefined, takesNull: true }
    : undefined;
}

export function literalTypeOf(node: Node): string | undefined {
  const { type, text } = node;
  if (type === "unary_expression" && text.startsWith("-"))
    return literalTypeOf(fieldOf(node, "argument")!);
  if (type === "identifier")
    return text === "null" ? text : /^(?:true|false)$/.test(text) ? "Boolean" : undefined;
  if (type === "string_literal") return wordsIn(node).length === 0 ? "String" : undefined;
  if (type === "character_literal") return "Char";
  if (type === "float_literal") return /f$/i.test(text) ? "Float" : "Double";
  if (type !== "number_literal" || /u/i.test(text)) return undefined;
  return text.endsWith("L") || Number(text.replaceAll("_", "")) >= 2 ** 31 ? "Long" : "Int";
}

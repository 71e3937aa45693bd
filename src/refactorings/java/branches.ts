/** Java's `switch` helpers, maps and literals. */
import type { Node } from "web-tree-sitter";
import { childrenOf, fieldOf, partsOf, spanOf } from "../../importers/syntax/nodes.ts";
import { answerOf, type Answer, type Branches, type Table } from "../jvm/dialect.ts";
import type { RoutineSymbol, VariableSymbol } from "../jvm/program/program.ts";
import { ancestorsOf, unwrapped, type Switch } from "../jvm/program/syntax.ts";
import { JAVA } from "./syntax.ts";

const LOOP_OR_SWITCH = /^(?:(?:for|enhanced_for|while|do)_statement|switch_expression)$/;

function returned(node: Node | undefined): Node | undefined {
  return node?.type === "return_statement" ? partsOf(node)[0] : undefined;
}

export function resultOf({ body }: RoutineSymbol): Node | undefined {
  const [first, second] = partsOf(body);
  return second ? undefined : returned(first);
}

function opened(nodes: readonly Node[]): readonly Node[] {
  return nodes.length === 1 && nodes[0]!.type === "block" ? partsOf(nodes[0]) : nodes;
}

/** Whether control never goes on to what follows. `undefined` where it takes a compiler to tell. */
function leaves(node: Node | undefined): boolean | undefined {
  if (!node) return false;
  if (/^(?:return|throw|break|yield)_statement$/.test(node.type)) return true;
  if (node.type === "block") return leaves(partsOf(node).at(-1));
  if (node.type === "if_statement") {
    const both = ["consequence", "alternative"].map((each) => leaves(fieldOf(node, each)));
    return both.includes(false) ? false : both.includes(undefined) ? undefined : true;
  }
  return /^(?:expression_statement|local_variable_declaration|enhanced_for_statement|assert_statement)$/.test(
    node.type,
  )
    ? false
    : undefined;
}

function declaredIn(nodes: readonly Node[]): string[] {
  return nodes
    .flatMap((node) => childrenOf(node, "variable_declarator"))
    .map((each) => fieldOf(each, "name")!.text);
}

function answerFrom(
  statements: readonly Node[],
  origins: readonly Node[],
  yields: readonly Node[] = [],
): Answer {
  const [only, second] = statements;
  const value =
    !second && only && /^(?:return|yield)_statement$/.test(only.type)
      ? partsOf(only)[0]
      : undefined;
  const edits = yields.map((each) => ({ ...spanOf(each.firstChild!), code: "return" }));
  return answerOf(value ? { value, origins } : { statements, edits, origins });
}

export function branchesOf({ body }: RoutineSymbol): Branches | undefined {
  const all = partsOf(body);
  const test =
    all[0]?.type === "if_statement" && !fieldOf(all[0], "alternative") ? all[0] : undefined;
  const [first, ...tail] = test ? all.slice(1) : all;
  const result = returned(first);
  const choice = first && JAVA.switchOf(result ? unwrapped(result) : first);
  const guarded = test && fieldOf(test, "consequence")!;
  if (!choice || (guarded && !leaves(guarded))) return undefined;
  return {
    choice,
    tail,
    guard: guarded && {
      test: fieldOf(test, "condition")!,
      answer: answerFrom(opened([guarded]), []),
    },
    answerOf: (index) =>
      result && index < 0 ? undefined : branchAt(choice, index, !!result, tail),
  };
}

/** What runs from an arm on, through the arms that it falls into and the statements after the `switch`. */
function branchAt(
  { node, arms }: Switch,
  index: number,
  isValue: boolean,
  tail: readonly Node[],
): Answer | undefined {
  const taken = [];
  for (const arm of index < 0 ? [] : arms.slice(index)) {
    taken.push(arm);
    const ends = leaves(arm.body.at(-1));
    if (!arm.fallsThrough || ends) break;
    if (ends === undefined && arm !== arms.at(-1)) return undefined;
  }
  const origins = taken.map((arm) => arm.node);
  let own = opened(taken.flatMap((arm) => arm.body));
  if (isValue && !taken[0]!.fallsThrough && taken[0]!.body[0]!.type === "expression_statement")
    return answerOf({ value: partsOf(own[0])[0], origins });
  const breaks = own.at(-1)?.type === "break_statement";
  if (breaks) own = opened(own.slice(0, -1));
  const within = (type: string, stop: (each: Node) => boolean): Node[] =>
    own
      .flatMap((each) => each.descendantsOfType(type))
      .filter((each) => ancestorsOf(each).find(stop)!.equals(node));
  const ends = breaks ? false : leaves(own.at(-1));
  const after = ends ? [] : tail;
  const words = new Set(
    [...own, ...after].flatMap((each) => JAVA.wordsIn(each)).map(({ name }) => name),
  );
  const elsewhere = declaredIn(
    arms
      .filter((arm) => arm.fallsThrough && !origins.includes(arm.node))
      .flatMap((arm) => arm.body),
  );
  const isTangled =
    within("break_statement", ({ type }) => LOOP_OR_SWITCH.test(type)).length > 0 ||
    (ends === undefined && tail.length > 0) ||
    elsewhere.some((name) => words.has(name) && !declaredIn(own).includes(name)) ||
    after.some((each) => JAVA.wordsIn(each).some(({ name }) => declaredIn(own).includes(name)));
  const isResult = (each: Node): boolean =>
    each.type === "switch_expression" &&
    !/^(?:block|switch_block_statement_group)$/.test(each.parent!.type);
  return isTangled
    ? undefined
    : answerFrom([...own, ...after], origins, isValue ? within("yield_statement", isResult) : []);
}

export function tableOf({ value, node, name }: VariableSymbol): Table | undefined {
  if (!value) return undefined;
  const given = (call: Node | undefined): Node[] => partsOf(fieldOf(call, "arguments"));
  const entry = (origin: Node, [key, to]: Node[]): Table["entries"][number] => ({
    node: origin,
    key: key!,
    value: to!,
  });
  const isMade =
    /^new (?:Enum|Hash|LinkedHash)Map<[^(]*>\(/.test(value.text) &&
    value.lastChild!.type === "argument_list";
  const inner = isMade && given(value)[0]?.type === "method_invocation" ? given(value)[0]! : value;
  const parts = given(inner);
  const isCall =
    inner.type === "method_invocation" &&
    /^(?:java\.util\.)?(?:Immutable)?Map$/.test(fieldOf(inner, "object")?.text ?? "");
  const factory = isCall && fieldOf(inner, "name")!.text;
  const takesNull = isMade || inner.text.startsWith("Immutable");
  if (factory === "of" && parts.length % 2 === 0) {
    const entries = parts.flatMap((each, index) =>
      index % 2 === 1 ? entry(each, parts.slice(index - 1)) : [],
    );
    return { entries, filler: undefined, takesNull };
  }
  if (
    factory === "ofEntries" &&
    parts.every((each) => /^(?:Map\.)?entry\(/.test(each.text) && given(each).length === 2)
  )
    return { entries: parts.map((each) => entry(each, given(each))), filler: undefined, takesNull };
  const puts = (block: Node): Node[] => partsOf(partsOf(block)[0]);
  const isPut = (each: Node): boolean =>
    each.text.startsWith(`${name}.put(`) && fieldOf(each.firstChild, "object")?.text === name;
  const filler = childrenOf(node.parent, "static_initializer").find(
    (each) => puts(each).length > 0 && puts(each).every(isPut),
  );
  const isEmpty = isMade && parts.every(({ type }) => type === "class_literal");
  return isEmpty && filler
    ? {
        entries: puts(filler).map((each) => entry(each, given(each.firstChild!))),
        filler,
        takesNull,
      }
    : undefined;
}

export function literalTypeOf(node: Node): string | undefined {
  const { type, text } = node;
  if (type === "unary_expression" && text.startsWith("-"))
    return literalTypeOf(fieldOf(node, "operand")!);
  if (type.endsWith("integer_literal")) return /l$/i.test(text) ? "long" : "int";
  if (type.endsWith("floating_point_literal")) return "double";
  return {
    true: "boolean",
    false: "boolean",
    null_literal: "null",
    string_literal: "String",
    character_literal: "char",
    class_literal: "Class",
  }[type];
}

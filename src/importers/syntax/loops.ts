/** The loops that are a search, a filter or a bit mask, as the calls that Kotlin has for them. */
import { nodesIn } from "../../behaviour/flow.ts";
import type { Expression, Statement } from "../model.ts";
import { called, isName, lambda, named, negated, nothing, operation, truth } from "./forms.ts";
import type { Loop, Written } from "./statements.ts";

/** `before` with the loop behind it. `undefined` for a loop of any other shape. */
export function asQuery(
  loop: Loop,
  before: readonly Statement[],
  lowered: (written: readonly Written[]) => Statement[],
): Statement[] | undefined {
  const { variable, source, span } = loop;
  const { test, action } = guardedAction(loop.body);
  const passes = lambda(variable, test ?? truth(true, span));
  const last = action.at(-1);
  if (last && /^(return|throw|break)$/.test(last.kind)) {
    const whenTrue = lowered(last.kind === "break" ? action.slice(0, -1) : action).map((each) => ({
      ...each,
      comments: undefined,
    }));
    if (!mentions(whenTrue, variable))
      return [
        ...before,
        { kind: "if", test: called(source, "any", passes), whenTrue, whenFalse: [] },
      ];
    const isFound = operation(named(variable, span), "!=", nothing(span));
    const search: Statement[] = [
      { kind: "declare", name: variable, value: called(source, "find", passes), isMutable: false },
      { kind: "if", test: isFound, whenTrue, whenFalse: [] },
    ];
    return [...before, { kind: "if", test: truth(true, span), whenTrue: search, whenFalse: [] }];
  }
  if (action.length !== 1 || !last || !("name" in last)) return undefined;

  const passed = test ? called(source, "filter", passes) : source;
  const { value } = last;
  if (last.kind === "assign" && value.kind === "binary" && value.operator === "|") {
    const { name } = last;
    const bits = isName(value.left, name) ? value.right : isName(value.right, name) && value.left;
    if (!bits || mentions([passed, bits], name)) return undefined;
    const mask = called(passed, "#mask", lambda(variable, bits));
    const added = { kind: last.kind, name, value: operation(named(name, span), "|", mask) };
    return started(before, name, (start) => operation(start, "|", mask)) ?? [...before, added];
  }
  if (last.name || value.kind !== "call" || !/^[aA]dd$/.test(value.name)) return undefined;
  const [name, ...more] = value.target?.kind === "name" ? value.target.path : [];
  const isItem = value.items.length === 1 && isName(value.items[0]!, variable);
  if (!name || more.length > 0 || !isItem || mentions(passed, name)) return undefined;
  return started(before, name, (start) => called(passed, "#into", start));
}

/** What a loop's body does, apart from the tests that decide whether it does. */
function guardedAction(body: readonly Written[]): {
  test?: Expression;
  action: readonly Written[];
} {
  const [first, ...rest] = body;
  if (first?.kind !== "if" || first.whenFalse.length > 0) return { action: body };
  const skips = first.whenTrue[0]?.kind === "continue";
  if (!skips && rest.length > 0) return { action: body };
  const own = skips ? negated(first.test) : first.test;
  const { test, action } = guardedAction(skips ? rest : first.whenTrue);
  return { test: test ? operation(own, "&&", test) : own, action };
}

/** Moves the declaration of `name` to the end, with a new value, if it was at most returned since. */
function started(
  before: readonly Statement[],
  name: string,
  filled: (start: Expression) => Expression,
): Statement[] | undefined {
  const index = before.findLastIndex((each) => each.kind === "declare" && each.name === name);
  const declared = before[index];
  if (declared?.kind !== "declare") return undefined;
  const { value } = declared;
  const start = value.kind === "cast" ? value.operand : value;
  if (start.kind !== "constant" && (start.kind !== "list" || start.items.length > 0))
    return undefined;
  const early = (each: Statement): Statement => {
    if (each.kind === "if") return { ...each, whenTrue: each.whenTrue.map(early) };
    return each.kind === "return" && each.value && isName(each.value, name)
      ? { kind: "return", value }
      : each;
  };
  const between = before.slice(index + 1).map(early);
  if (mentions(between, name)) return undefined;
  return [...before.slice(0, index), ...between, { ...declared, value: filled(value) }];
}

/** Whether this code reads or sets a variable. */
function mentions(code: unknown, name: string): boolean {
  const nodes = [...nodesIn(code)] as readonly (Expression | Statement)[];
  return nodes.some((node) =>
    node.kind === "name" ? node.path[0] === name : node.kind === "assign" && node.name === name,
  );
}

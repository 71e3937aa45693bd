import ts from "typescript";
import { slice, tight, type Part, type Rule } from "../site/rewrite.ts";

/** `canLogIn(state, now)` becomes `state.canLogIn(now)`. */
export const helperCalls: Rule = (node, site) => {
  const called = ts.isCallExpression(node) && site.plan.helperUses.get(node.expression);
  if (called) {
    return {
      why: `The helper is now the method \`${called.name}\`.`,
      parts: [tight(node.arguments[0]!), `.${called.name}`, ...withoutReceiver(node)],
    };
  }
  const passed = site.plan.helperUses.get(node);
  if (!passed) return undefined;
  // An array method passes the index next, which a helper's second parameter has always received.
  const [first, ...rest] = passed.helper.fn.parameters.map(
    (each, index) =>
      (each.dotDotDotToken ? "..." : "") +
      (ts.isIdentifier(each.name) ? each.name.text : `argument${index}`),
  );
  return {
    why: "A method needs its member, so a function passes it.",
    parts: [`(${[first, ...rest].join(", ")}) => ${first}.${passed.name}(${rest.join(", ")})`],
    isLoose: true,
  };
};

/** A call from its type arguments on, less its first argument. */
export function withoutReceiver(call: ts.CallExpression): Part[] {
  const { typeArguments, arguments: given } = call;
  const next = given[1];
  return [
    ...(typeArguments ? [slice(call, typeArguments.pos - 1, given.pos - 1)] : []),
    "(",
    next ? slice(call, next.pos + spaceAt(next), call.end) : ")",
  ];
}

/** How much blank space, short of a line break, starts a node. */
function spaceAt(node: ts.Node): number {
  return /^[ \t]*/.exec(node.getFullText())![0].length;
}

/** The built-in functions and methods that have a counterpart in .NET. */
import ts from "typescript";
import { SCRIPT_SPACES, stringLiteral } from "../../6-emit/typed/spelling.ts";
import { dottedName, withoutParentheses } from "../../base/syntax/nodes.ts";
import type { Translator } from "./expressions.ts";
import { patternOf } from "./patterns.ts";
import { Untranslatable } from "../../7-write/behaviour/refusal.ts";
import { areAlike, infix, isNumber, type Typed, within } from "./typed.ts";

const MATH = new Map(
  Object.entries({
    abs: "Abs",
    ceil: "Ceiling",
    floor: "Floor",
    trunc: "Truncate",
    sqrt: "Sqrt",
    min: "Min",
    max: "Max",
  }),
);
const SEARCHES = new Map(
  Object.entries({ startsWith: "StartsWith", endsWith: "EndsWith", includes: "Contains" }),
);

export function translateCall(node: ts.CallExpression, translator: Translator): Typed {
  const callee = node.expression;
  const result =
    ts.isPropertyAccessExpression(callee) && !callee.questionDotToken
      ? (ofNumbers(dottedName(callee) ?? "", node, translator) ??
        ofReceiver(callee, node, translator))
      : undefined;
  if (!result) throw new Untranslatable(node);
  return result;
}

function ofNumbers(
  name: string,
  node: ts.CallExpression,
  translator: Translator,
): Typed | undefined {
  if (!/^(Math|Number)\./.test(name)) return undefined;
  const passed = node.arguments.map((each) => translator.primitive(each));
  if (!passed.every(({ kind }) => isNumber(kind))) throw new Untranslatable(node);
  const [first] = passed;
  const texts = passed.map(({ text }) => text).join(", ");
  const method = MATH.get(name.replace("Math.", ""));
  if (method && passed.length === (/^M(in|ax)$/.test(method) ? 2 : 1))
    return { text: `double.${method}(${texts})`, kind: "double" };
  if (!first || passed.length > 1) throw new Untranslatable(node);
  if (name === "Math.round")
    return { text: `double.Floor(${within(first, 6)} + 0.5)`, kind: "double" };
  if (/^Number\.is(Integer|Finite|NaN)$/.test(name))
    return { text: `double.I${name.slice(8)}(${texts})`, kind: "bool" };
  if (name !== "Number.isSafeInteger") throw new Untranslatable(node);
  const isWhole: Typed = { text: `double.IsInteger(${texts})`, kind: "bool" };
  return infix(
    isWhole,
    "&&",
    { text: `double.Abs(${texts}) <= ${Number.MAX_SAFE_INTEGER}`, kind: "bool" },
    "bool",
  );
}

function ofReceiver(
  callee: ts.PropertyAccessExpression,
  node: ts.CallExpression,
  translator: Translator,
): Typed | undefined {
  const name = callee.name.text;
  const [first, second, third] = node.arguments;
  if (name === "test" && first) {
    const regex = regexOf(callee.expression, false, translator);
    return { text: `${regex}.IsMatch(${translator.as("string", first)})`, kind: "bool" };
  }
  const receiver = translator.primitive(callee.expression);
  const owner = within(receiver);
  const { kind } = receiver;
  if (typeof kind === "object" && "item" in kind && first && !second) {
    if (name === "includes") {
      const item = translator.translate(first);
      return areAlike(item.kind, kind.item) && !item.isOptional
        ? { text: `${owner}.Contains(${item.text})`, kind: "bool" }
        : undefined;
    }
    const method = { every: "All", some: "Any" }[name];
    return typeof method === "string"
      ? { text: `${owner}.${method}(${translator.predicate(first, kind.item)})`, kind: "bool" }
      : undefined;
  }
  if (kind !== "string" || third) return undefined;
  if (/^trim(Start|End)?$/.test(name))
    return {
      text: `${owner}.T${name.slice(1)}(${translator.field("WhiteSpace", "char[]", `${stringLiteral(SCRIPT_SPACES)}.ToCharArray()`)})`,
      kind,
    };
  if (/^to(Lower|Upper)Case$/.test(name))
    return { text: `${owner}.To${name.slice(2, 7)}Invariant()`, kind };
  if (SEARCHES.has(name) && first && !second)
    return {
      text: `${owner}.${SEARCHES.get(name)}(${translator.as("string", first)}, System.StringComparison.Ordinal)`,
      kind: "bool",
    };
  // A `$` in the replacement has a meaning of its own.
  if (
    !/^replace(All)?$/.test(name) ||
    !first ||
    !second ||
    !ts.isStringLiteralLike(second) ||
    second.text.includes("$")
  )
    return undefined;
  const replacement = translator.as("string", second);
  if (name === "replaceAll" && ts.isStringLiteralLike(first) && first.text !== "")
    return { text: `${owner}.Replace(${translator.as("string", first)}, ${replacement})`, kind };
  return {
    text: `${regexOf(first, true, translator)}.Replace(${receiver.text}, ${replacement})`,
    kind,
  };
}

/** `test` on a global expression goes on from its last match, and `replace` on another stops at its first. */
function regexOf(written: ts.Expression, isGlobal: boolean, translator: Translator): string {
  const node = withoutParentheses(translator.initializerOf(written) ?? written);
  const [, source, flags] =
    (ts.isRegularExpressionLiteral(node) && /^\/([^]*)\/(\w*)$/.exec(node.text)) || [];
  const pattern =
    source !== undefined && flags!.includes("g") === isGlobal
      ? patternOf(source, flags!)
      : undefined;
  if (pattern === undefined) throw new Untranslatable(written);
  return translator.field(
    "Pattern",
    translator.net.Regex,
    `new(@"${pattern.replaceAll('"', '""')}")`,
  );
}

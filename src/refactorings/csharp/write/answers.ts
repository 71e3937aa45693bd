/** Each case of a helper as a member's answer, and the body that asks for it. */
import type { Node } from "web-tree-sitter";
import { braces } from "../../../generator/6-emit/csharp/layout.ts";
import { indented, paragraphs, type Code } from "../../../generator/base/model/code.ts";
import { upperFirst } from "../../../generator/base/model/naming.ts";
import { print } from "../../../generator/base/model/print.ts";
import type { Span } from "../../../generator/base/model/result.ts";
import { spanOf } from "../../../importers/syntax/nodes.ts";
import type { Edit } from "../edits.ts";
import { memberNamedBy, type EnumMember } from "../enums.ts";
import { returnedBy, type Cases, type Outcome } from "../fold/cases.ts";
import type { Helper } from "../fold/find.ts";
import { memberNameOf } from "../program/syntax.ts";
import { extentOf } from "../../editing/extents.ts";
import { isNamed } from "../uses/mentions.ts";
import { isConstantPattern } from "../uses/patterns.ts";
import { isConstant } from "./constants.ts";
import { asRemarks, commentsIn, type Tools } from "./contents.ts";
import { receiverEdits } from "./receiver.ts";

export function nodesOf(outcome: Outcome): readonly Node[] {
  return typeof outcome === "boolean" ? [] : "type" in outcome ? [outcome] : outcome;
}

/** An outcome that is one expression: its node, and for a `throw` statement the span without its `;`. */
function expressionIn(outcome: Outcome): (Span & { node: Node }) | undefined {
  const nodes = nodesOf(outcome);
  const [only] = nodes;
  const node = Array.isArray(outcome) ? returnedBy(nodes) : only;
  if (node) return { ...spanOf(node), node };
  return nodes.length === 1 && only!.type === "throw_statement"
    ? { start: only!.startIndex, end: only!.endIndex - 1, node: only! }
    : undefined;
}

function spanIn(outcome: Outcome): Span | undefined {
  const nodes = nodesOf(outcome);
  return (
    expressionIn(outcome) ??
    (nodes[0] && { start: extentOf(nodes[0]).start, end: extentOf(nodes.at(-1)!).end })
  );
}

/** In a member's own answer, the compiler takes it and those below it for not yet made. */
function laterMembers(
  outcome: Outcome,
  member: EnumMember,
  { home: { subject }, types }: Tools,
): Edit[] {
  return nodesOf(outcome)
    .flatMap((node) => node.descendantsOfType("member_access_expression"))
    .filter((node) => {
      const entry =
        memberNamedBy(node, subject, types.names) &&
        subject.entries.find(({ name }) => name === memberNameOf(node));
      return (
        entry &&
        entry.node.startIndex >= member.node.startIndex &&
        !isConstantPattern(node) &&
        !isNamed(node)
      );
    })
    .map(({ endIndex }) => ({ start: endIndex, end: endIndex, code: "!" }));
}

export function splitBody(
  helper: Helper,
  { byMember, otherwise }: Cases,
  own: readonly Edit[],
  tools: Tools,
): Code {
  const { symbol, parameters, receiver, isNullable, body } = helper;
  const { home, types, classes, render, ask, api } = tools;
  const textOf = (node: Node): string => print(render(spanOf(node))).text;
  const result = textOf(symbol.type!);
  const isData = (outcome: Outcome): boolean => {
    const node = expressionIn(outcome)?.node;
    return (
      typeof outcome === "boolean" || (!!node && isConstant(node, symbol.type!, classes, types))
    );
  };
  const outcomes = [...byMember.values()].map(({ outcome }) => outcome);
  const isCovered = byMember.size === home.subject.members.length;
  const isComplete =
    isCovered || (!!otherwise && isData(otherwise.outcome) && outcomes.every(isData));
  const mayBeNull =
    result.endsWith("?") || outcomes.some((each) => expressionIn(each)?.node.text === "null");
  // `null` stands for a member that has no case of its own.
  const holdsData = outcomes.every(isData) && (isComplete || !mayBeNull);
  const kinds = [
    ...parameters.map(({ type }) => textOf(type!)),
    ...(result === "void" ? [] : [result]),
  ];
  const delegate = `${result === "void" ? "Action" : "Func"}${kinds.length > 0 ? `<${kinds.join(", ")}>` : ""}`;
  const passed = parameters.map(({ name }) => name.text).join(", ");
  const write = (outcome: Outcome, edits: readonly Edit[]): Code => {
    const span = spanIn(outcome);
    return typeof outcome === "boolean" ? `${outcome}` : span && render(span, edits);
  };

  const shown = new Set(
    [...byMember.values(), ...(otherwise ? [otherwise] : [])].flatMap(
      ({ outcome }) => spanIn(outcome) ?? [],
    ),
  );
  const lost = new Set(
    commentsIn(body, spanOf(body)).filter(
      (each) =>
        ![...shown].some(({ start, end }) => start <= each.startIndex && each.endIndex <= end),
    ),
  );
  const answers = new Map<EnumMember, Code>();
  for (const member of home.subject.members) {
    const found = byMember.get(member) ?? (isComplete ? otherwise : undefined);
    if (!found) continue;
    const named = `${types.names.spell(home.subject.symbol, home.beside.parts[0]!)}.${member.identifier}`;
    const code = write(found.outcome, [
      ...receiverEdits(helper, home.isClass ? `${named}!` : named, tools),
      ...(home.isClass ? laterMembers(found.outcome, member, tools) : []),
    ]);
    const spans = found === otherwise ? [] : found.anchors.map(extentOf);
    const comments = [...lost].filter((each) =>
      spans.some(({ start, end }) => start <= each.startIndex && each.endIndex <= end),
    );
    for (const each of comments) lost.delete(each);
    const head = `${parameters.length === 1 ? passed : `(${passed})`} =>`;
    const isShort = typeof found.outcome === "boolean" || expressionIn(found.outcome);
    answers.set(member, [
      holdsData ? code : isShort ? [head, " ", code] : code ? braces(head, code) : `${head} { }`,
      asRemarks(comments),
    ]);
  }
  const type = (holdsData ? result : delegate) + (isComplete ? "" : "?");
  const { field } = ask(symbol.name, type, (member) => answers.get(member) ?? "null");

  const self = receiver.name.text;
  const owner = !isNullable ? "" : home.isClass ? `${self}.` : `Of(${self}.Value).`;
  const local = freeAmong("answer", symbol.node);
  const test =
    (isNullable ? `${self} is not null && ` : "") +
    (isComplete ? owner + api("IsKnown") : `${owner}${field} is { } ${local}`);
  const read = (isComplete ? owner + field : local) + (holdsData ? "" : `(${passed})`);
  const rest = otherwise
    ? write(otherwise.outcome, own)
    : `throw new System.Runtime.CompilerServices.SwitchExpressionException(${isNullable ? self : home.isClass ? "this" : "Value"})`;
  const remarks = [...lost].map((each) => render(spanOf(each)));
  const isShort =
    !otherwise || typeof otherwise.outcome === "boolean" || expressionIn(otherwise.outcome);
  if (isShort && result !== "void") {
    const text = print(rest).text;
    const isOperand = /^throw\b/.test(text) || !/\?|=>/.test(text);
    const choice: Code =
      holdsData && !isComplete && !isNullable && isOperand
        ? [`${field} ?? `, rest]
        : holdsData && text === "false" && result === "bool"
          ? `${test} && ${read}`
          : holdsData && text === "true" && result === "bool" && !isNullable && isComplete
            ? `!${test} || ${read}`
            : text.length + test.length + read.length > 90
              ? [test, indented([`\n? ${read}\n: `, rest])]
              : [`${test} ? ${read} : `, rest];
    if (remarks.length > 0) return braces("", ...remarks, ["return ", choice, ";"]);
    const width =
      print(choice).text.length +
      body.previousNamedSibling!.endIndex -
      symbol.type!.startIndex -
      receiver.node!.text.length;
    return width < 95 ? [" => ", choice, ";"] : indented(["\n=> ", choice, ";"]);
  }
  const leave = result === "void" ? [`${read};`, rest && "return;"] : [`return ${read};`];
  return braces(
    "",
    ...remarks,
    paragraphs(braces(`if (${test})`, ...leave), rest && [rest, isShort && ";"]),
  );
}

function freeAmong(name: string, scope: Node): string {
  return new RegExp(`\\b${name}\\b`).test(scope.text)
    ? freeAmong(`own${upperFirst(name)}`, scope)
    : name;
}

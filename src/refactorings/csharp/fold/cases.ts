/** A helper's body taken apart: what each member gets, and what is left for any other value. */
import type { Node } from "web-tree-sitter";
import { childOf, childrenOf, fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import { memberNamedBy, type EnumMember, type Subject } from "../enums.ts";
import type { Names } from "../program/names.ts";
import { above, bare, FUNCTIONS, isSame, isWithin } from "../program/syntax.ts";

/** An expression, which may be a `throw`, or statements. `true` and `false` come from a test. */
export type Outcome = Node | readonly Node[] | boolean;

export interface Case {
  readonly outcome: Outcome;
  /** The arms or statements that its comments stand at. */
  readonly anchors: readonly Node[];
}

export interface Cases {
  readonly byMember: ReadonlyMap<EnumMember, Case>;
  /** `undefined` if a switch expression has no arm for the rest. */
  readonly otherwise: Case | undefined;
}

interface Reading {
  readonly subject: Subject;
  readonly names: Names;
  readonly receiver: string;
}

/** `undefined` unless the body does nothing before it chooses, and chooses by the member alone. */
export function casesOf(body: Node, reading: Reading): Cases | undefined {
  const statements = body.type === "block" ? partsOf(body) : [];
  const value = body.type === "block" ? returnedBy(statements) : partsOf(body)[0];
  const cases = value ? ofExpression(bare(value), reading) : ofStatements(statements, reading);
  return cases && cases.byMember.size > 0 ? cases : undefined;
}

/** The expression, if statements do nothing but return it. */
export function returnedBy(statements: readonly Node[]): Node | undefined {
  const [only, second] = statements;
  return only?.type === "return_statement" && !second ? partsOf(only)[0] : undefined;
}

function ofExpression(node: Node, reading: Reading): Cases | undefined {
  const byMember = new Map<EnumMember, Case>();
  if (node.type !== "switch_expression") {
    const test = testOf(node, reading);
    // A lone comparison reads best as it is.
    if (!test || test.members.length < 2) return undefined;
    for (const member of test.members) byMember.set(member, { outcome: test.isIn, anchors: [] });
    return { byMember, otherwise: { outcome: !test.isIn, anchors: [] } };
  }
  if (bare(partsOf(node)[0]!).text !== reading.receiver) return undefined;
  for (const arm of childrenOf(node, "switch_expression_arm")) {
    const [pattern, outcome, third] = partsOf(arm) as [Node, Node, Node?];
    if (third) return undefined;
    const own = { outcome, anchors: [arm] };
    if (pattern.type === "discard") return { byMember, otherwise: own };
    if (!enter(membersIn(pattern, reading), own, byMember)) return undefined;
  }
  return { byMember, otherwise: undefined };
}

function ofStatements(statements: readonly Node[], reading: Reading): Cases | undefined {
  const byMember = new Map<EnumMember, Case>();
  const [first, ...rest] = statements;
  if (first?.type === "switch_statement") return ofSwitch(first, rest, reading);
  // A ladder of `if`, in which each step leaves.
  let remaining = statements;
  for (;;) {
    const [step, ...after] = remaining;
    const test =
      step?.type === "if_statement" ? testOf(fieldOf(step, "condition")!, reading) : undefined;
    const outcome = test?.isIn ? statementsIn(fieldOf(step, "consequence")) : [];
    if (!test || !leaves(outcome)) break;
    enter(test.members, { outcome, anchors: [step!] }, byMember);
    remaining = [...statementsIn(fieldOf(step, "alternative")), ...after];
  }
  const isWhole = byMember.size > 1 && !remaining.some((each) => mentionsMember(each, reading));
  return isWhole ? { byMember, otherwise: { outcome: remaining, anchors: [] } } : undefined;
}

function ofSwitch(node: Node, rest: readonly Node[], reading: Reading): Cases | undefined {
  if (bare(fieldOf(node, "value")!).text !== reading.receiver) return undefined;
  const byMember = new Map<EnumMember, Case>();
  let otherwise: Case = { outcome: rest, anchors: [] };
  let labels: Node[] = [];
  for (const section of childrenOf(fieldOf(node, "body"), "switch_section")) {
    labels.push(section);
    const written = partsOf(section).filter(({ type }) => /_statement$|^block$/.test(type));
    if (childOf(section, "when_clause")) return undefined;
    if (written.length === 0) continue;
    const own = written.length === 1 ? statementsIn(written[0]) : written;
    const breaks = own.at(-1)?.type === "break_statement";
    const kept = breaks ? own.slice(0, -1) : own;
    if (kept.some((each) => jumps(each, node) || borrows(each, section, node, reading)))
      return undefined;
    // What follows the switch would have to be repeated for each case that reaches it.
    if (breaks && kept.length > 0 && rest.length > 0) return undefined;
    const outcome = { outcome: breaks && kept.length === 0 ? rest : kept, anchors: labels };
    if (labels.some((each) => childOf(each, "default"))) otherwise = outcome;
    else if (
      !labels.every((each) => enter(membersIn(partsOf(each)[0]!, reading), outcome, byMember))
    )
      return undefined;
    labels = [];
  }
  return { byMember, otherwise };
}

function enter(
  members: readonly EnumMember[] | undefined,
  own: Case,
  byMember: Map<EnumMember, Case>,
): boolean {
  for (const member of members ?? []) if (!byMember.has(member)) byMember.set(member, own);
  return members !== undefined;
}

function statementsIn(node: Node | undefined): Node[] {
  return node?.type === "block" ? partsOf(node) : node ? [node] : [];
}

function leaves(statements: readonly Node[]): boolean {
  return /^(return|throw)_statement$/.test(statements.at(-1)?.type ?? "");
}

function jumps(statement: Node, from: Node): boolean {
  const loops = [
    "switch_statement",
    "for_statement",
    "foreach_statement",
    "while_statement",
    "do_statement",
    ...FUNCTIONS,
  ];
  return statement
    .descendantsOfType(["goto_statement", "break_statement"])
    .some((each) => each.type === "goto_statement" || isSame(above(each, loops), from));
}

/** Whether it uses a variable that another case declares. */
function borrows(statement: Node, section: Node, choice: Node, { names }: Reading): boolean {
  return statement.descendantsOfType("identifier").some((each) => {
    const declared = names.local(each)?.nameNode;
    return declared && isWithin(declared, choice) && !isWithin(declared, section);
  });
}

export function mentionsMember(
  node: Node,
  { subject, names }: Pick<Reading, "subject" | "names">,
): boolean {
  return node
    .descendantsOfType(["member_access_expression", "recursive_pattern"])
    .some((each) => memberNamedBy(each, subject, names));
}

function membersIn(pattern: Node, reading: Reading): EnumMember[] | undefined {
  if (/^(or|parenthesized|constant)_pattern$/.test(pattern.type)) {
    const all = partsOf(pattern).map((each) => membersIn(each, reading));
    return all.every(Boolean) ? (all.flat() as EnumMember[]) : undefined;
  }
  const member = memberNamedBy(pattern, reading.subject, reading.names);
  return member && [member];
}

/** A condition that holds just if the receiver is among some members, or just if it is not. */
function testOf(
  condition: Node,
  reading: Reading,
): { members: EnumMember[]; isIn: boolean } | undefined {
  const node = bare(condition);
  const [left, right] = partsOf(node) as [Node, Node];
  if (node.type === "is_pattern_expression" && bare(left).text === reading.receiver) {
    const isIn = right.type !== "negated_pattern";
    const members = membersIn(isIn ? right : partsOf(right)[0]!, reading);
    return members && { members, isIn };
  }
  const operator = node.type === "binary_expression" ? fieldOf(node, "operator")!.type : "";
  if (operator === "==" || operator === "!=") {
    const other =
      left.text === reading.receiver ? right : right.text === reading.receiver ? left : undefined;
    const members = other && membersIn(other, reading);
    return members && { members, isIn: operator === "==" };
  }
  if (operator !== "||" && operator !== "&&") return undefined;
  const [a, b] = [testOf(left, reading), testOf(right, reading)];
  const isIn = operator === "||";
  return a?.isIn === isIn && b?.isIn === isIn
    ? { members: [...a.members, ...b.members], isIn }
    : undefined;
}

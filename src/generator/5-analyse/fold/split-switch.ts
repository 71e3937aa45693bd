/** Cuts a helper that is one switch on its enum into what each member does. */
import ts from "typescript";
import { alternativesOf, type EnumTypes } from "../../2-read/enum-types.ts";
import type { Helper } from "../../2-read/helpers.ts";
import { coversAll, type Member } from "../../base/model/model.ts";
import { contains, walk, withoutParentheses } from "../../base/syntax/nodes.ts";
import type { Branch, Split } from "../site/plan.ts";

/** A branch that several members share is written once for each, up to this many lines in all. */
const MAX_REPEATED_LINES = 8;

/** With `meetsUnknown`, values that are no members still run what they ran. */
export function splitSwitch(
  helper: Helper,
  types: EnumTypes,
  meetsUnknown: boolean,
): Split | undefined {
  const { fn, subject, receiver } = helper;
  const [node, ...after] = ts.isBlock(fn.body) ? fn.body.statements : [];
  if (!node || !ts.isSwitchStatement(node) || !canSplit(helper)) return undefined;
  if (withoutParentheses(node.expression).getText() !== receiver.name.text) return undefined;

  const { clauses } = node.caseBlock;
  const runs = runsOf(clauses, after, meetsUnknown ? undefined : types);
  if (!runs) return undefined;
  const defaultAt = clauses.findIndex(ts.isDefaultClause);
  const fallback = runs[defaultAt] ?? after;
  const branches = new Map<Member, Branch>();
  const seen = new Set<Member>();
  for (const [index, clause] of clauses.entries()) {
    if (!ts.isCaseClause(clause)) continue;
    const named = types.memberNamedBy(clause.expression);
    if (named?.subject !== subject) return undefined;
    const statements = runs[index]!;
    if (!seen.has(named.member) && statements !== fallback)
      branches.set(named.member, { clause, statements });
    seen.add(named.member);
  }
  const all = [...branches.values()].map(({ statements }) => statements);
  const shared = [...new Set(all)].filter((run) => lineCount(run) > 1);
  const repeated = (run: readonly ts.Statement[]): number =>
    lineCount(run) * (all.filter((each) => each === run).length - 1);
  if (branches.size === 0 || shared.some((run) => repeated(run) > MAX_REPEATED_LINES))
    return undefined;

  // An unknown value of an open enum runs the fallback, unless that holds it to be impossible.
  const isNever = (each: ts.Node): boolean =>
    ts.isIdentifier(each) &&
    each.text === receiver.name.text &&
    !!(types.typeAt(each).flags & ts.TypeFlags.Never);
  const { model } = subject;
  const isSpent =
    coversAll(model, branches.size) ||
    (branches.size === model.members.length && fallback.some((each) => contains(each, isNever)));
  const rest = isSpent && !meetsUnknown ? [] : fallback;
  const reached = new Set([...all.flat(), ...rest]);
  return {
    switch: node,
    branches,
    rest,
    unreachable: [...fallback, ...after].filter((each) => !reached.has(each)),
  };
}

function canSplit({ fn, accepts, subject }: Helper): boolean {
  const typeParameters = new Set(fn.typeParameters?.map(({ name }) => name.text));
  return (
    accepts.isWhole &&
    !subject.model.flags &&
    !fn.asteriskToken &&
    !(fn.type && ts.isTypePredicateNode(fn.type)) &&
    fn.parameters.every(({ name }) => ts.isIdentifier(name)) &&
    !contains(fn.body, (node) => ts.isIdentifier(node) && typeParameters.has(node.text)) &&
    !contains(
      fn.body,
      (node) => ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped),
    )
  );
}

/** For each clause, the statements that run from it to the end of the function. */
function runsOf(
  clauses: readonly ts.CaseOrDefaultClause[],
  after: readonly ts.Statement[],
  types: EnumTypes | undefined,
): (readonly ts.Statement[])[] | undefined {
  const runs: (readonly ts.Statement[])[] = [];
  for (let index = clauses.length - 1; index >= 0; index--) {
    const written = clauses[index]!.statements;
    const [first] = written;
    const isBlock = first && ts.isBlock(first) && written.slice(1).every(ts.isBreakStatement);
    const own = isBlock ? [...first.statements, ...written.slice(1)] : [...written];
    const endAt = own.findIndex((each) => ts.isBreakStatement(each) || ends(each, types));
    const breaks = endAt >= 0 && ts.isBreakStatement(own[endAt]!);
    const body = endAt < 0 ? own : own.slice(0, breaks ? endAt : endAt + 1);
    const next = breaks ? after : endAt < 0 ? (runs[index + 1] ?? after) : [];
    // Joined to other statements, a declaration could hide or repeat a name.
    if (body.some(breaksOut) || (next.length > 0 && body.some(declares))) return undefined;
    if (body.length > 0 && next.some(declares)) return undefined;
    runs[index] = body.length === 0 ? next : [...body, ...next];
  }
  return runs;
}

/** Whether a statement always returns or throws. With `types`, values are taken to be of theirs. */
export function ends(statement: ts.Statement | undefined, types?: EnumTypes): boolean {
  const anyEnds = (all: readonly ts.Statement[]): boolean => all.some((each) => ends(each, types));
  if (!statement) return false;
  if (ts.isBlock(statement)) return anyEnds(statement.statements);
  if (ts.isIfStatement(statement))
    return ends(statement.thenStatement, types) && ends(statement.elseStatement, types);
  if (ts.isSwitchStatement(statement)) {
    const { clauses } = statement.caseBlock;
    return (
      (clauses.some(ts.isDefaultClause) || (!!types && coversItsType(statement, types))) &&
      anyEnds(clauses.at(-1)?.statements ?? []) &&
      !clauses.some(({ statements }) => statements.some(breaksOut))
    );
  }
  return ts.isReturnStatement(statement) || ts.isThrowStatement(statement);
}

function coversItsType({ expression, caseBlock }: ts.SwitchStatement, types: EnumTypes): boolean {
  const type = types.typeAt(expression);
  const labels = caseBlock.clauses
    .filter(ts.isCaseClause)
    .map((each) => types.typeAt(each.expression));
  const isLabel = (each: ts.Type): boolean =>
    !!(each.flags & ts.TypeFlags.Unit) &&
    labels.some(
      (label) => label.flags & ts.TypeFlags.Unit && types.checker.isTypeAssignableTo(each, label),
    );
  const model = types.of(type)?.subject.model;
  return !model?.isOpen && !model?.flags && alternativesOf(type).every(isLabel);
}

function declares(statement: ts.Statement): boolean {
  return (
    ts.isVariableStatement(statement) ||
    ts.isFunctionDeclaration(statement) ||
    ts.isClassDeclaration(statement)
  );
}

function breaksOut(statement: ts.Statement): boolean {
  let found = false;
  walk(statement, (node) => {
    found ||= ts.isBreakStatement(node) && !node.label;
    return !ts.isSwitchStatement(node) && !ts.isIterationStatement(node, false);
  });
  return found;
}

function lineCount(statements: readonly ts.Statement[]): number {
  return statements.reduce((sum, each) => sum + each.getText().split("\n").length, 0);
}

/** A helper's switch, taken apart: a case for each member, and the rest. */
import ts from "typescript";
import { ends } from "../../5-analyse/fold/split-switch.ts";
import type { Branch, PlannedHelper, Split } from "../../5-analyse/site/plan.ts";
import { block, code, lines, list, type Code } from "../../base/model/code.ts";
import type { Cell, Member, Overrides } from "../../base/model/model.ts";
import { freeName } from "../../base/model/naming.ts";
import { commentAfter, commentsBefore, commentSource } from "../../base/syntax/comments.ts";
import { contains, isReference, spanOf } from "../../base/syntax/nodes.ts";
import { arrowBody, isAsync, typeOfParameter, typeParametersOf } from "./functions.ts";
import type { Tools } from "./tools.ts";

const KEYWORDS = [ts.SyntaxKind.TrueKeyword, ts.SyntaxKind.FalseKeyword, ts.SyntaxKind.NullKeyword];

/** What runs for a value without a case of its own. */
export function restOf(split: Split, planned: PlannedHelper, result: Code, tools: Tools): Code {
  const { helper, receivers, infoClass } = planned;
  const coversMembers = split.branches.size === helper.subject.model.members.length;
  if (split.rest.length === 0 && coversMembers && !infoClass) return undefined;
  // The compiler took the switch for exhaustive, and so the result's type has no `undefined`.
  const fallsOff = coversMembers ? "return undefined as never;" : "return undefined;";
  const rest = statementsOf(split.rest, planned, tools, receivers, fallsOff);
  // Were the method itself async, a case's promise would settle later than the helper's did.
  return isAsync(helper.fn)
    ? ["return (", block(code`async (): ${result} =>`, rest), ")();"]
    : rest;
}

export function overridesOf(
  split: Split,
  planned: PlannedHelper,
  result: Code,
  tools: Tools,
): Overrides {
  const { fn, receiver } = planned.helper;
  const branches = [...split.branches.values()];
  const uses = (statements: readonly ts.Statement[], name: string): boolean =>
    statements.some((each) =>
      contains(each, (node) => ts.isIdentifier(node) && node.text === name && isReference(node)),
    );
  const passesSelf = branches.some(({ statements }) => uses(statements, receiver.name.text));
  const passed = fn.parameters.slice(passesSelf ? 0 : 1);
  const spread = ({ dotDotDotToken }: ts.ParameterDeclaration): string =>
    dotDotDotToken ? "..." : "";
  const declared = passed.map(
    (each) =>
      code`${spread(each)}${each.name.getText()}${each.questionToken ? "?" : ""}: ${typeOfParameter(each, tools)}`,
  );

  // A constant reads better than a function that returns it, and takes no call.
  const isData =
    !isAsync(fn) &&
    !fn.typeParameters &&
    !(fn.type && ts.isTypePredicateNode(fn.type)) &&
    fn.parameters.length === 1 &&
    branches.every(({ statements }) => isConstant(returnedBy(statements), tools));

  const cellOf = ({ clause, statements }: Branch): Cell => {
    const isUsed = passed.map(({ name }) => uses(statements, name.getText()));
    const names = passed
      .slice(0, isUsed.lastIndexOf(true) + 1)
      .map((each, index) => spread(each) + (isUsed[index] ? "" : "_") + each.name.getText());
    const value = returnedBy(statements);
    const isComma =
      value &&
      ts.isBinaryExpression(value) &&
      value.operatorToken.kind === ts.SyntaxKind.CommaToken;
    const isShort = value && !isComma;
    const body = isShort
      ? arrowBody(tools.renderer.node(value))
      : block("", statementsOf(statements, planned, tools, undefined));
    const last = statements.at(-1);
    const isOwn = last && last.pos >= clause.pos && last.end <= clause.end;
    return {
      code: isData ? body : code`${isAsync(fn) && "async "}(${names.join(", ")}) => ${body}`,
      span: isOwn ? spanOf(clause) : { start: clause.getStart(), end: clause.expression.end },
      comments: [...commentsOf(clause), ...(isShort ? commentsOf(statements[0]!) : [])].filter(
        (comment, index, all) =>
          !/falls?[ -]?through/i.test(comment) && all.indexOf(comment) === index,
      ),
    };
  };
  return {
    type: isData ? result : [typeParametersOf(fn, tools), list("(", declared, ")"), " => ", result],
    arguments: isData
      ? undefined
      : passed.map((each) =>
          each === receiver
            ? planned.infoClass
              ? "this.value"
              : "this"
            : spread(each) + each.name.getText(),
        ),
    cells: new Map<Member, Cell>(
      [...split.branches].map(([member, branch]) => [member, cellOf(branch)]),
    ),
    local: freeName("own", (name) =>
      contains(fn, (node) => ts.isIdentifier(node) && node.text === name),
    ),
  };
}

function returnedBy([only, second]: readonly ts.Statement[]): ts.Expression | undefined {
  return only && !second && ts.isReturnStatement(only) ? only.expression : undefined;
}

function isConstant(value: ts.Expression | undefined, { analysis }: Tools): boolean {
  if (!value || analysis.rewrites.replaced.has(value) || analysis.rewrites.wrapped.has(value))
    return false;
  if (ts.isPrefixUnaryExpression(value)) return ts.isNumericLiteral(value.operand);
  return (
    ts.isNumericLiteral(value) || ts.isStringLiteralLike(value) || KEYWORDS.includes(value.kind)
  );
}

function statementsOf(
  statements: readonly ts.Statement[],
  { helper, infoClass }: PlannedHelper,
  { renderer, analysis }: Tools,
  receivers: ReadonlySet<ts.Node> | undefined,
  fallsOff = "return undefined;",
): Code {
  const rendered = statements.map((statement) => {
    const start = commentsBefore(statement)[0]?.start ?? statement.getStart();
    return renderer.range(
      statement.parent,
      { start, end: commentAfter(statement)?.end ?? statement.end },
      receivers,
    );
  });
  const result = analysis.checker.getSignatureFromDeclaration(helper.fn)?.getReturnType();
  const awaited = result && analysis.checker.getAwaitedType(result);
  const givesValue = awaited && !(awaited.flags & ts.TypeFlags.Void);
  const last = statements.at(-1);
  const neverReturns =
    last &&
    ts.isExpressionStatement(last) &&
    analysis.types.typeAt(last.expression).flags & ts.TypeFlags.Never;
  return lines(
    ...rendered,
    givesValue && !ends(last, infoClass ? undefined : analysis.types) && !neverReturns && fallsOff,
  );
}

export function commentsOf(node: ts.Node): string[] {
  const { text } = node.getSourceFile();
  const after = ts.isSwitchStatement(node) ? undefined : commentAfter(node);
  return [...commentsBefore(node), ...(after ? [after] : [])].map((span) =>
    commentSource(text, span),
  );
}

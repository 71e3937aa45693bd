/** Turns a planned helper into a method of the model. */
import ts from "typescript";
import type { HelperFunction } from "../../2-read/helpers.ts";
import { ends } from "../../5-analyse/fold/split-switch.ts";
import type { Branch, PlannedHelper, Split } from "../../5-analyse/site/plan.ts";
import { enumTypeText } from "../../5-analyse/site/type-text.ts";
import { block, code, lines, list, type Code } from "../../base/model/code.ts";
import type { Cell, Member, Method, Overrides } from "../../base/model/model.ts";
import { freeName } from "../../base/model/naming.ts";
import { commentAfter, commentsBefore, commentSource } from "../../base/syntax/comments.ts";
import { contains, isExported, isReference, spanOf } from "../../base/syntax/nodes.ts";
import { isEmptyDoc, tagsIn, withoutTag } from "../../base/tags/parse.ts";
import { answersFor } from "./answers.ts";
import { constantsOfHelper } from "./constants.ts";
import {
  arrowBody,
  bodyOf,
  headOf,
  isAsync,
  parameterOf,
  resultOf,
  typeOfParameter,
  typeParametersOf,
} from "./functions.ts";
import type { Tools } from "./tools.ts";

export function methodOf(planned: PlannedHelper, tools: Tools): Method {
  const { helper, name, split, sorting, receivers, needsLocal } = planned;
  const sorted = sorting && answersFor(sorting, helper, tools.analysis);
  const { fn, receiver, accepts } = helper;
  const { renderer, analysis } = tools;
  const parameters = fn.parameters.slice(1).map((each) => parameterOf(each, tools, receivers));
  const isBeside = planned.infoClass !== undefined;
  const predicate = fn.type && ts.isTypePredicateNode(fn.type) ? fn.type : undefined;
  const isGuard = predicate?.parameterName.getText() === receiver.name.text;
  const result = !isGuard
    ? resultOf(fn, tools)
    : isBeside
      ? "boolean"
      : code`this is ${renderer.node(predicate.type!)}`;
  const isTyped = !isBeside && (!accepts.isWhole || isGuard);
  const self = isTyped && `this: ${enumTypeText(accepts, fn, analysis)}`;
  const local =
    needsLocal &&
    code`${planned.isAssigned ? "let" : "const"} ${receiver.name.text}: ${renderer.node(receiver.type!)} = ${isBeside ? "this.value" : "this"};`;
  return {
    name,
    origin: helper.name.text,
    requiredArguments: fn.parameters
      .slice(1)
      .filter((each) => !analysis.checker.isOptionalParameter(each) && !each.dotDotDotToken).length,
    span: spanOf(helper.statement),
    comments: [
      ...planned.notes.comments
        .map((comment) => withoutParameter(comment, receiver.name.text))
        .filter(Boolean),
      ...(split ? commentsOf(split.switch) : []),
      ...(sorted?.comments ?? []),
    ],
    head: headOf(fn, name, [self, ...parameters], result, tools, isAsync(fn) && !split),
    body: split
      ? restOf(split, planned, result, tools)
      : sorting
        ? `return ${sorting.otherwise ?? false};`
        : lines(local, bodyOf(fn, tools, receivers)),
    overrides: sorted?.overrides ?? (split && overridesOf(split, planned, result, tools)),
    hasParameters: parameters.length > 0,
    constantOf: constantsOfHelper(planned, analysis),
  };
}

/** What runs for a value without a case of its own. */
function restOf(split: Split, planned: PlannedHelper, result: Code, tools: Tools): Code {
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

/** The function that stays for code that needs one. */
export function forwarderOf(
  { helper, name, infoClass }: PlannedHelper,
  keyword: string,
  tools: Tools,
): Code {
  const { fn, receiver } = helper;
  const rest = fn.parameters.slice(1).map((each, index) => {
    const local = ts.isIdentifier(each.name) ? each.name.text : `argument${index + 1}`;
    const passed = (each.dotDotDotToken ? "..." : "") + local;
    const isOptional = each.questionToken || each.initializer;
    const isLast = fn.parameters
      .slice(index + 2)
      .every((later) => later.questionToken || later.initializer || later.dotDotDotToken);
    const type = [typeOfParameter(each, tools), isOptional && !isLast && " | undefined"];
    return { passed, declared: code`${passed}${isOptional && isLast ? "?" : ""}: ${type}` };
  });
  const parameters = [tools.renderer.node(receiver), ...rest.map(({ declared }) => declared)];
  return block(
    [
      keyword,
      helper.name.text,
      typeParametersOf(fn, tools),
      list("(", parameters, ")"),
      ": ",
      (infoClass && inferredGuardOf(fn, tools)) ?? resultOf(fn, tools),
    ],
    `return ${infoClass ? `${infoClass}.of(${receiver.name.text})` : receiver.name.text}.${name}(${rest.map(({ passed }) => passed).join(", ")});`,
  );
}

/** Since TypeScript 5.5, a function with no written result may narrow its argument. */
function inferredGuardOf(fn: HelperFunction, { analysis }: Tools): string | undefined {
  const { checker, definition } = analysis;
  if (fn.type || definition.project.dialectOf(fn.getSourceFile().fileName).version < 505)
    return undefined;
  const guard = checker.getTypePredicateOfSignature(checker.getSignatureFromDeclaration(fn)!);
  return guard && checker.typePredicateToString(guard, fn, ts.TypeFormatFlags.NoTruncation);
}

export function exportOf(statement: ts.Node): string {
  return isExported(statement) ? "export " : "";
}

function overridesOf(split: Split, planned: PlannedHelper, result: Code, tools: Tools): Overrides {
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

  const cellOf = ({ clause, statements }: Branch): Cell => {
    const isUsed = passed.map(({ name }) => uses(statements, name.getText()));
    const names = passed
      .slice(0, isUsed.lastIndexOf(true) + 1)
      .map((each, index) => spread(each) + (isUsed[index] ? "" : "_") + each.name.getText());
    const [only, second] = statements;
    const value = only && !second && ts.isReturnStatement(only) ? only.expression : undefined;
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
      code: code`${isAsync(fn) && "async "}(${names.join(", ")}) => ${body}`,
      span: isOwn ? spanOf(clause) : { start: clause.getStart(), end: clause.expression.end },
      comments: [...commentsOf(clause), ...(isShort ? commentsOf(only!) : [])].filter(
        (comment, index, all) =>
          !/falls?[ -]?through/i.test(comment) && all.indexOf(comment) === index,
      ),
    };
  };
  return {
    type: [typeParametersOf(fn, tools), list("(", declared, ")"), " => ", result],
    arguments: passed.map((each) =>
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

function statementsOf(
  statements: readonly ts.Statement[],
  { helper }: PlannedHelper,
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
  return lines(...rendered, givesValue && !ends(last) && !neverReturns && fallsOff);
}

function commentsOf(node: ts.Node): string[] {
  const { text } = node.getSourceFile();
  const after = ts.isSwitchStatement(node) ? undefined : commentAfter(node);
  return [...commentsBefore(node), ...(after ? [after] : [])].map((span) =>
    commentSource(text, span),
  );
}

/** A doc comment without the `@param` of the parameter that is now `this`. */
function withoutParameter(comment: string, parameter: string): string {
  if (!comment.startsWith("/**")) return comment;
  const isOwn = (text: string): boolean =>
    text.replace(/^\{.*?\}\s*/, "").split(/\s/)[0] === parameter;
  const rest = tagsIn(comment)
    .filter(({ name, text }) => name === "param" && isOwn(text))
    .reduceRight(withoutTag, comment);
  return isEmptyDoc(rest) ? "" : rest;
}

/** Reads a helper that only sorts members into yes and no, so that each member can give its own answer. */
import ts from "typescript";
import type { Definition } from "../../2-read/definition.ts";
import type { Helper } from "../../2-read/helpers.ts";
import type { Member } from "../../base/model/model.ts";
import {
  bareValue,
  contains,
  hasModifier,
  isExhaustiveCheck,
  isExported,
  soleConstant,
  withoutParentheses,
} from "../../base/syntax/nodes.ts";
import type { Sorting } from "../site/plan.ts";

/** What code gives for one value. `undefined` is anything but a plain yes or no. */
type Answer = boolean | undefined;

export function sortingOf(
  helper: Helper,
  meetsUnknown: boolean,
  definition: Definition,
): Sorting | undefined {
  const { fn, subject, accepts } = helper;
  const isPlain =
    fn.parameters.length === 1 && accepts.isWhole && !subject.model.flags && !fn.typeParameters;
  if (!isPlain || fn.asteriskToken || hasModifier(fn, ts.SyntaxKind.AsyncKeyword)) return undefined;
  const reader = new Reader(helper, definition);
  const members = new Map<Member, boolean>();
  for (const member of subject.model.members) {
    const answer = reader.answerFor(member);
    if (answer === undefined) return undefined;
    members.set(member, answer);
  }
  const otherwise = reader.answerFor(undefined);
  const decides =
    contains(fn.body, (node) => !!definition.types.memberNamedBy(node)) || reader.lists.size > 0;
  return decides && (otherwise !== undefined || !meetsUnknown)
    ? { members, otherwise, lists: [...reader.lists] }
    : undefined;
}

class Reader {
  /** The constants that only this helper searches. */
  readonly lists = new Set<ts.Statement>();
  readonly #helper: Helper;
  readonly #definition: Definition;
  /** `undefined` for a value that is no member. */
  #value: Member | undefined;

  constructor(helper: Helper, definition: Definition) {
    this.#helper = helper;
    this.#definition = definition;
  }

  answerFor(value: Member | undefined): Answer {
    this.#value = value;
    const { body } = this.#helper.fn;
    const result = ts.isBlock(body) ? this.#run(body.statements) : this.#test(body);
    return typeof result === "boolean" ? result : undefined;
  }

  /** `on` where the statements end without returning. */
  #run(statements: readonly ts.Statement[]): Answer | "on" {
    for (const node of statements) {
      const result = this.#step(node);
      if (result !== "on") return result;
    }
    return "on";
  }

  #step(node: ts.Statement): Answer | "on" {
    if (ts.isReturnStatement(node)) return node.expression && this.#test(node.expression);
    if (ts.isBlock(node)) return this.#run(node.statements);
    if (ts.isIfStatement(node)) {
      const test = this.#test(node.expression);
      const branch = test ? node.thenStatement : node.elseStatement;
      return test === undefined ? test : branch ? this.#step(branch) : "on";
    }
    if (!ts.isSwitchStatement(node)) return isExhaustiveCheck(node) ? "on" : undefined;
    const { clauses } = node.caseBlock;
    const named = clauses.map((each) => ts.isCaseClause(each) && this.#member(each.expression));
    if (!this.#isValue(node.expression) || named.includes(undefined)) return undefined;
    const start = named.includes(this.#value) ? named.indexOf(this.#value) : named.indexOf(false);
    const rest = start < 0 ? [] : clauses.slice(start).flatMap((each) => each.statements);
    const end = rest.findIndex(ts.isBreakStatement);
    return this.#run(end < 0 ? rest : rest.slice(0, end));
  }

  #test(expression: ts.Expression): Answer {
    const node = withoutParentheses(expression);
    if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword)
      return node.kind === ts.SyntaxKind.TrueKeyword;
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
      const inner = this.#test(node.operand);
      return inner === undefined ? inner : !inner;
    }
    if (ts.isCallExpression(node)) return this.#search(node);
    if (!ts.isBinaryExpression(node)) return undefined;
    const { left, right } = node;
    const operator = node.operatorToken.getText();
    if (operator === "&&" || operator === "||") {
      const first = this.#test(left);
      return first === (operator === "&&") ? this.#test(right) : first;
    }
    const member = this.#isValue(left)
      ? this.#member(right)
      : this.#isValue(right) && this.#member(left);
    return member && /^[!=]==$/.test(operator)
      ? (member === this.#value) === (operator === "===")
      : undefined;
  }

  /** `[E.A, E.B].includes(e)` or `SOME.has(e)`. */
  #search({ expression, arguments: [sought, from] }: ts.CallExpression): Answer {
    const isSearch =
      ts.isPropertyAccessExpression(expression) && /^(includes|has)$/.test(expression.name.text);
    if (!isSearch || !sought || from || !this.#isValue(sought)) return undefined;
    let list = bareValue(expression.expression);
    const { types, references } = this.#definition;
    const statement = ts.isIdentifier(list)
      ? types.symbolAt(list)?.valueDeclaration?.parent.parent
      : undefined;
    const constant = statement && soleConstant(statement);
    if (constant) {
      const isOwn =
        statement.parent === this.#helper.statement.parent &&
        ts.isSourceFile(statement.parent) &&
        !isExported(statement);
      if (!isOwn || references.to(constant.name).length > 1) return undefined;
      this.lists.add(statement as ts.Statement);
      list = bareValue(constant.initializer);
    }
    if (ts.isNewExpression(list) && list.expression.getText() === "Set" && list.arguments?.[0])
      list = bareValue(list.arguments[0]);
    const named = ts.isArrayLiteralExpression(list)
      ? list.elements.map((each) => this.#member(each))
      : [undefined];
    return named.includes(undefined) ? undefined : named.includes(this.#value);
  }

  #isValue(node: ts.Expression): boolean {
    return withoutParentheses(node).getText() === this.#helper.receiver.name.text;
  }

  #member(node: ts.Expression): Member | undefined {
    const named = this.#definition.types.memberNamedBy(node);
    return named?.subject === this.#helper.subject ? named.member : undefined;
  }
}

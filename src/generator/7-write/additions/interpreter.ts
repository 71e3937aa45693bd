/** Works out code that has no effects. It gives `undefined` for whatever it is not sure of. */
import ts from "typescript";
import { evaluate } from "../../2-read/evaluate.ts";
import type { Helper } from "../../2-read/helpers.ts";
import type { Analysis } from "../../5-analyse/site/analysis.ts";
import { isMemberConstant, type Constant, type Member } from "../../base/model/model.ts";
import { bareValue, isConst } from "../../base/syntax/nodes.ts";
import { isAsync } from "./functions.ts";
import {
  areSame,
  concatenated,
  isList,
  isTruthy,
  operate,
  rawValueOf,
  type Known,
} from "./operators.ts";

const { SyntaxKind } = ts;

/** These end a recursion, and constants that name each other. */
const MAX_DEPTH = 200;
const MAX_STEPS = 100_000;

const GLOBALS = new Map<string, Constant>([
  ["undefined", null],
  ["Infinity", Infinity],
  ["NaN", NaN],
]);

/** How a statement ends. */
type Outcome = "next" | "break" | { readonly result: Known };

const UNSURE: Outcome = { result: undefined };

/** The clause of each member, so that a long switch is read once and not once a member. */
const CLAUSES = new WeakMap<ts.SwitchStatement, Map<Member | undefined, number>>();

export class Interpreter {
  readonly #analysis: Analysis;
  #locals = new Map<ts.Node, Constant>();
  #depth = 0;
  #steps = 0;

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
  }

  call({ fn, receiver }: Helper, argument: Constant): Known {
    if (fn.parameters.length > 1 || fn.asteriskToken || isAsync(fn)) return undefined;
    const outer = this.#locals;
    this.#locals = new Map([[receiver, argument]]);
    const outcome = ts.isBlock(fn.body) ? this.#run(fn.body) : { result: this.value(fn.body) };
    this.#locals = outer;
    return typeof outcome === "string" ? null : outcome.result;
  }

  value(node: ts.Node): Known {
    if (!ts.isExpression(node) || this.#depth > MAX_DEPTH || ++this.#steps > MAX_STEPS)
      return undefined;
    this.#depth++;
    const bare = bareValue(node);
    const result = evaluate(bare) ?? this.#compound(bare);
    this.#depth--;
    return result;
  }

  #compound(node: ts.Expression): Known {
    const analysis = this.#analysis;
    if (node.kind === SyntaxKind.NullKeyword) return null;
    if (node.kind === SyntaxKind.TrueKeyword) return true;
    if (node.kind === SyntaxKind.FalseKeyword) return false;
    if (ts.isNonNullExpression(node)) return this.value(node.expression);
    if (ts.isIdentifier(node)) return this.#named(node);
    if (ts.isBinaryExpression(node)) return this.#binary(node);
    if (ts.isArrayLiteralExpression(node)) {
      const parts = node.elements.map((each) =>
        ts.isSpreadElement(each) ? this.value(each.expression) : [this.value(each)],
      );
      const items = parts.flatMap((part) => (Array.isArray(part) ? part : [undefined]));
      return items.every((item) => item !== undefined) ? items : undefined;
    }
    if (ts.isConditionalExpression(node)) {
      const test = this.#test(node.condition);
      return test === undefined ? undefined : this.value(test ? node.whenTrue : node.whenFalse);
    }
    if (ts.isPrefixUnaryExpression(node)) {
      if (node.operator === SyntaxKind.MinusToken)
        return operate(SyntaxKind.AsteriskToken, -1, this.value(node.operand), analysis);
      const test = node.operator === SyntaxKind.ExclamationToken ? this.#test(node.operand) : null;
      return typeof test === "boolean" ? !test : undefined;
    }
    if (ts.isTemplateExpression(node)) {
      const spans = node.templateSpans.flatMap(({ expression, literal }) => [
        rawValueOf(this.value(expression), analysis),
        literal.text,
      ]);
      return concatenated([node.head.text, ...spans]);
    }
    const member = analysis.types.memberNamedBy(node)?.member;
    if (member) return { members: [member] };
    if (ts.isPropertyAccessExpression(node)) {
      const cell = this.#cell(node.expression, node.name.text);
      if (cell !== undefined) return cell === null && !node.questionDotToken ? undefined : cell;
      const owner = node.name.text === "length" ? this.value(node.expression) : undefined;
      return isList(owner) || typeof owner === "string" ? owner.length : undefined;
    }
    const cell = this.#cell(node, undefined);
    return cell === undefined && ts.isCallExpression(node) ? this.#called(node) : cell;
  }

  #test(node: ts.Expression): boolean | undefined {
    return isTruthy(this.value(node), this.#analysis);
  }

  #named(name: ts.Identifier): Known {
    const { types, definition } = this.#analysis;
    const declaration = types.symbolAt(name)?.valueDeclaration;
    if (declaration && this.#locals.has(declaration)) return this.#locals.get(declaration);
    if (declaration?.getSourceFile() !== name.getSourceFile()) {
      const type = types.typeAt(name);
      return type.isStringLiteral() || type.isNumberLiteral() ? type.value : GLOBALS.get(name.text);
    }
    if (!ts.isVariableDeclaration(declaration) || !isConst(declaration)) return undefined;
    if (!ts.isIdentifier(declaration.name)) return undefined;
    const value = declaration.initializer && this.value(declaration.initializer);
    if (!isList(value) || !types.typeAt(declaration.name).getProperty("push")) return value;
    const isRead = ({ parent }: ts.Node): boolean =>
      ts.isSpreadElement(parent) ||
      ts.isPropertyAssignment(parent) ||
      (ts.isPropertyAccessExpression(parent) && parent.name.text === "includes");
    return definition.references.to(declaration.name).every(isRead) ? value : undefined;
  }

  #binary({ left, operatorToken: { kind }, right }: ts.BinaryExpression): Known {
    const first = this.value(left);
    if (kind === SyntaxKind.QuestionQuestionToken)
      return first === null ? this.value(right) : first;
    if (kind !== SyntaxKind.AmpersandAmpersandToken && kind !== SyntaxKind.BarBarToken)
      return operate(kind, first, this.value(right), this.#analysis);
    const test = isTruthy(first, this.#analysis);
    if (test === undefined) return undefined;
    return test === (kind === SyntaxKind.BarBarToken) ? first : this.value(right);
  }

  /** `TABLE[key]` or `TABLE.get(key)`, or a property of that row. */
  #cell(row: ts.Expression, property: string | undefined): Known {
    if (ts.isNonNullExpression(row)) return this.#cell(row.expression, property);
    const callee = ts.isCallExpression(row) && row.expression;
    const isGet = callee && ts.isPropertyAccessExpression(callee) && callee.name.text === "get";
    const [name, key] = ts.isElementAccessExpression(row)
      ? [row.expression, row.argumentExpression]
      : isGet
        ? [callee.expression, row.arguments[0]]
        : [];
    const declaration = name && this.#analysis.types.symbolAt(name)?.valueDeclaration;
    const planned = [...this.#analysis.plan.folds.values()]
      .flatMap(({ tables }) => tables)
      .find(({ table }) => table.declaration === declaration);
    const field = planned?.fields.find((each) => each.property === property);
    const found = field && key && this.value(key);
    if (!field || !isMemberConstant(found) || found.members.length > 1) return undefined;
    const [member] = found.members;
    if (member && planned?.table.subject.byName.get(member.name) !== member) return undefined;
    const cell = member && field.cells.get(member);
    return cell ? this.value(cell.value) : null;
  }

  /** Another helper, or `includes` on a list. */
  #called({ expression, arguments: [first, second] }: ts.CallExpression): Known {
    const argument = first && !second ? this.value(first) : undefined;
    if (argument === undefined) return undefined;
    const planned = this.#analysis.plan.helperUses.get(expression);
    if (planned) return this.call(planned.helper, argument);
    if (!ts.isPropertyAccessExpression(expression) || expression.name.text !== "includes")
      return undefined;
    const items = this.value(expression.expression);
    if (!isList(items) || Number.isNaN(argument)) return undefined;
    const matches = items.map((item) => areSame(item, argument, this.#analysis));
    return matches.includes(undefined) ? undefined : matches.includes(true);
  }

  #run(node: ts.Statement): Outcome {
    if (ts.isBlock(node)) return this.#runAll(node.statements);
    if (ts.isSwitchStatement(node)) return this.#switch(node);
    if (ts.isBreakStatement(node) && !node.label) return "break";
    if (ts.isReturnStatement(node))
      return { result: node.expression ? this.value(node.expression) : null };
    if (ts.isIfStatement(node)) {
      const test = this.#test(node.expression);
      const branch = test ? node.thenStatement : node.elseStatement;
      return test === undefined ? UNSURE : branch ? this.#run(branch) : "next";
    }
    if (!ts.isVariableStatement(node)) return UNSURE;
    for (const declaration of node.declarationList.declarations) {
      const value = declaration.initializer && this.value(declaration.initializer);
      if (value === undefined || !ts.isIdentifier(declaration.name)) return UNSURE;
      this.#locals.set(declaration, value);
    }
    return "next";
  }

  #runAll(statements: readonly ts.Statement[]): Outcome {
    for (const statement of statements) {
      const outcome = this.#run(statement);
      if (outcome !== "next") return outcome;
    }
    return "next";
  }

  #switch(node: ts.SwitchStatement): Outcome {
    const { clauses } = node.caseBlock;
    const subject = this.value(node.expression);
    const places = CLAUSES.get(node) ?? this.#placesOf(node);
    if (!places || !isMemberConstant(subject) || subject.members.length > 1) return UNSURE;
    const start = places.get(subject.members[0]) ?? places.get(undefined) ?? clauses.length;
    for (let index = start; index < clauses.length; index++) {
      const outcome = this.#runAll(clauses[index]!.statements);
      if (outcome !== "next") return outcome === "break" ? "next" : outcome;
    }
    return "next";
  }

  /** The `default` clause is under `undefined`. A case that is no member gives no places. */
  #placesOf(node: ts.SwitchStatement): Map<Member | undefined, number> | undefined {
    const places = new Map<Member | undefined, number>();
    for (const [index, clause] of node.caseBlock.clauses.entries()) {
      const isCase = ts.isCaseClause(clause);
      const member = isCase
        ? this.#analysis.types.memberNamedBy(clause.expression)?.member
        : undefined;
      if (isCase && !member) return undefined;
      if (!places.has(member)) places.set(member, index);
    }
    CLAUSES.set(node, places);
    return places;
  }
}

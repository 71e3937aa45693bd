/** Reads the expressions of one function into the model, or throws `Untranslatable`. */
import ts from "typescript";
import * as build from "../../../behaviour/build.ts";
import { isSimple, nodesIn } from "../../../behaviour/flow.ts";
import type { Expression, Type } from "../../../behaviour/model.ts";
import { supportWith, type SupportName } from "../../../behaviour/typescript-support.ts";
import { alternativesOf, NULLISH } from "../../2-read/enum-types.ts";
import { evaluate } from "../../2-read/evaluate.ts";
import { bareValue, dottedName, isAssignment, isInside } from "../../base/syntax/nodes.ts";
import { made, methodCall, millisOf, supportCall } from "./calls.ts";
import type { Catalogue } from "./catalogue.ts";
import { comparison, logical } from "./comparisons.ts";
import { coerced, spelt, truthy, unified, whereThere } from "./conversions.ts";
import { SetReader } from "./flag-sets.ts";
import { allMembers, reverseName, tableRead } from "./members.ts";
import { NumberReader } from "./numbers.ts";
import { refuse } from "./refusal.ts";

const { SyntaxKind } = ts;
const { DOUBLE, INT, STRING, literal } = build;

const NUMBERS = new Map<string | undefined, number>(
  Object.entries({
    Infinity,
    NaN,
    "Math.PI": Math.PI,
    "Math.E": Math.E,
    "Number.EPSILON": Number.EPSILON,
    "Number.MAX_SAFE_INTEGER": Number.MAX_SAFE_INTEGER,
  }),
);

type Declaration = ts.ParameterDeclaration | ts.VariableDeclaration | ts.BindingElement;

export class ExpressionReader {
  readonly catalogue: Catalogue;
  /** What each parameter and local stands for. */
  readonly variables = new Map<ts.Node | undefined, Expression>();
  /** The constants that hold a table's row, each with the read of it. */
  readonly rows = new Map<ts.Node | undefined, ts.Expression>();
  readonly sets = new SetReader(this);
  readonly #scopes: { name: string; scope: ts.Node; isMutable: boolean }[] = [];
  readonly #known = new Map<ts.Node, Expression | undefined>();
  readonly #assumed = new Set<Expression>();
  readonly #numbers = new NumberReader(this);

  constructor(catalogue: Catalogue) {
    this.catalogue = catalogue;
  }

  declarationOf(name: ts.Node): ts.Node | undefined {
    return this.catalogue.analysis.types.symbolAt(name)?.valueDeclaration;
  }

  typeAt(node: ts.Node): Type {
    const { analysis, types } = this.catalogue;
    return types.declared(undefined, analysis.types.typeAt(node), node);
  }

  /** Gives its name, which no variable around it or within its reach has. */
  bind(declaration: Declaration, type: Type, isMutable: boolean): string {
    if (!ts.isIdentifier(declaration.name)) return refuse(declaration);
    const scope = ts.findAncestor(
      declaration,
      (each) => ts.isBlock(each) || ts.isCaseBlock(each) || ts.isFunctionLike(each),
    )!;
    const near = this.#scopes.filter(
      (each) => isInside(each.scope, scope) || isInside(scope, each.scope),
    );
    let name = declaration.name.text;
    for (let count = 2; near.some((each) => each.name === name); count++)
      name = `${declaration.name.text}${count}`;
    this.#scopes.push({ name, scope, isMutable });
    this.variables.set(declaration, { kind: "variable", name, type });
    return name;
  }

  isMutable(name: string): boolean {
    return this.#scopes.some((each) => each.name === name && each.isMutable);
  }

  as(type: Type, node: ts.Expression): Expression {
    const value = type.isNullable ? this.maybe(node) : this.read(node);
    const bare = value.type.kind === "enum" && type.kind !== "enum" ? this.primitive(node) : value;
    const isBits = value.type.kind === "flags" && build.isNumber(type);
    return (
      coerced(bare, type) ??
      refuse(node, isBits ? "it reckons with a set of flags as a number" : undefined)
    );
  }

  /** A value that is there, with a member's value in place of the member. */
  primitive(node: ts.Expression): Expression {
    const value = this.read(node);
    if (value.type.isNullable) return refuse(node);
    return value.type.kind === "enum" ? this.catalogue.valueOf(value, node) : value;
  }

  required(node: ts.Expression): Expression {
    return build.present(this.read(node));
  }

  /** Whether it is truthy. */
  test(written: ts.Expression): Expression {
    const node = bareValue(written);
    const operator = ts.isBinaryExpression(node) ? node.operatorToken.getText() : "";
    if (ts.isBinaryExpression(node) && /^(&&|\|\|)$/.test(operator))
      return build.binary(this.test(node.left), operator, this.test(node.right));
    const value = this.maybe(node);
    if (value.type.kind === "flags") this.sets.checkWhole(value.type, node);
    const isFalsy =
      value.type.kind === "enum" && this.catalogue.types.subjectOf(value.type)?.hasFalsyMember;
    return truthy(isFalsy ? this.primitive(node) : value) ?? refuse(node);
  }

  text(node: ts.Expression): Expression {
    return spelt(this.primitive(node)) ?? refuse(node);
  }

  /** The argument, if the node calls that function of an import. */
  supported(written: ts.Expression, name: SupportName): ts.Expression | undefined {
    const node = bareValue(written);
    return ts.isCallExpression(node) && this.#support(node) === name
      ? node.arguments[0]
      : undefined;
  }

  #support({ expression }: ts.CallExpression): SupportName | undefined {
    const declaration = this.declarationOf(expression);
    if (!declaration || !ts.isFunctionDeclaration(declaration) || !declaration.name)
      return undefined;
    return supportWith(
      declaration.getSourceFile().text.slice(declaration.name.end, declaration.end),
    );
  }

  read(written: ts.Expression): Expression {
    const node = bareValue(written);
    // One that is known but not read yet is a constant that names itself.
    if (this.#known.has(node)) return this.#known.get(node) ?? refuse(node);
    this.#known.set(node, undefined);
    const value = this.#narrowed(this.#form(node) ?? refuse(node), node);
    this.#known.set(node, value);
    return value;
  }

  /** For code that asks whether it is there. A table's type may promise a row that it lacks. */
  maybe(node: ts.Expression): Expression {
    const value = this.read(node);
    return value.kind === "not-null" && this.#assumed.has(value) ? value.operand : value;
  }

  /** Where the checker knows that a nullable value is there. */
  #narrowed(value: Expression, node: ts.Expression): Expression {
    const { analysis } = this.catalogue;
    if (!value.type.isNullable || !isSimple(value) || value.kind === "literal") return value;
    if (alternativesOf(analysis.types.typeAt(node)).some(({ flags }) => flags & NULLISH))
      return value;
    const isTested = analysis.types.typeAt(node) !== analysis.types.declaredTypeAt(node);
    // Other compilers do not follow all that this one does: an assignment, or an index that may miss.
    const isFollowed = isTested && !(value.kind === "variable" && this.isMutable(value.name));
    const type = build.nullable(value.type, false);
    const there: Expression = { kind: isFollowed ? "narrowed" : "not-null", operand: value, type };
    if (!isTested) this.#assumed.add(there);
    return there;
  }

  #form(node: ts.Expression): Expression | undefined {
    const { analysis, types } = this.catalogue;
    const constant = NUMBERS.get(dottedName(node)) ?? evaluate(node);
    const isWrittenOut = ts.isBinaryExpression(node) && typeof constant === "number";
    if (typeof constant === "bigint" && constant !== BigInt.asIntN(64, constant)) return undefined;
    if (constant !== undefined && !(isWrittenOut && /^[-+*]$/.test(node.operatorToken.getText())))
      return literal(constant);
    if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword)
      return literal(node.kind === SyntaxKind.TrueKeyword);
    if (node.kind === SyntaxKind.NullKeyword || dottedName(node) === "undefined")
      return build.nothing(STRING);
    const named = analysis.types.memberNamedBy(node);
    if (named) {
      const { subject, member } = named;
      const bits = subject.model.flags && { bits: BigInt(member.value) };
      return { kind: "member", name: member.name, ...bits, type: types.ofEnum(subject, node) };
    }
    const cell = tableRead(node, this);
    if (cell) return cell;
    if (ts.isIdentifier(node)) return this.#named(node);
    if (ts.isNonNullExpression(node)) return this.required(node.expression);
    if (ts.isElementAccessExpression(node)) return reverseName(node, this);
    if (ts.isPropertyAccessExpression(node)) return this.#property(node);
    if (ts.isCallExpression(node)) return this.#call(node);
    if (ts.isNewExpression(node)) return made(node, this);
    if (ts.isArrayLiteralExpression(node)) return this.#array(node);
    if (ts.isBinaryExpression(node)) return this.#binary(node);
    if (ts.isTemplateExpression(node)) {
      const spans = node.templateSpans.map((span) => [
        this.text(span.expression),
        literal(span.literal.text),
      ]);
      return build.text(literal(node.head.text), ...spans.flat());
    }
    if (ts.isConditionalExpression(node)) {
      const branches = unified(this.read(node.whenTrue), this.read(node.whenFalse));
      return branches && build.conditional(this.test(node.condition), ...branches);
    }
    if (!ts.isPrefixUnaryExpression(node)) return undefined;
    return node.operator === SyntaxKind.ExclamationToken
      ? build.not(this.test(node.operand))
      : this.#numbers.prefix(node);
  }

  #named(name: ts.Node): Expression | undefined {
    const declaration = this.declarationOf(name);
    const value = this.variables.get(declaration) ?? this.catalogue.constantAt(declaration);
    if (!value || !("getText" in value)) return value;
    const found = this.read(value);
    // It was worked out once, and would now be at each use.
    for (const each of nodesIn(found))
      if (each.kind === "invoke" || (each.kind === "call" && each.name === "now")) return undefined;
    const constant = (declaration as ts.VariableDeclaration).name.getText();
    return found.kind === "literal" && found.value !== null ? { ...found, constant } : found;
  }

  #property(node: ts.PropertyAccessExpression): Expression | undefined {
    if (this.catalogue.analysis.types.enumNamedBy(node.expression)) return this.#named(node);
    if (!/^(length|size)$/.test(node.name.text)) return undefined;
    return this.#on(node, (owner) => {
      if (owner.type.kind === "string") return build.call("length", INT, owner);
      return "item" in owner.type ? build.call("size", INT, owner) : refuse(node);
    });
  }

  /** What `use` makes of the owner in `owner.name` or `owner?.name`. */
  #on(
    node: ts.PropertyAccessExpression,
    use: (owner: Expression) => Expression,
  ): Expression | undefined {
    const owner = node.questionDotToken ? this.maybe(node.expression) : this.read(node.expression);
    if (owner.type.kind === "enum") return use(this.primitive(node.expression));
    if (!owner.type.isNullable) return use(owner);
    if (!ts.isOptionalChain(node)) return undefined;
    // A later link of the same chain.
    if (owner.kind === "conditional" && build.isLiteral(owner.whenTrue, null)) {
      const result = owner.whenFalse.type.isNullable ? undefined : use(owner.whenFalse);
      return result && build.conditional(owner.test, build.nothing(result.type), result);
    }
    return whereThere(owner, use);
  }

  #call(node: ts.CallExpression): Expression | undefined {
    const { expression: callee, arguments: passed } = node;
    if (node.questionDotToken || passed.some(ts.isSpreadElement)) return undefined;
    const support = this.#support(node);
    if (support) return supportCall(support, node, this);
    const found =
      this.catalogue.callOf(node, this) ?? allMembers(node, this) ?? this.#numbers.call(node);
    if (found) return found;
    if (dottedName(callee) === "Date.now") return millisOf(build.call("now", build.INSTANT));
    if (dottedName(callee) === "String" && passed[0]) return build.text(this.text(passed[0]));
    if (dottedName(callee) === "Boolean" && passed[0]) return this.test(passed[0]);
    if (!ts.isPropertyAccessExpression(callee)) return undefined;
    if (ts.isIdentifier(callee.expression) && !this.#named(callee.expression)) return undefined;
    if (callee.name.text === "toString" && !passed[0])
      return build.text(this.text(callee.expression));
    return this.#on(callee, (receiver) => methodCall(node, callee.name.text, receiver, this));
  }

  #array({ elements }: ts.ArrayLiteralExpression): Expression | undefined {
    const [first, second] = elements;
    if (first && !second && ts.isSpreadElement(first)) {
      const source = this.read(first.expression);
      const isSearched = ts.isPropertyAccessExpression(first.parent.parent);
      return "item" in source.type && (isSearched || source.type.kind === "list")
        ? source
        : undefined;
    }
    const kinds = elements.map((each) => this.read(each).type);
    const item = kinds.some(({ kind }) => kind === "double") ? DOUBLE : (kinds[0] ?? STRING);
    if (item.isNullable || "item" in item || item.kind === "instant") return undefined;
    const items = elements.map((each) => this.as(item, each));
    return { kind: "list", items, type: { kind: "list", item } };
  }

  #binary(node: ts.BinaryExpression): Expression | undefined {
    const operator = node.operatorToken.getText();
    if (/^(&&|\|\||\?\?)$/.test(operator)) return logical(node, operator, this);
    if (/^([=!]==?|[<>]=?)$/.test(operator))
      return comparison(node.left, operator, node.right, this);
    if (isAssignment(node)) return undefined;
    const set = this.sets.operation(node);
    if (set) return set;
    const sides = [node.left, node.right];
    return operator === "+" && sides.some((each) => this.primitive(each).type.kind === "string")
      ? build.text(...sides.map((each) => this.text(each)))
      : this.#numbers.binary(node);
  }
}

/** Writes an expression of the definition as C#, or throws `Untranslatable` if it would differ. */
import ts from "typescript";
import type { Framework } from "../../6-emit/csharp/framework.ts";
import { assignment } from "../../6-emit/csharp/layout.ts";
import type { Scope } from "../../6-emit/csharp/names.ts";
import type { Neighbours } from "../../6-emit/csharp/other-types.ts";
import type { Code } from "../../base/model/code.ts";
import { bareValue, isConst } from "../../base/syntax/nodes.ts";
import { translateCall } from "./calls.ts";
import { Untranslatable } from "../../7-write/behaviour/refusal.ts";
import {
  areAlike,
  constantOf,
  infix,
  isNumber,
  type Kind,
  levelOf,
  planOf,
  type Typed,
  typeText,
  within,
} from "./typed.ts";

/** It serves one class, and gathers the static fields that its code needs. */
export class Translator {
  /** By the declaration of each parameter and local constant. */
  readonly variables: Map<ts.Node, Typed> = new Map();
  readonly checker: ts.TypeChecker;
  readonly net: Framework;
  readonly scope: Scope;
  /** What `this` is. */
  self: Typed | undefined;
  readonly #file: Neighbours;
  readonly #fields = new Map<string, { readonly name: string; readonly type: string }>();
  readonly #reading = new Set<ts.Node>();

  constructor(checker: ts.TypeChecker, file: Neighbours, scope: Scope) {
    this.checker = checker;
    this.scope = scope;
    this.net = file.net(scope);
    this.#file = file;
  }

  get fields(): Code[] {
    return [...this.#fields].map(([value, { name, type }]) =>
      assignment(`private static readonly ${type} ${name}`, value),
    );
  }

  field(wanted: string, type: string, value: string): string {
    const name = `${wanted}${this.scope.has(wanted) ? this.#fields.size + 1 : ""}`;
    if (!this.#fields.has(value)) this.#fields.set(value, { name: this.scope.claim(name), type });
    return this.#fields.get(value)!.name;
  }

  /** What a name stands for, if it is a constant at the top of its file. */
  initializerOf(node: ts.Expression): ts.Expression | undefined {
    const declaration = this.checker.getSymbolAtLocation(node)?.valueDeclaration;
    const isTop =
      declaration &&
      ts.isVariableDeclaration(declaration) &&
      ts.isSourceFile(declaration.parent.parent.parent);
    return isTop && isConst(declaration) ? declaration.initializer : undefined;
  }

  as(kind: Kind, node: ts.Expression): string {
    const found = typeof kind === "string" ? this.primitive(node) : this.translate(node);
    if (found.isOptional || !areAlike(found.kind, kind)) throw new Untranslatable(node);
    return found.text;
  }

  /** An expression that is there, and is not wrapped in a value object. */
  primitive(node: ts.Expression): Typed {
    const found = this.translate(node);
    if (found.isOptional) throw new Untranslatable(node);
    const wraps = typeof found.kind === "object" && "wraps" in found.kind && found.kind.wraps;
    return wraps ? { text: `${within(found)}.Value`, kind: wraps } : found;
  }

  /** Whether it is truthy. */
  test(written: ts.Expression): Typed {
    const node = bareValue(written);
    const operator = ts.isBinaryExpression(node) ? node.operatorToken.getText() : "";
    if (ts.isBinaryExpression(node) && /^(&&|\|\|)$/.test(operator))
      return infix(this.test(node.left), operator, this.test(node.right), "bool");
    const found = this.translate(node);
    if (found.kind === "string")
      return { text: `!string.IsNullOrEmpty(${found.text})`, kind: "bool", level: levelOf("!") };
    if (found.kind !== "bool") throw new Untranslatable(node);
    return found.isOptional ? infix(found, "==", constantOf(true), "bool") : found;
  }

  predicate(node: ts.Expression, kind: Kind): string {
    const [parameter, other] = ts.isArrowFunction(node) ? node.parameters : [];
    if (
      !ts.isArrowFunction(node) ||
      ts.isBlock(node.body) ||
      !parameter ||
      other ||
      !ts.isIdentifier(parameter.name)
    )
      throw new Untranslatable(node);
    const text = this.scope.claim(parameter.name.text);
    this.variables.set(parameter, { text, kind });
    return `${text} => ${this.test(node.body).text}`;
  }

  translate(written: ts.Expression): Typed {
    const node = bareValue(written);
    const found = this.#narrowed(this.#form(node), node);
    if (!found) throw new Untranslatable(node);
    return found;
  }

  /** Where the compiler knows that an optional value is there. */
  #narrowed(found: Typed | undefined, node: ts.Expression): Typed | undefined {
    if (!found?.isOptional) return found;
    const type = this.checker.getTypeAtLocation(node);
    if (type !== this.checker.getNonNullableType(type)) return found;
    const isStruct = typeof found.kind === "string" && found.kind !== "string";
    return { text: `${within(found)}!${isStruct ? ".Value" : ""}`, kind: found.kind };
  }

  #form(node: ts.Expression): Typed | undefined {
    const { SyntaxKind } = ts;
    if (ts.isStringLiteralLike(node)) return constantOf(node.text);
    if (ts.isNumericLiteral(node)) return constantOf(Number(node.text));
    if (ts.isBigIntLiteral(node)) return constantOf(BigInt(node.text.slice(0, -1)));
    if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword)
      return constantOf(node.kind === SyntaxKind.TrueKeyword);
    if (
      node.kind === SyntaxKind.NullKeyword ||
      (ts.isIdentifier(node) && node.text === "undefined")
    )
      return { text: "null", kind: "null" };
    if (node.kind === SyntaxKind.ThisKeyword) return this.self;
    if (ts.isIdentifier(node)) return this.#named(node);
    if (ts.isPropertyAccessExpression(node)) return this.#property(node);
    if (ts.isCallExpression(node)) return translateCall(node, this);
    if (ts.isBinaryExpression(node)) return this.#binary(node);
    if (ts.isTemplateExpression(node)) {
      const parts = node.templateSpans.flatMap(({ expression, literal }) => [
        this.#asText(expression),
        constantOf(literal.text),
      ]);
      return [constantOf(node.head.text), ...parts]
        .filter(({ text }) => text !== '""')
        .reduce((left, right) => infix(left, "+", right, "string"));
    }
    if (ts.isArrayLiteralExpression(node)) {
      const items = node.elements.map((each) => this.primitive(each));
      const item = items[0]?.kind === "int" ? "double" : items[0]?.kind;
      if (!item || !items.every(({ kind }) => areAlike(kind, item))) return undefined;
      return {
        text: `new ${typeText(item, this.#file.nameOf)}[] { ${items.map(({ text }) => text).join(", ")} }`,
        kind: { item },
      };
    }
    if (ts.isConditionalExpression(node)) {
      const [yes, no] = [this.primitive(node.whenTrue), this.primitive(node.whenFalse)];
      const text = `${within(this.test(node.condition), 1)} ? ${within(yes, 1)} : ${no.text}`;
      return areAlike(yes.kind, no.kind)
        ? { text, kind: yes.kind === "int" ? no.kind : yes.kind, level: 0 }
        : undefined;
    }
    if (!ts.isPrefixUnaryExpression(node)) return undefined;
    const level = levelOf("!");
    if (node.operator === SyntaxKind.ExclamationToken) {
      const test = this.test(node.operand);
      return {
        text: test.level === level ? test.text.slice(1) : `!${within(test)}`,
        kind: "bool",
        level: test.level === level ? undefined : level,
      };
    }
    const operand = this.primitive(node.operand);
    const isSigned = isNumber(operand.kind) || operand.kind === "BigInteger";
    return node.operator === SyntaxKind.MinusToken && isSigned
      ? { ...operand, text: `-${within(operand)}`, level }
      : undefined;
  }

  #named(node: ts.Identifier): Typed | undefined {
    const { checker } = this;
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
    const local = symbol?.valueDeclaration && this.variables.get(symbol.valueDeclaration);
    const value = local ? undefined : this.initializerOf(node);
    if (!value || this.#reading.has(value)) return local;
    this.#reading.add(value);
    try {
      return this.translate(value);
    } finally {
      this.#reading.delete(value);
    }
  }

  #property(node: ts.PropertyAccessExpression): Typed | undefined {
    const name = node.name.text;
    const plan = planOf(this.checker.getSymbolAtLocation(node)?.valueDeclaration, this.#file.plans);
    if (plan)
      return { text: `${this.#file.nameOf(plan)}.${plan.identifiers.get(name)}`, kind: { plan } };
    const owner = this.primitive(node.expression);
    const { kind } = owner;
    if (typeof kind === "object" && "property" in kind) return kind.property(name, within(owner));
    const size =
      kind === "string" ? "Length" : typeof kind === "object" && "item" in kind && "Count";
    return name === "length" && size && !owner.text.startsWith("new ")
      ? { text: `${within(owner)}.${size}`, kind: "int" }
      : undefined;
  }

  #asText(node: ts.Expression): Typed {
    const found = this.primitive(node);
    if (found.kind === "string") return found;
    if (!isNumber(found.kind)) throw new Untranslatable(node);
    return {
      text: `${within(found)}.ToString(${this.net.CultureInfo}.InvariantCulture)`,
      kind: "string",
    };
  }

  #binary(node: ts.BinaryExpression): Typed | undefined {
    const operator = node.operatorToken.getText().replace(/^([=!]=)=$/, "$1");
    const [left, right] = [this.translate(node.left), this.translate(node.right)];
    if (operator === "&&" || operator === "||") {
      const areTests = [left, right].every(({ kind }) => kind === "bool");
      return areTests ? this.test(node) : undefined;
    }
    if (operator === "??")
      return left.isOptional && !right.isOptional && areAlike(left.kind, right.kind)
        ? infix(left, "??", right, left.kind)
        : undefined;
    const isEquality = /^[=!]=$/.test(operator);
    if (isEquality && right.kind === "null") {
      // What is left out is `undefined`, and never `null`.
      const isLoose = node.operatorToken.getText().length === 2;
      const isMeant = left.isOptional && (isLoose || ts.isIdentifier(node.right));
      return isMeant
        ? infix(left, "is", { text: operator === "==" ? "null" : "not null", kind: "null" }, "bool")
        : undefined;
    }
    if (isEquality && typeof left.kind === "string" && areAlike(left.kind, right.kind))
      return infix(left, operator, right, "bool");
    const [a, b] = [this.primitive(node.left), this.primitive(node.right)];
    if (operator === "+" && (a.kind === "string" || b.kind === "string"))
      return infix(this.#asText(node.left), "+", this.#asText(node.right), "string");
    if (!areAlike(a.kind, b.kind)) return undefined;
    if (isEquality)
      return typeof a.kind === "string" || "plan" in a.kind
        ? infix(a, operator, b, "bool")
        : undefined;
    if (!isNumber(a.kind) && a.kind !== "BigInteger") return undefined;
    if (/^[<>]=?$/.test(operator)) return infix(a, operator, b, "bool");
    if (!/^[-+*/%]$/.test(operator)) return undefined;
    // Two of C#'s integers would divide as integers, and overflow.
    const first =
      a.kind === "int" && b.kind === "int"
        ? { text: `(double)${within(a)}`, kind: a.kind, level: levelOf("!") }
        : a;
    return infix(first, operator, b, a.kind === "BigInteger" ? a.kind : "double");
  }
}

/** Reads the body of a function into the model, or throws `Untranslatable`. */
import ts from "typescript";
import {
  binary,
  DOUBLE,
  literal,
  nothing,
  nullable,
  STRING,
  text,
} from "../../../behaviour/build.ts";
import { ends, isSimple } from "../../../behaviour/flow.ts";
import type { Expression, Statement, Type } from "../../../behaviour/model.ts";
import { commentLines } from "../../6-emit/typed/comments.ts";
import { commentAfter, commentsBefore, commentSource } from "../../base/syntax/comments.ts";
import {
  bareValue,
  dottedName,
  isCallOf,
  isExhaustiveCheck,
  isWritten,
} from "../../base/syntax/nodes.ts";
import { coerced } from "./conversions.ts";
import type { ExpressionReader } from "./expressions.ts";
import { cellOf, rowIn } from "./members.ts";
import { refuse } from "./refusal.ts";
import { switchOf } from "./switches.ts";

const ERRORS = new Map<string | undefined, "argument" | "state">([
  ["Error", "state"],
  ["RangeError", "argument"],
  ["TypeError", "argument"],
]);

export class BodyReader {
  readonly expressions: ExpressionReader;
  readonly #result: Type | undefined;

  constructor(expressions: ExpressionReader, result: Type | undefined) {
    this.expressions = expressions;
    this.#result = result;
  }

  body(body: ts.ConciseBody): Statement[] {
    const statements = ts.isBlock(body) ? this.all(body.statements) : this.#returning(body);
    const result = this.#result;
    if (ends(statements) || !result) return statements;
    // The checker has seen that the end is out of reach, by a way that other compilers do not know.
    const end: Statement = result.isNullable
      ? { kind: "return", value: nothing(result) }
      : { kind: "throw", error: "state", message: literal("No case applies") };
    return [...statements, end];
  }

  all(nodes: readonly ts.Statement[]): Statement[] {
    const statements: Statement[] = [];
    for (const node of nodes) {
      if (ends(statements)) break;
      statements.push(...commented(node, this.#statement(node)));
    }
    // What follows a `switch` whose cases all end is its default.
    const at = statements.findIndex(
      (each) =>
        each.kind === "switch" &&
        each.otherwise.length === 0 &&
        each.cases.every(({ body }) => ends(body)),
    );
    const found = statements[at];
    return found?.kind === "switch"
      ? [...statements.slice(0, at), { ...found, otherwise: statements.slice(at + 1) }]
      : statements;
  }

  #block(node: ts.Statement | undefined): Statement[] {
    return this.all(!node ? [] : ts.isBlock(node) ? node.statements : [node]);
  }

  #statement(node: ts.Statement): Statement[] {
    const reader = this.expressions;
    if (ts.isEmptyStatement(node) || isExhaustiveCheck(node)) return [];
    if (ts.isReturnStatement(node)) return this.#returning(node.expression);
    if (ts.isSwitchStatement(node)) return switchOf(node, this);
    if (ts.isVariableStatement(node))
      return node.declarationList.declarations.flatMap((each) => this.#declaration(each));
    if (ts.isExpressionStatement(node)) return [this.#effect(node.expression)];
    if (ts.isThrowStatement(node)) {
      const made = bareValue(node.expression);
      const error = ts.isNewExpression(made) && ERRORS.get(dottedName(made.expression));
      const [message, more] = (ts.isNewExpression(made) && made.arguments) || [];
      if (!error || more) return refuse(made);
      return [
        { kind: "throw", error, message: message ? reader.as(STRING, message) : literal("") },
      ];
    }
    if (!ts.isIfStatement(node)) return refuse(node);
    const test = reader.test(node.expression);
    if (test.kind === "literal")
      return this.#block(test.value ? node.thenStatement : node.elseStatement);
    const [whenTrue, whenFalse] = [
      this.#block(node.thenStatement),
      this.#block(node.elseStatement),
    ];
    return [{ kind: "if", test, whenTrue, whenFalse }];
  }

  #returning(value: ts.Expression | undefined): Statement[] {
    const result = this.#result;
    if (!result)
      return [...(value ? [this.#effect(value)] : []), { kind: "return", value: undefined }];
    return [
      { kind: "return", value: value ? this.expressions.as(result, value) : nothing(result) },
    ];
  }

  #declaration(node: ts.VariableDeclaration): Statement[] {
    const reader = this.expressions;
    const { types, analysis } = reader.catalogue;
    const { name, initializer } = node;
    const row = initializer && rowIn(initializer, reader);
    if (ts.isObjectBindingPattern(name) || (row && row.planned.fields[0]?.property !== undefined))
      return this.#row(node);
    if (!ts.isIdentifier(name)) return refuse(node);

    const isMutable = analysis.definition.references.to(name).some(isWritten);
    const written = node.type && types.declared(node.type, analysis.types.typeAt(node.type), node);
    const found = initializer && reader.maybe(initializer);
    const type = written ?? (isMutable && found?.type.kind === "int" ? DOUBLE : found?.type);
    const value = type && (initializer ? reader.as(type, initializer) : unset(type));
    if (!type || !value) return refuse(node);
    // Only a variable that can change needs a wider type than its value has.
    const own = isMutable ? nullable(value.type, !!type.isNullable) : value.type;
    return [
      {
        kind: "declare",
        name: reader.bind(node, own, isMutable),
        value: { ...value, type: own },
        isMutable,
      },
    ];
  }

  /** A row is no value in other languages, so its properties are read from the member. */
  #row(node: ts.VariableDeclaration): [] {
    const reader = this.expressions;
    const { name, initializer } = node;
    const key = initializer && rowIn(initializer, reader)?.key;
    const member = key && reader.read(key);
    const isFixed =
      member && isSimple(member) && !("name" in member && reader.isMutable(member.name));
    if (!isFixed || !(node.parent.flags & ts.NodeFlags.Const)) return refuse(node);
    reader.rows.set(node, initializer);
    for (const element of ts.isObjectBindingPattern(name) ? name.elements : []) {
      const isPlain =
        ts.isIdentifier(element.name) && !element.initializer && !element.dotDotDotToken;
      const cell =
        isPlain && cellOf(initializer, (element.propertyName ?? element.name).getText(), reader);
      reader.variables.set(element, cell || refuse(element));
    }
    return [];
  }

  #effect(written: ts.Expression): Statement {
    const reader = this.expressions;
    const node = bareValue(written);
    if (ts.isCallExpression(node) && isCallOf(node, "console.log") && node.arguments.length === 1) {
      const value = reader.primitive(node.arguments[0]!);
      // The console has its own spelling of a bigint and of -0.
      if (value.type.kind !== "string" && value.type.kind !== "int") return refuse(node);
      return { kind: "print", value: text(value) };
    }
    const target =
      ts.isBinaryExpression(node) && reader.variables.get(reader.declarationOf(node.left));
    if (!ts.isBinaryExpression(node) || !target || target.kind !== "variable") return refuse(node);
    const { name, type } = target;
    const operator = node.operatorToken.getText();
    if (!reader.isMutable(name)) return refuse(node, `the parameter ${name} is assigned to`);
    if (operator === "=") return { kind: "assign", name, value: reader.as(type, node.right) };
    if (type.kind === "flags")
      return { kind: "assign", name, value: reader.sets.operation(node) ?? refuse(node) };
    const before = reader.primitive(node.left);
    const value =
      operator === "+=" && type.kind === "string"
        ? text(before, reader.text(node.right))
        : (/^[-+*/%]=$/.test(operator) && type.kind === "double") ||
            (/^[&|^]=$/.test(operator) && /^(int|long)$/.test(type.kind))
          ? binary(before, operator[0]!, reader.as(before.type, node.right))
          : refuse(node);
    return { kind: "assign", name, value };
  }
}

/** What `let x: T;` starts with. The checker has seen that it is not read. */
function unset(type: Type): Expression | undefined {
  if (type.isNullable) return nothing(type);
  const empty = { string: "", boolean: false, long: 0n }[type.kind as string] ?? 0;
  return coerced(literal(empty), type);
}

/** Puts the comments around a node above the first statement that it gave. */
export function commented(node: ts.Node, [first, ...rest]: readonly Statement[]): Statement[] {
  const source = node.getSourceFile().text;
  // The comment that ends a `case` is that of its last statement.
  const endsInStatement = "statements" in node && (node as ts.CaseClause).statements.length > 0;
  const spans = [...commentsBefore(node), (!endsInStatement && commentAfter(node)) || []].flat();
  const lines = commentLines(spans.map((span) => commentSource(source, span))).filter(
    (line) => !/^falls? ?through\.?$/i.test(line),
  );
  if (!first) return [];
  return [{ ...first, comments: [...lines, ...(first.comments ?? [])] }, ...rest];
}

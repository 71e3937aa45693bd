/** Writes the body of a function as C#, or throws `Untranslatable`. */
import ts from "typescript";
import { arrow, braces } from "../../6-emit/csharp/layout.ts";
import { type Code, indented, lines } from "../../base/model/code.ts";
import { dottedName, isConst } from "../../base/syntax/nodes.ts";
import type { Translator } from "./expressions.ts";
import { Untranslatable } from "../../7-write/behaviour/refusal.ts";
import { type Typed } from "./typed.ts";

/** Writes what a `return` gives. `undefined` stands for none, and for the end of the body. */
export type Result = (returned: ts.Expression | undefined) => string;

/** Gives a parameter, or each name of its pattern, what it stands for. */
export function bind(
  declaration: ts.ParameterDeclaration | ts.VariableDeclaration,
  value: Typed,
  translator: Translator,
): void {
  const { name } = declaration;
  if (ts.isIdentifier(name)) return void translator.variables.set(declaration, value);
  for (const element of name.elements) {
    const isPlain =
      ts.isObjectBindingPattern(name) &&
      ts.isBindingElement(element) &&
      !element.initializer &&
      !element.dotDotDotToken &&
      ts.isIdentifier(element.name);
    const { kind, text } = value;
    const held =
      isPlain &&
      typeof kind === "object" &&
      "property" in kind &&
      kind.property((element.propertyName ?? element.name).getText(), text);
    if (!held) throw new Untranslatable(element);
    translator.variables.set(element, held);
  }
}

export function translateBody(
  head: string,
  source: ts.FunctionLikeDeclaration,
  result: Result,
  translator: Translator,
): Code {
  const { body } = source;
  const isAsync = ts.getCombinedModifierFlags(source) & ts.ModifierFlags.Async;
  if (!body || isAsync || source.asteriskToken) throw new Untranslatable(source.name ?? source);
  if (!ts.isBlock(body)) return arrow(head, result(body));
  const [only, other] = body.statements;
  if (only && !other && ts.isReturnStatement(only) && only.expression)
    return arrow(head, result(only.expression));

  const translate = (node: ts.Statement): Code => {
    if (ts.isReturnStatement(node)) return `${`return ${result(node.expression)}`.trimEnd()};`;
    if (ts.isIfStatement(node)) {
      const branch = (lead: string, inner: ts.Statement): Code => {
        if (ts.isBlock(inner)) return braces(lead, ...inner.statements.map(translate));
        return lead === "else" && ts.isIfStatement(inner)
          ? ["else ", translate(inner)]
          : [lead, indented(["\n", translate(inner)])];
      };
      const test = `if (${translator.test(node.expression).text})`;
      return lines(
        branch(test, node.thenStatement),
        node.elseStatement && branch("else", node.elseStatement),
      );
    }
    if (ts.isVariableStatement(node))
      return lines(...node.declarationList.declarations.map((each) => declare(each, translator)));
    const call =
      ts.isExpressionStatement(node) && ts.isCallExpression(node.expression)
        ? node.expression
        : undefined;
    if (!call || dottedName(call.expression) !== "console.log" || call.arguments.length !== 1)
      throw new Untranslatable(node);
    return `System.Console.WriteLine(${translator.as("string", call.arguments[0]!)});`;
  };
  const statements = body.statements.map(translate);
  const last = returns(body) ? "" : result(undefined);
  return braces(head, ...statements, last && `return ${last};`);
}

function declare(declaration: ts.VariableDeclaration, translator: Translator): Code {
  const { name, initializer } = declaration;
  if (!isConst(declaration) || !initializer) throw new Untranslatable(declaration);
  const value = translator.translate(initializer);
  // The input of a value object is its parameters, which no one variable holds.
  if (!ts.isIdentifier(name) || value.text === "" || value.kind === "null")
    return void bind(declaration, value, translator);
  const text = translator.scope.claim(name.text);
  bind(declaration, { ...value, text, level: undefined }, translator);
  return `var ${text} = ${value.text};`;
}

function returns(node: ts.Statement | undefined): boolean {
  if (node && ts.isBlock(node)) return node.statements.some(returns);
  if (node && ts.isIfStatement(node))
    return returns(node.thenStatement) && returns(node.elseStatement);
  return !!node && ts.isReturnStatement(node);
}

/** A value object's validator and normaliser in C#. One that cannot cross must be written by hand. */
import ts from "typescript";
import { type Code, lines } from "../../../base/model/code.ts";
import { bareValue, propertyNameText } from "../../../base/syntax/nodes.ts";
import { bind, type Result, translateBody } from "../../to-csharp/statements.ts";
import { Untranslatable } from "../../../7-write/behaviour/refusal.ts";
import { areAlike, type Typed, within } from "../../to-csharp/typed.ts";
import type { CSharpContext } from "./csharp-context.ts";

export function validatorOf(name: string, source: ts.SourceFile, context: CSharpContext): Code {
  const { translator } = context;
  const message: Result = (returned) => {
    const node = returned && bareValue(returned);
    if (
      !node ||
      node.kind === ts.SyntaxKind.FalseKeyword ||
      /^(undefined|null)$/.test(node.getText())
    )
      return "null";
    if (ts.isConditionalExpression(node)) {
      const yes = message(node.whenTrue);
      const isNested = ts.isConditionalExpression(bareValue(node.whenTrue));
      return `${within(translator.test(node.condition), 1)} ? ${isNested ? `(${yes})` : yes} : ${message(node.whenFalse)}`;
    }
    if (
      ts.isBinaryExpression(node) &&
      node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken
    )
      return `${within(translator.test(node.left), 1)} ? ${message(node.right)} : null`;
    return translator.as("string", node);
  };
  return methodOf(name, "string? Validate", message, source, context);
}

export function normalizerOf(name: string, source: ts.SourceFile, context: CSharpContext): Code {
  const { translator, slots, model, typeOf } = context;
  const isInput = (node: ts.Expression): boolean => translator.translate(node).text === "";
  const normal: Result = (returned) => {
    if (!returned) throw new Untranslatable(source);
    if (model.primitive) return translator.as(slots[0]!.kind, returned);
    const node = bareValue(returned);
    const values = new Map<string, string>();
    const keepAll = (): void => slots.forEach((slot) => values.set(slot.name, slot.parameter));
    if (!ts.isObjectLiteralExpression(node) && !isInput(node)) throw new Untranslatable(node);
    if (!ts.isObjectLiteralExpression(node)) keepAll();
    for (const part of ts.isObjectLiteralExpression(node) ? node.properties : []) {
      if (ts.isSpreadAssignment(part) && isInput(part.expression)) {
        keepAll();
        continue;
      }
      const slot = slots.find((each) => part.name && each.name === propertyNameText(part.name));
      const written = ts.isPropertyAssignment(part)
        ? part.initializer
        : ts.isShorthandPropertyAssignment(part) && part.name;
      const value = written && translator.translate(written);
      if (!slot || !value || !areAlike(value.kind, slot.kind)) throw new Untranslatable(part);
      values.set(slot.name, value.text);
    }
    return tupleOf(slots.map((slot) => values.get(slot.name) ?? "null"));
  };
  return methodOf(name, `${tupleOf(slots.map(typeOf))} Normalize`, normal, source, context);
}

export function tupleOf(items: readonly string[]): string {
  return items.length === 1 ? items[0]! : `(${items.join(", ")})`;
}

function methodOf(
  name: string,
  start: string,
  result: Result,
  source: ts.SourceFile,
  context: CSharpContext,
): Code {
  const { translator, slots, model, self, typeOf, file } = context;
  const signature = `${start}(${slots.map((slot) => `${typeOf(slot)} ${slot.parameter}`).join(", ")})`;
  const variables = slots.map((slot) => ({ ...slot, text: slot.parameter }));
  const input: Typed = model.primitive
    ? variables[0]!
    : {
        text: "",
        kind: { name: "", property: (wanted) => variables.find((each) => each.name === wanted) },
      };
  const symbol = translator.checker.resolveName(
    name,
    source,
    ts.SymbolFlags.Value | ts.SymbolFlags.Alias,
    true,
  );
  const declaration = symbol!.declarations![0]!;
  const place = ts.getNameOfDeclaration(declaration) ?? declaration;
  try {
    const value =
      ts.isVariableDeclaration(declaration) && declaration.initializer
        ? bareValue(declaration.initializer)
        : declaration;
    if (
      !ts.isFunctionDeclaration(value) &&
      !ts.isArrowFunction(value) &&
      !ts.isFunctionExpression(value)
    )
      throw new Untranslatable(place);
    bind(value.parameters[0]!, input, translator);
    return translateBody(`private static ${signature}`, value, result, translator);
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    const at = error.node !== source && error.node.getSourceFile() === source ? error.node : place;
    const reason = `${error.message}. ${self} does not compile until another part of it has \`${signature}\``;
    file.reporter.report("unfinished-csharp", at, { what: name, reason });
    return lines(
      `// Write this in another part of the class, as ${name} has it.`,
      `private static partial ${signature};`,
    );
  }
}

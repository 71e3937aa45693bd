import ts from "typescript";
import type { Span } from "../../generator/base/model/result.ts";
import { hasModifier, spanOf } from "../../generator/base/syntax/nodes.ts";
import { openModule } from "../../generator/features/verify/open-module.ts";
import type { Declared, Outline } from "../outline.ts";
import type { Params } from "../protocol.ts";
import type { OpenFile } from "../workspace.ts";
import { diagnostics } from "./diagnostics.ts";

const { PrivateKeyword, ProtectedKeyword, AbstractKeyword } = ts.SyntaxKind;

export function outline(open: OpenFile, { plan }: Params<"outline">): Outline {
  const { program, file } = open;
  return {
    declared: file.statements.flatMap((statement) => declaredIn(statement, "")),
    errors: diagnostics(open).filter(({ severity }) => severity === "error"),
    hasSyntaxError: program.getSyntacticDiagnostics(file).length > 0,
    escapes: escapesIn(file),
    observable: openModule(file.text, plan, file.languageVariant),
  };
}

export function declaredIn(node: ts.Node, prefix: string): Declared[] {
  const named = (name: ts.Node | undefined, kind: Declared["kind"], owner = prefix): Declared[] =>
    name && (ts.isIdentifier(name) || ts.isStringLiteral(name))
      ? [{ path: owner + name.text, kind, span: spanOf(name) }]
      : [];

  if (ts.isModuleDeclaration(node))
    return node.body ? declaredIn(node.body, `${prefix}${node.name.text}.`) : [];
  if (ts.isModuleBlock(node)) return node.statements.flatMap((each) => declaredIn(each, prefix));
  if (ts.isEnumDeclaration(node)) return named(node.name, "enum");
  if (ts.isFunctionDeclaration(node)) return named(node.name, "function");
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.flatMap(({ name }) => named(name, "variable"));
  if (!ts.isClassDeclaration(node) || !node.name) return [];

  const constructor = node.members.find(ts.isConstructorDeclaration);
  const isSealed =
    hasModifier(node, AbstractKeyword) ||
    (constructor &&
      (hasModifier(constructor, PrivateKeyword) || hasModifier(constructor, ProtectedKeyword)));
  const owner = `${prefix}${node.name.text}.`;
  return [
    ...named(node.name, isSealed ? "sealed class" : "class"),
    ...[...node.members, ...(constructor?.parameters ?? [])].flatMap(({ name }) =>
      named(name, "member", owner),
    ),
  ];
}

export function escapesIn(file: ts.SourceFile): Span[] {
  const found: Span[] = [];
  function visit(node: ts.Node): void {
    if (ts.isJSDoc(node)) return;
    if (node.kind === ts.SyntaxKind.AnyKeyword) found.push(spanOf(node));
    if (!ts.isToken(node)) return node.getChildren(file).forEach(visit);
    // Before a token there is only white space and comments.
    const trivia = file.text.slice(node.pos, node.getStart(file));
    for (const { 0: text, index } of trivia.matchAll(/@ts-(ignore|nocheck|expect-error)/gi))
      found.push({ start: node.pos + index, end: node.pos + index + text.length });
  }
  visit(file);
  return found;
}

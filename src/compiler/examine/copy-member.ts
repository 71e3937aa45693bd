import ts from "typescript";
import { applyEdits } from "../../generator/base/syntax/apply-edits.ts";
import type { TextEdit } from "../../generator/base/model/result.ts";
import { spanOf } from "../../generator/base/syntax/nodes.ts";
import type { Literal, NewMember } from "./check.ts";
import { descendants } from "./subject.ts";

export function stringOf(node: ts.Node): string | undefined {
  return ts.isStringLiteralLike(node) ? node.text : undefined;
}

function literalOf(node: ts.Node): Literal | undefined {
  return ts.isNumericLiteral(node) ? Number(node.text) : stringOf(node);
}

function holds(node: ts.Node, literal: Literal): boolean {
  return descendants(node).some((each) => literalOf(each) === literal);
}

/** The text of a declaration, changed to be that of the new member. */
export function copyMember(model: ts.NamedDeclaration, member: NewMember): string {
  const { like, name, replacing = [], without, bare } = member;
  const replacements = new Map<Literal | undefined, Literal>([[like, name], ...replacing]);
  const isLeftOut = (part: ts.Node): boolean =>
    bare
      ? !holds(part, like)
      : without !== undefined && !ts.isObjectLiteralExpression(part) && holds(part, without);

  function print(node: ts.Node): string {
    if (node === model.name) return name;
    const replacement = replacements.get(literalOf(node));
    if (replacement !== undefined) return JSON.stringify(replacement);

    const isCall = ts.isNewExpression(node) || ts.isCallExpression(node);
    const parts: ts.NodeArray<ts.Node> | undefined = isCall
      ? node.arguments
      : ts.isObjectLiteralExpression(node)
        ? node.properties
        : undefined;
    const edits: TextEdit[] = [];
    ts.forEachChild(node, (child) => {
      if (!parts?.includes(child)) edits.push({ ...spanOf(child), text: print(child) });
    });
    if (parts) {
      const kept = parts.filter((part) => !isLeftOut(part));
      edits.push({ start: parts.pos, end: parts.end, text: kept.map(print).join(", ") });
    }
    const origin = node.getStart();
    return applyEdits(
      node.getText(),
      edits.map(({ start, end, text }) => ({ start: start - origin, end: end - origin, text })),
    );
  }
  return print(model);
}

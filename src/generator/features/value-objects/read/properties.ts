/** Types are read as written, since the checker does not tell an alias from its primitive. */
import ts from "typescript";
import type { Reporter } from "../../../base/diagnostics/reporter.ts";
import { commentAfter, commentsBefore, commentSource } from "../../../base/syntax/comments.ts";
import { spanOf } from "../../../base/syntax/nodes.ts";
import { isDocComment } from "../../../base/syntax/trivia.ts";
import { summaryOf } from "../../../base/tags/parse.ts";
import type { Item, Primitive, Property, Shape } from "../model/value-object.ts";

interface Reading {
  readonly checker: ts.TypeChecker;
  /** Those of all the file's value objects. */
  readonly declarations: ReadonlySet<ts.Node>;
  readonly reporter: Reporter;
}

const METHODS = new Set(["equals", "with", "toKey", "toJSON"]);

export function primitiveOf({ flags }: ts.Type): Primitive | undefined {
  if (flags & ts.TypeFlags.String) return "string";
  if (flags & ts.TypeFlags.Number) return "number";
  if (flags & ts.TypeFlags.BigInt) return "bigint";
  return flags & ts.TypeFlags.Boolean ? "boolean" : undefined;
}

export function readProperty(
  member: ts.TypeElement,
  owner: string,
  reading: Reading,
): Property | undefined {
  const refuse = (place: ts.Node, reason: string): undefined =>
    void reading.reporter.report("bad-property", place, { name: owner, reason });
  if (!ts.isPropertySignature(member))
    return refuse(member, "it can have only properties, and no methods or index signatures");
  if (!ts.isIdentifier(member.name) && !ts.isStringLiteral(member.name))
    return refuse(member.name, "a property's name must be a word or a string");
  const name = member.name.text;
  if (METHODS.has(name) || name in Object.prototype)
    return refuse(member.name, `the class needs the name \`${name}\` for itself`);
  const isRepeated = (member.parent as ts.TypeLiteralNode).members.some(
    (other) => other.pos < member.pos && (other.name as ts.Identifier | undefined)?.text === name,
  );
  if (isRepeated) return refuse(member.name, `\`${name}\` is declared twice`);
  if (!member.type) return refuse(member.name, `\`${name}\` has no type`);

  const written = ts.isUnionTypeNode(member.type) ? member.type.types : [member.type];
  const present = written.filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword);
  const shape = present.length === 1 ? shapeOf(present[0]!, reading, new Set()) : undefined;
  if (!shape) {
    const type = member.type.getText().replace(/\s+/g, " ");
    const allowed = "a primitive, an enum or value object of this file, or an array of those";
    return refuse(member.type, `\`${name}\` is \`${type}\`, and not ${allowed}`);
  }

  const { text } = member.getSourceFile();
  const before = commentsBefore(member);
  const after = commentAfter(member);
  const doc = before.filter((span) => isDocComment(text, span)).at(-1);
  return {
    ...shape,
    name,
    span: spanOf(member),
    isOptional: member.questionToken !== undefined || present.length < written.length,
    comments: {
      before: before.map((span) => commentSource(text, span)),
      after: after && commentSource(text, after),
    },
    summary: (doc && summaryOf(commentSource(text, doc))) || undefined,
  };
}

function shapeOf(node: ts.TypeNode, reading: Reading, followed: Set<ts.Node>): Shape | undefined {
  const { checker, declarations } = reading;
  const of = (item: Item): Shape => ({ item, type: node.getText(), depth: 0 });
  const arrayOf = (element: ts.TypeNode): Shape | undefined => {
    const inner = shapeOf(element, reading, followed);
    return inner && { ...inner, depth: inner.depth + 1 };
  };
  const isReadonly = ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword;
  if (isReadonly || ts.isParenthesizedTypeNode(node)) return shapeOf(node.type, reading, followed);
  if (ts.isArrayTypeNode(node)) return arrayOf(node.elementType);
  if (!ts.isTypeReferenceNode(node)) {
    const primitive = ts.isToken(node) && primitiveOf(checker.getTypeAtLocation(node));
    return primitive ? of({ kind: "primitive", primitive }) : undefined;
  }

  const [declaration] = checker.getSymbolAtLocation(node.typeName)?.declarations ?? [];
  if (declaration?.getSourceFile() !== node.getSourceFile()) {
    const [element] = node.typeArguments ?? [];
    return element && /^(Readonly)?Array$/.test(node.typeName.getText())
      ? arrayOf(element)
      : undefined;
  }
  if (declarations.has(declaration))
    return of({ kind: "valueObject", name: node.typeName.getText() });
  if (ts.isEnumDeclaration(declaration))
    return isAmbient(declaration) ? undefined : of({ kind: "enum", position: declaration.pos });
  if (!ts.isTypeAliasDeclaration(declaration) || followed.has(declaration)) return undefined;
  const meant = shapeOf(declaration.type, reading, followed.add(declaration));
  return meant?.depth === 0 ? of(meant.item) : meant;
}

function isAmbient({ parent }: ts.EnumDeclaration): boolean {
  const owner = ts.findAncestor(parent, ts.isModuleDeclaration);
  return !!owner && !!(ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Ambient);
}

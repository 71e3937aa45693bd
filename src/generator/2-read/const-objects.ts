/**
 * The checker cannot tell a value of an `as const` enum from any other literal. So such an object
 * is masked as a real `enum` of the same length, and the checker reads that. Every offset stays.
 */
import ts from "typescript";
import type { Value } from "../base/model/model.ts";
import type { Span, TextEdit } from "../base/model/result.ts";
import { commentsAbove } from "../base/syntax/comments.ts";
import { constObjectOf } from "../base/syntax/const-object.ts";
import {
  outerStatementsOf,
  propertyNameText,
  siblingsOf,
  soleConstant,
  spanOf,
} from "../base/syntax/nodes.ts";
import { evaluate } from "./evaluate.ts";
import { readNotes, tagOf } from "./notes.ts";

export interface ConstObject {
  /** Where the object's name starts. */
  readonly position: number;
  /** The end of the statement, of which the mask's `enum` covers only a part. */
  readonly end: number;
  readonly values: ReadonlyMap<string, Value>;
  /** As they were written, which the mask may have blanked. */
  readonly initializers: ReadonlyMap<string, ts.Expression>;
  /** The type alias of the same name. */
  readonly alias: ts.TypeAliasDeclaration | undefined;
  readonly mask: readonly TextEdit[];
}

export function findConstObjects(file: ts.SourceFile): ConstObject[] {
  return outerStatementsOf(file).flatMap((each) => readConstObject(each, file) ?? []);
}

function readConstObject(statement: ts.Node, file: ts.SourceFile): ConstObject | undefined {
  const declaration = soleConstant(statement);
  const object = declaration && !declaration.type && constObjectOf(declaration);
  const values = object && valuesOf(object);
  if (!declaration || !object || !values) return undefined;
  const { name } = declaration;
  const alias = siblingsOf(statement)
    .filter(ts.isTypeAliasDeclaration)
    .find((each) => each.name.text === name.text);
  const isTagged = tagOf(readNotes(file, commentsAbove(statement), "enum"), "flags") !== undefined;
  if (!isTagged && (!alias || !namesTheValues(alias))) return undefined;

  const blank = ({ start, end }: Span): TextEdit => ({
    start,
    end,
    text: file.text.slice(start, end).replace(/[^\r\n]/g, " "),
  });
  const keyword = declaration.parent.getStart();
  const mask = [
    { start: keyword, end: keyword + "const".length, text: "enum " },
    blank({ start: name.end, end: object.getStart() }),
    ...object.properties.filter(ts.isPropertyAssignment).flatMap((property) => {
      const colon = property.initializer.pos - 1;
      const isBig = typeof values.get(propertyNameText(property.name)!) === "bigint";
      // No enum holds a bigint. Its members are left to be numbered, which keeps them apart.
      if (isBig) return [blank({ start: colon, end: property.end })];
      return [{ start: colon, end: colon + 1, text: "=" }];
    }),
    blank({ start: object.end, end: statement.end }),
    // An empty statement stands in for the alias, and holds its comments.
    ...(alias ? [{ ...spanOf(alias), text: `;${blank(spanOf(alias)).text.slice(1)}` }] : []),
  ];
  const initializers = new Map(
    object.properties
      .filter(ts.isPropertyAssignment)
      .map((property) => [propertyNameText(property.name)!, property.initializer]),
  );
  return { position: name.getStart(), end: statement.end, values, initializers, alias, mask };
}

/** False for an alias such as `keyof typeof X` or `typeof X`, which means something else. */
function namesTheValues({ type, typeParameters }: ts.TypeAliasDeclaration): boolean {
  if (typeParameters) return false;
  if (ts.isTypeReferenceNode(type)) {
    return (
      type.typeArguments?.some(ts.isTypeQueryNode) === true &&
      /val|enum/i.test(type.typeName.getText())
    );
  }
  if (ts.isUnionTypeNode(type)) {
    return type.types.every((each) => ts.isTypeQueryNode(each) || ts.isLiteralTypeNode(each));
  }
  return ts.isIndexedAccessTypeNode(type) && ts.isTypeOperatorNode(type.indexType);
}

export function valuesOf(object: ts.ObjectLiteralExpression): Map<string, Value> | undefined {
  const values = new Map<string, Value>();
  for (const property of object.properties) {
    if (!ts.isPropertyAssignment(property)) return undefined;
    const name = propertyNameText(property.name);
    const value = evaluate(property.initializer);
    if (name === undefined || value === undefined || String(Number(name)) === name)
      return undefined;
    values.set(name, value);
  }
  const bigints = [...values.values()].filter((value) => typeof value === "bigint").length;
  return values.size > 0 && (bigints === 0 || bigints === values.size) ? values : undefined;
}

import ts from "typescript";

export function isTagged(declaration: ts.Node): boolean {
  return ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === "valueObject");
}

/** Whether an object type is declared as a value object, and so must be kept in one piece. */
export function isValueObject(type: ts.Type): boolean {
  const { aliasSymbol, symbol } = type.getNonNullableType() as Partial<ts.Type>;
  return [...(aliasSymbol?.declarations ?? []), ...(symbol?.declarations ?? [])].some(isTagged);
}

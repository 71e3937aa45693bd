/** Cuts a table into the columns that become fields. */
import ts from "typescript";
import { alternativesOf, isPrimitive } from "../../2-read/enum-types.ts";
import { usesOwnThis } from "../../2-read/helpers.ts";
import type { Row, Table } from "../../2-read/tables.ts";
import { isValueObject } from "../../2-read/value-object-tag.ts";
import { coversAll, type Member } from "../../base/model/model.ts";
import { bareValue, propertyNameText } from "../../base/syntax/nodes.ts";
import type { Column } from "../site/plan.ts";
import type { Site } from "../site/site.ts";

export function columnsOf(table: Table, site: Site): Column[] {
  const rowTypes = rowTypesOf(table, site);
  const { model } = table.subject;
  const byProperty = !rowTypes.some(isValueObject) && cellsByProperty(table, rowTypes);
  if (!byProperty) {
    const isOptional = !coversAll(model, table.rows.size);
    const typeNode = table.rowType ?? satisfiedRowType(table, rowTypes);
    return [
      {
        property: undefined,
        cells: table.rows,
        typeNode,
        types: rowTypes,
        signature: undefined,
        isOptional,
      },
    ];
  }
  const written = table.writtenType && site.types.typeAt(table.writtenType);
  const firstKey = String([...table.rows.keys()][0]!.value);
  const writtenRow = written?.getProperty(firstKey);
  const declaredRow = writtenRow
    ? site.checker.getTypeOfSymbol(writtenRow).getNonNullableType()
    : rowTypes[0];
  return [...byProperty].map(([property, cells]) => {
    const symbols = rowTypes.flatMap((type) => type.getProperty(property) ?? []);
    const types = [...new Set(symbols.map((symbol) => site.checker.getTypeOfSymbol(symbol)))];
    const declaration = declaredRow?.getProperty(property)?.valueDeclaration;
    const isOwn =
      declaration &&
      ts.isTypeElement(declaration) &&
      declaration.getSourceFile() === table.subject.file;
    const signature = isOwn ? declaration : undefined;
    const node = signature && ts.isPropertySignature(signature) ? signature.type : undefined;
    const isGeneric =
      signature &&
      ts.findAncestor(signature, (each) => !!(each as ts.InterfaceDeclaration).typeParameters);
    const isExact =
      !isGeneric && (symbols[0]?.valueDeclaration === signature || !types.every(isPrimitive));
    return {
      property,
      cells,
      typeNode: isExact ? node : undefined,
      types,
      signature,
      isOptional: !coversAll(model, cells.size),
    };
  });
}

function rowTypesOf(table: Table, site: Site): ts.Type[] {
  const { checker } = site;
  const type = site.types.typeAt(table.declaration.name);
  if (table.isMap) return checker.getTypeArguments(type as ts.TypeReference).slice(1, 2);
  const types = [...table.rows].map(([{ value }, row]) => {
    const property = checker.getPropertyOfType(type, String(value));
    if (!property)
      return type.getStringIndexType() ?? type.getNumberIndexType() ?? site.types.typeAt(row.value);
    const own = checker.getTypeOfSymbol(property);
    const isOptional =
      property.flags & ts.SymbolFlags.Optional &&
      !alternativesOf(own).some(({ flags }) => flags & ts.TypeFlags.Null);
    return isOptional ? own.getNonNullableType() : own;
  });
  return [...new Set(types)];
}

/** Under `satisfies`, each array or function has a type of its own. The written one covers all. */
function satisfiedRowType(
  { writtenType }: Table,
  rowTypes: readonly ts.Type[],
): ts.TypeNode | undefined {
  const isRecord =
    writtenType &&
    ts.isTypeReferenceNode(writtenType) &&
    writtenType.typeName.getText() === "Record";
  const value = isRecord ? writtenType.typeArguments?.[1] : undefined;
  const isVague =
    value?.kind === ts.SyntaxKind.UnknownKeyword || value?.kind === ts.SyntaxKind.ObjectKeyword;
  return rowTypes.length > 1 && !rowTypes.every(isPrimitive) && !isVague ? value : undefined;
}

/** The cells of each property, if all rows are objects of one shape. */
function cellsByProperty(
  table: Table,
  rowTypes: readonly ts.Type[],
): Map<string, Map<Member, Row>> | undefined {
  const columns = new Map<string, Map<Member, Row>>();
  for (const [member, row] of table.rows) {
    const object = ts.isMethodDeclaration(row.value) ? undefined : bareValue(row.value);
    if (!object || !ts.isObjectLiteralExpression(object)) return undefined;
    for (const node of object.properties) {
      const name = node.name && propertyNameText(node.name);
      if (name === undefined || ts.isAccessor(node) || ts.isSpreadAssignment(node))
        return undefined;
      const value = ts.isPropertyAssignment(node)
        ? node.initializer
        : ts.isMethodDeclaration(node)
          ? node
          : node.name;
      if (usesOwnThis(value)) return undefined;
      columns.set(name, (columns.get(name) ?? new Map<Member, Row>()).set(member, { node, value }));
    }
  }
  const [only, other] = rowTypes;
  const isDictionary = rowTypes.some(
    (type) => type.isUnion() || type.getStringIndexType() || type.flags & ts.TypeFlags.Any,
  );
  const isDeclared = only !== undefined && other === undefined;
  const isOneShape =
    isDeclared || [...columns.values()].every(({ size }) => size === table.rows.size);
  return columns.size > 0 && isOneShape && !isDictionary ? columns : undefined;
}

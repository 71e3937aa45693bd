import type { Node } from "web-tree-sitter";
import type { Type } from "../model.ts";
import { INT, integerType, LONG, UINT, ULONG } from "../syntax/literals.ts";
import { shapeOf } from "../syntax/nodes.ts";

const PRIMITIVES = new Map(
  Object.entries<Type>({
    "sbyte SByte": integerType(8),
    "byte Byte": integerType(8, false),
    "short Int16": integerType(16),
    "ushort UInt16": integerType(16, false),
    "int Int32": INT,
    "uint UInt32": UINT,
    "long Int64": LONG,
    "ulong UInt64": ULONG,
    "float Single": { kind: "float" },
    "double Double": { kind: "double" },
    "decimal Decimal": { kind: "decimal" },
    "char Char": { kind: "char" },
    "string String": { kind: "string" },
    "bool Boolean": { kind: "boolean" },
  }).flatMap(([names, type]) => names.split(" ").map((name) => [name, type] as const)),
);

const LIST =
  /^(?:(?:[\w.]+\.)?(?:I?(?:ReadOnly|Immutable)?(?:List|Collection|Array)|IEnumerable)<(.+)>|(.+)\[\])$/;

export function primitiveOf(path: readonly string[]): Type | undefined {
  return PRIMITIVES.get(path.join(".").replace(/^System\./, ""));
}

/** A name without its `@`. */
export function nameOf(node: Node | undefined): string {
  return node?.text.replace(/^@/, "") ?? "";
}

export function pathOf(text: string): string[] {
  return text.replace(/global::|<[^]*>|[@\s]/g, "").split(".");
}

export function typeOf(node: Node | undefined): Type | undefined {
  return node && typeNamed(node.text.replace(/\s/g, ""));
}

export function typeNamed(text: string): Type {
  if (text.endsWith("?")) return { ...typeNamed(text.slice(0, -1)), isBoxed: true };
  const list = LIST.exec(text);
  if (list) return { kind: "list", element: typeNamed(list[1] ?? list[2]!), shape: shapeOf(text) };
  const path = pathOf(text);
  return primitiveOf(path) ?? { kind: "named", path };
}

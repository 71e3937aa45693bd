import type { Node } from "web-tree-sitter";
import type { Type } from "../model.ts";
import { INT, integerType, LONG, UINT, ULONG } from "../syntax/literals.ts";
import { shapeOf } from "../syntax/nodes.ts";
import { revealed } from "./soft-keywords.ts";

const PRIMITIVES = new Map(
  Object.entries<Type>({
    Byte: integerType(8),
    UByte: integerType(8, false),
    Short: integerType(16),
    UShort: integerType(16, false),
    Int: INT,
    UInt: UINT,
    Long: LONG,
    ULong: ULONG,
    Float: { kind: "float" },
    Double: { kind: "double" },
    Char: { kind: "char" },
    String: { kind: "string" },
    Boolean: { kind: "boolean" },
  }),
);

const LIST =
  /^(?:(?:(?:Mutable)?(?:List|Set)|EnumSet|Array|Collection|Iterable)<(.+)>|(\w+)Array)$/;

export function primitiveOf(name: string): Type | undefined {
  return PRIMITIVES.get(name.replace(/^kotlin\./, ""));
}

/** A name without its backticks. */
export function nameOf(node: Node | undefined): string {
  return revealed(node?.text.replaceAll("`", "") ?? "");
}

export function typeOf(node: Node | undefined): Type | undefined {
  return node && typeNamed(node.text.replace(/@[\w.]+|\bout\s|[\s`]/g, ""));
}

function typeNamed(text: string): Type {
  if (text.endsWith("?")) return { ...typeNamed(text.slice(0, -1)), isBoxed: true };
  const list = LIST.exec(text);
  if (list) return { kind: "list", element: typeNamed(list[1] ?? list[2]!), shape: shapeOf(text) };
  return primitiveOf(text) ?? { kind: "named", path: text.replace(/<.*>/, "").split(".") };
}

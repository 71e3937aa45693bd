import type { Node } from "web-tree-sitter";
import type { Type } from "../model.ts";
import { INT, integerType, LONG } from "../syntax/literals.ts";
import { shapeOf } from "../syntax/nodes.ts";

const PRIMITIVES = new Map(
  Object.entries<Type>({
    "byte Byte": integerType(8),
    "short Short": integerType(16),
    "int Integer": INT,
    "long Long": LONG,
    "float Float": { kind: "float" },
    "double Double": { kind: "double" },
    "char Character": { kind: "char" },
    "boolean Boolean": { kind: "boolean" },
    "String CharSequence": { kind: "string" },
  }).flatMap(([names, type]) =>
    names
      .split(" ")
      .map(
        (name) =>
          [name, { ...type, isBoxed: /^[A-Z]/.test(name) && type.kind !== "string" }] as const,
      ),
  ),
);

const LIST =
  /^(?:(?:[\w.]+\.)?(?:(?:Immutable|Enum)?(?:List|Set)|Collection|Iterable)<(.+)>|(.+)\[\])$/;

export function primitiveOf(path: readonly string[]): Type | undefined {
  return PRIMITIVES.get(path.join(".").replace(/^java\.lang\./, ""));
}

/** `brackets` are those written after a name, as in `int sizes[]`. */
export function typeOf(node: Node | undefined, brackets = ""): Type | undefined {
  return node && typeNamed((node.text + brackets).replace(/@[\w.]+|\? extends|\s/g, ""));
}

function typeNamed(text: string): Type {
  const list = LIST.exec(text);
  if (list) return { kind: "list", element: typeNamed(list[1] ?? list[2]!), shape: shapeOf(text) };
  const path = text.replace(/<.*>/, "").split(".");
  return primitiveOf(path) ?? { kind: "named", path };
}

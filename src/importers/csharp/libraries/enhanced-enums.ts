/** What the source generator of EnhancedEnums reads from its attributes. */
import type { Node } from "web-tree-sitter";
import { fieldOf, partsOf } from "../../syntax/nodes.ts";
import { nameOf, pathOf } from "../types.ts";
import { attributesOn, basesOf, type Mention, optionsOf } from "./forms.ts";

export interface CollectionHeader {
  readonly name: string;
  /** The class that the options extend. Later versions put the attribute on a class beside it. */
  readonly base: string;
  readonly ignoresCase: boolean;
}

export function collectionHeaderOf(type: Node, marker: Mention): CollectionHeader {
  const options = optionsOf(marker);
  const held = basesOf(type).find(({ name }) => name === "EnumCollectionBase")?.typeArguments[0];
  const base = held ? pathOf(held).at(-1)! : nameOf(fieldOf(type, "name"));
  const usual = marker.name.startsWith("Enhanced") ? "OrdinalIgnoreCase" : "Ordinal";
  return {
    name:
      options.get("CollectionName") ?? options.get("0") ?? plural(base.replace(/(?<=.)Base$/, "")),
    base,
    ignoresCase: (options.get("NameComparison") ?? usual).endsWith("IgnoreCase"),
  };
}

function plural(name: string): string {
  return name.endsWith("y")
    ? `${name.slice(0, -1)}ies`
    : `${name}${name.endsWith("s") ? "es" : "s"}`;
}

/** The name of an option's accessor. */
export function accessorOf(type: Node, marker: Mention): string {
  const options = optionsOf(marker);
  const name = options.get("MethodName") ?? options.get("Name") ?? options.get("0");
  return (
    name?.replace(/[^\p{L}\p{N}_]/gu, "").replace(/^\d/, "_$&") || nameOf(fieldOf(type, "name"))
  );
}

export interface LookupProperty {
  readonly property: string;
  readonly type: string;
  readonly method: string;
  readonly isMany: boolean;
  readonly attribute: Mention;
}

export function lookupsIn(type: Node): LookupProperty[] {
  return partsOf(fieldOf(type, "body")).flatMap((part) => {
    const attribute = attributesOn(part).find(({ name }) => name === "EnumLookup");
    const [name, written] = [fieldOf(part, "name"), fieldOf(part, "type")];
    if (!attribute || !name || !written) return [];
    const options = optionsOf(attribute);
    return {
      property: name.text,
      type: written.text,
      method: options.get("MethodName") || options.get("0") || `GetBy${nameOf(name)}`,
      isMany: (options.get("AllowMultiple") ?? options.get("1")) === "true",
      attribute,
    };
  });
}

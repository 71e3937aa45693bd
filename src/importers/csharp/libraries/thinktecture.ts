/** What Thinktecture's source generator reads from a smart enum or a value object. */
import type { Node } from "web-tree-sitter";
import { fieldOf, partsOf } from "../../syntax/nodes.ts";
import {
  attributesOn,
  hasModifier,
  type LibraryForm,
  optionsOf,
  type Stored,
  storedIn,
} from "./forms.ts";

export interface Slot {
  readonly name: string;
  readonly type: string;
  /** Its name in the generated constructor and factories. */
  readonly parameter: string;
  /** `undefined` for a key that the generator declares. */
  readonly written: Stored | undefined;
}

export interface Generated {
  readonly options: ReadonlyMap<string, string>;
  readonly key: Slot | undefined;
  /** The key, and then what else the constructor takes. */
  readonly slots: readonly Slot[];
  /** How text is compared: a member of `StringComparer`, or `undefined` for the user's own way. */
  readonly comparer: string | undefined;
}

/** `parts` are the declarations of a partial type, the one with the marker first. */
export function generatedFor(parts: readonly Node[], { kind, marker }: LibraryForm): Generated {
  const attributes = parts.flatMap(attributesOn);
  const isAttribute = marker.node.type === "attribute";
  const options = optionsOf(
    isAttribute ? marker : attributes.find(({ name }) => name === "EnumGeneration"),
  );
  const assignable = parts
    .flatMap(storedIn)
    .filter(isAssignable)
    .map((written) => slotOf(written.name, written.type.text, written));
  const [keyType] = marker.typeArguments;
  const isEnum = kind === "smart-enum";
  // Before version 7, a value object declared its key as its only member.
  const isOld = !isEnum && marker.name === "ValueObject" && keyType === undefined;
  const access = options.get("KeyMemberAccessModifier") ?? (isEnum ? "Public" : "Private");
  const kindOfKey = options.get("KeyMemberKind") ?? (isEnum ? "Property" : "Field");
  const isHidden = access === "Private" && kindOfKey === "Field";
  const usual = isEnum ? "Key" : "Value";
  const name =
    options.get("KeyMemberName") ??
    options.get("KeyPropertyName") ??
    (isHidden ? `_${usual.toLowerCase()}` : usual);
  const declared = assignable.find((each) =>
    isOld ? assignable.length === 1 : each.name === name,
  );
  const key = keyType === undefined && !isOld ? undefined : declared;
  const whole = key ?? (keyType === undefined ? undefined : slotOf(name, keyType, undefined));
  const accessor = attributes.find((each) => each.name.endsWith("KeyMemberEqualityComparer"));
  const usualComparer = isOld ? "Ordinal" : "OrdinalIgnoreCase";
  return {
    options,
    key: whole,
    slots: [...(whole ? [whole] : []), ...assignable.filter((each) => each !== key)],
    comparer: accessor
      ? comparerOf(accessor.typeArguments[0])
      : (options.get("DefaultStringComparison") ?? usualComparer),
  };
}

/** `ComparerAccessors.StringOrdinal` gives `Ordinal`. */
export function comparerOf(accessor: string | undefined): string | undefined {
  const match = /ComparerAccessors\.(?:Default<.*>|(?:String)?(\w+))$/.exec(accessor ?? "");
  return match ? (match[1] ?? "Ordinal") : undefined;
}

function slotOf(name: string, type: string, written: Stored | undefined): Slot {
  const parameter = name.replace(/^[@_]+(?=.)/, "").replace(/^./, (first) => first.toLowerCase());
  return { name, type, parameter, written };
}

function isAssignable({ declaration, value }: Stored): boolean {
  return (
    !value &&
    !hasModifier(declaration, "static", "const") &&
    !attributesOn(declaration).some(
      ({ name }) => /Ignore(Member)?$/.test(name) && name !== "JsonIgnore",
    )
  );
}

/** The partial method of this name that the generated code calls, if the user wrote it. */
export function hookIn(parts: readonly Node[], name: string): Node | undefined {
  return parts
    .flatMap((part) => partsOf(fieldOf(part, "body")))
    .find((each) => each.type === "method_declaration" && fieldOf(each, "name")?.text === name);
}

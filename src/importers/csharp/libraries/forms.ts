/** Tells which library's form a class is written in, by its attributes and its base types. */
import type { Node } from "web-tree-sitter";
import { childOf, childrenOf, fieldOf, partAfter, partsOf } from "../../syntax/nodes.ts";
import { expressionOf } from "../expressions.ts";
import { nameOf, pathOf, typeOf } from "../types.ts";

/** An attribute, or an entry of a base list. */
export interface Mention {
  /** Without its namespace, its type arguments and the suffix `Attribute`. */
  readonly name: string;
  readonly typeArguments: readonly string[];
  readonly node: Node;
}

const FORMS = {
  "smart-enum": { attribute: /^SmartEnum$/, base: /^I(Validatable)?Enum<$/ },
  "value-object": { attribute: /^(Complex)?ValueObject$/ },
  collection: { attribute: /^((Global)?EnumCollection|EnhancedEnum(Option|Base)?)$/ },
  option: { attribute: /^EnumOption$/ },
  "listed-flags": { base: /^I(Array|IndexDictionary)Flags$/ },
  "infinite-flags": { base: /^InfiniteEnum<$/ },
  ardalis: { base: /^SmartEnum<$/ },
} satisfies Record<string, { attribute?: RegExp; base?: RegExp }>;

export interface LibraryForm {
  readonly kind: keyof typeof FORMS;
  readonly marker: Mention;
}

export function libraryFormOf(type: Node): LibraryForm | undefined {
  const [attributes, bases] = [attributesOn(type), basesOf(type)];
  for (const [kind, form] of Object.entries(FORMS)) {
    const marker =
      attributes.find(({ name }) => "attribute" in form && form.attribute.test(name)) ??
      bases.find(
        ({ name, typeArguments }) =>
          "base" in form && form.base.test(typeArguments.length > 0 ? `${name}<` : name),
      );
    if (marker) return { kind: kind as LibraryForm["kind"], marker };
  }
  return undefined;
}

function mentionOf(node: Node, type: Node | undefined): Mention {
  const name = pathOf(type?.text ?? "").at(-1)!;
  const typeArguments = partsOf(type?.descendantsOfType("type_argument_list")[0]);
  return {
    name: name.replace(/(?<=.)Attribute$/, ""),
    typeArguments: typeArguments.map(({ text }) => text),
    node,
  };
}

export function attributesOn(node: Node): Mention[] {
  return childrenOf(node, "attribute_list")
    .flatMap((list) => childrenOf(list, "attribute"))
    .map((attribute) => mentionOf(attribute, fieldOf(attribute, "name")));
}

export function basesOf(type: Node): Mention[] {
  return partsOf(childOf(type, "base_list"))
    .filter((each) => each.type !== "argument_list")
    .map((each) =>
      mentionOf(each, each.type === "primary_constructor_base_type" ? partsOf(each)[0] : each),
    );
}

/** An attribute's arguments as text, by name or else by position. `Kind.Field` gives `Field`. */
export function optionsOf(attribute: Mention | undefined): Map<string, string> {
  const written = partsOf(childOf(attribute?.node, "attribute_argument_list"));
  return new Map(
    written.map((argument, index) => {
      const node = partsOf(argument).at(-1) ?? argument;
      const value = expressionOf(node);
      const isText = value.kind === "constant" && value.value.kind === "string";
      const name = nameOf(fieldOf(argument, "name")).replace(/^./, (first) => first.toUpperCase());
      return [
        name || String(index),
        isText ? value.value.value : value.kind === "name" ? value.path.at(-1)! : node.text,
      ];
    }),
  );
}

export function hasModifier(node: Node, ...words: string[]): boolean {
  return childrenOf(node, "modifier").some(({ text }) => words.includes(text));
}

/** A field, or a property that has no code. */
export interface Stored {
  readonly name: string;
  readonly type: Node;
  readonly value: Node | undefined;
  readonly declaration: Node;
}

export function storedIn(type: Node): Stored[] {
  return partsOf(fieldOf(type, "body")).flatMap((declaration): Stored[] => {
    if (declaration.hasError) return [];
    if (declaration.type === "field_declaration") {
      const variables = childOf(declaration, "variable_declaration");
      return childrenOf(variables, "variable_declarator").map((each) => ({
        name: fieldOf(each, "name")!.text,
        type: fieldOf(variables, "type")!,
        value: partAfter(each, "="),
        declaration,
      }));
    }
    const accessors = partsOf(fieldOf(declaration, "accessors"));
    const isAutomatic =
      declaration.type === "property_declaration" &&
      accessors.length > 0 &&
      !hasModifier(declaration, "abstract") &&
      accessors.every((each) => !fieldOf(each, "body"));
    if (!isAutomatic) return [];
    const part = (name: string): Node | undefined => fieldOf(declaration, name);
    return [{ name: part("name")!.text, type: part("type")!, value: part("value"), declaration }];
  });
}

/**
 * The fields of a class that is only a list of numbers, as enums were written before there were
 * any. Limits and sizes look the same, so the numbers must count up, or be bits, or the class must
 * hide its constructor.
 */
export function numbersIn(type: Node): Stored[] | undefined {
  if (type.type !== "class_declaration" || childOf(type, "base_list", "type_parameter_list"))
    return undefined;
  const parts = partsOf(fieldOf(type, "body"));
  const isHiding = (part: Node): boolean =>
    part.type === "constructor_declaration" &&
    /^(private\s+)?\S+\s*\(\s*\)\s*\{\s*\}$/.test(part.text);
  const isNumber = (part: Node): boolean =>
    part.type === "field_declaration" &&
    hasModifier(part, "public", "internal") &&
    (hasModifier(part, "const") || (hasModifier(part, "static") && hasModifier(part, "readonly")));
  if (hasModifier(type, "partial") || !parts.every((part) => isHiding(part) || isNumber(part)))
    return undefined;
  const fields = storedIn(type);
  const [first] = fields;
  if (fields.length < 2 || typeOf(first!.type)?.kind !== "integer") return undefined;
  if (!fields.every(({ type: each, value }) => value && each.text === first!.type.text))
    return undefined;
  const values = fields.map(({ value }) => Number(value!.text));
  const isSeries =
    values[0]! <= 1 &&
    [(last: number): number => last + 1, (last: number): number => last * 2 || 1].some((next) =>
      values.slice(1).every((value, index) => value === next(values[index]!)),
    );
  return isSeries || parts.some(isHiding) ? fields : undefined;
}

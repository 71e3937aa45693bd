/** The type of an expression, as far as declarations tell. `undefined` means that it is not known. */
import type { Node } from "web-tree-sitter";
import { nameOf } from "../../../importers/csharp/types.ts";
import {
  childOf,
  childrenOf,
  fieldOf,
  partAfter,
  partsOf,
} from "../../../importers/syntax/nodes.ts";
import type { LocalSymbol, NamedSymbol, Names } from "./names.ts";
import type { MemberSymbol, TypeSymbol } from "./program.ts";
import { above, bare, isInitialized, lastName, qualifierOf, wholeName } from "./syntax.ts";

export interface Type {
  /** An array is `[]`, and a tuple `()`. */
  readonly name: string;
  /** If the program declares it. */
  readonly symbol: TypeSymbol | undefined;
  readonly items: readonly Type[];
  readonly isNullable: boolean;
}

export function named(name: string, ...items: Type[]): Type {
  return { name, symbol: undefined, items, isNullable: false };
}

export function typeOfSymbol(symbol: TypeSymbol): Type {
  return { ...named(symbol.name), symbol };
}

export function mentions(type: Type | undefined, symbol: TypeSymbol): boolean {
  return !!type && (type.symbol === symbol || type.items.some((each) => mentions(each, symbol)));
}

export const SEQUENCES: RegExp =
  /^(\[\]|I?(ReadOnly|Immutable|Frozen|Sorted)?(List|Collection|Array|Set|HashSet)|IEnumerable|Queue|Stack|(ReadOnly)?Span)$/;
export const DICTIONARIES: RegExp = /^I?(ReadOnly|Immutable|Frozen|Sorted|Concurrent)?Dictionary$/;
export const NUMBERS: RegExp = /^(s?byte|u?short|u?int|u?long|char|float|double|decimal)$/;

/** What `foreach` takes out of it. */
export function elementOf(type: Type | undefined): Type | undefined {
  if (!type || type.symbol) return undefined;
  if (DICTIONARIES.test(type.name)) return named("KeyValuePair", ...type.items);
  return SEQUENCES.test(type.name) ? type.items[0] : undefined;
}

export class Types {
  readonly names: Names;
  readonly #inferred = new Map<LocalSymbol, Type | undefined>();

  constructor(names: Names) {
    this.names = names;
  }

  written(node: Node | undefined): Type | undefined {
    if (!node) return undefined;
    const inner = (): Type | undefined => this.written(fieldOf(node, "type"));
    const all = (nodes: Node[]): Type[] => nodes.map((each) => this.written(each) ?? named("?"));
    if (node.type === "predefined_type") return named(node.text);
    if (node.type === "array_type") return named("[]", inner() ?? named("?"));
    if (node.type === "tuple_type")
      return named("()", ...all(partsOf(node).map((each) => fieldOf(each, "type")!)));
    if (node.type === "nullable_type") return { ...(inner() ?? named("?")), isNullable: true };
    const name = lastName(node);
    // A type parameter could be anything.
    if (!name || this.names.local(name)?.nameNode.parent?.type === "type_parameter")
      return undefined;
    const items = all(partsOf(childOf(name.parent, "type_argument_list")));
    return { name: nameOf(name), symbol: this.names.typeAt(node), items, isNullable: false };
  }

  of(expression: Node): Type | undefined {
    const node = bare(expression);
    switch (node.type) {
      case "integer_literal":
        return named(/[ul]$/i.test(node.text) ? "long" : "int");
      case "string_literal":
      case "verbatim_string_literal":
      case "raw_string_literal":
      case "interpolated_string_expression":
        return named("string");
      case "this":
      case "base":
        return this.names.typesAround(node).map(typeOfSymbol)[0];
      case "cast_expression":
      case "object_creation_expression":
      case "array_creation_expression":
      case "default_expression":
        return this.written(fieldOf(node, "type"));
      case "implicit_array_creation_expression": {
        const [first, ...others] = partsOf(childOf(node, "initializer_expression")).map((each) =>
          this.of(each),
        );
        const isAlike =
          first &&
          others.every((each) => each?.name === first.name && each.isNullable === first.isNullable);
        return isAlike ? named("[]", first) : undefined;
      }
      case "as_expression":
        return this.written(fieldOf(node, "right"));
      case "prefix_unary_expression":
      case "postfix_unary_expression":
        return this.of(partsOf(node)[0]!);
      case "await_expression": {
        const task = this.of(partsOf(node)[0]!);
        return task && /^(Value)?Task$/.test(task.name) ? task.items[0] : undefined;
      }
      case "binary_expression": {
        if (!/^([-+*/%&|^]|<<|>>)$/.test(fieldOf(node, "operator")!.type)) return undefined;
        const [left, right] = partsOf(node).map((each) => this.of(each));
        return left && right && left.name === right.name && (left.symbol || NUMBERS.test(left.name))
          ? left
          : undefined;
      }
      case "element_access_expression": {
        const owner = this.of(fieldOf(node, "expression")!);
        return owner && DICTIONARIES.test(owner.name) ? owner.items[1] : elementOf(owner);
      }
      case "invocation_expression": {
        const callee = fieldOf(node, "function")!;
        const parsed = /^(u?int|u?long|u?short|s?byte)\.Parse$/.exec(callee.text);
        if (/^string\.(Join|Format|Concat)$|\.ToString$/.test(callee.text)) return named("string");
        return parsed ? named(parsed[1]!) : this.#ofName(callee);
      }
      default:
        return this.#ofName(node);
    }
  }

  #ofName(name: Node): Type | undefined {
    const identifier = lastName(name);
    const types = (identifier ? (this.meanings(identifier) ?? []) : []).map((each) =>
      this.#ofSymbol(each),
    );
    const [first] = types;
    // Overloads may differ in their results.
    return types.every((each) => each?.name === first?.name) ? first : undefined;
  }

  #ofSymbol(symbol: NamedSymbol): Type | undefined {
    if (symbol.kind === "type") return undefined;
    if (symbol.kind === "member")
      return symbol.node.type === "enum_member_declaration"
        ? typeOfSymbol(symbol.owner)
        : this.written(symbol.type);
    if (symbol.type) return this.written(symbol.type);
    if (!this.#inferred.has(symbol)) {
      this.#inferred.set(symbol, undefined);
      const declaration = symbol.nameNode.parent!;
      const value =
        declaration.type === "variable_declarator" ? partAfter(declaration, "=") : undefined;
      const source =
        declaration.type === "foreach_statement" ? fieldOf(declaration, "right") : undefined;
      this.#inferred.set(symbol, value ? this.of(value) : source && elementOf(this.of(source)));
    }
    return this.#inferred.get(symbol);
  }

  /** What an identifier in an expression stands for. It is empty for a library's name, and `undefined` if unknown. */
  meanings(identifier: Node): readonly NamedSymbol[] | undefined {
    const name = wholeName(identifier);
    const qualifier = qualifierOf(name);
    if (isInitialized(name))
      return this.#inside(this.written(fieldOf(name.parent!.parent!.parent, "type")), identifier);
    if (name.parent?.type === "subpattern" || name.parent?.type === "with_initializer")
      return undefined;
    if (!qualifier) {
      const found = this.names.resolve(identifier);
      if (found?.kind === "member") return this.names.membersOf(found.owner, found.name);
      return found ? [found] : [];
    }
    const owner = this.of(qualifier) ?? this.#typeNamedBy(qualifier);
    const members = this.#inside(owner, identifier);
    if (members?.length) return members;
    const type = this.names.typeAt(name);
    return type ? [type] : members;
  }

  #inside(owner: Type | undefined, identifier: Node): MemberSymbol[] | undefined {
    const own = owner?.symbol ? this.names.membersOf(owner.symbol, nameOf(identifier)) : [];
    if (own.length > 0) return own;
    // Anything may have an extension method.
    return owner && !this.names.program.membersNamed(nameOf(identifier)).some(isExtension)
      ? []
      : undefined;
  }

  #typeNamedBy(qualifier: Node): Type | undefined {
    const symbol = this.names.typeAt(qualifier);
    if (symbol) return typeOfSymbol(symbol);
    if (qualifier.type === "predefined_type") return named(qualifier.text);
    // A name with a capital that nothing declares or could inherit is a library's type.
    const isForeign =
      qualifier.type === "identifier" &&
      /^\p{Lu}/u.test(qualifier.text) &&
      !this.names.resolve(qualifier);
    return isForeign && !childOf(above(qualifier, ["class_declaration"]), "base_list")
      ? named(qualifier.text)
      : undefined;
  }
}

export function isExtension({ node, isMethod }: MemberSymbol): boolean {
  const [first] = isMethod ? childrenOf(fieldOf(node, "parameters"), "parameter") : [];
  return !!first && childrenOf(first, "modifier").some(({ text }) => text === "this");
}

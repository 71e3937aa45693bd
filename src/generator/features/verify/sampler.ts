/** Makes sample values from types. */
import ts from "typescript";
import { isAnything, type EnumTypes } from "../../2-read/enum-types.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { walk } from "../../base/syntax/nodes.ts";
import type { Path, Sample } from "./probe.ts";
import { unnamedSets } from "./unnamed-sets.ts";

const { TypeFlags } = ts;
const MAX_DEPTH = 3;
/** How many variants an object or a collection gets, beyond those that its members need. */
const MAX_VARIANTS = 200;
const MAX_LITERALS = 24;
/** A number may be a count of rounds, so none is negative or large. */
const MAX_NUMBER = 1000;
const UNDEFINED: Sample = { kind: "undefined" };
const DATES = ["2001-02-03T04:05:06.000Z", "2101-02-03T04:05:06.000Z"];

const literal = (value: string | number | boolean | null): Sample => ({ kind: "literal", value });

export class Sampler {
  readonly #types: EnumTypes;
  readonly #paths: ReadonlyMap<SourceEnum, Path>;
  readonly #texts = new Set(["text", ""]);
  readonly #numbers = new Set([2, 0, 1, 7, 100]);

  /** The literals in `sources` join the samples, as they are what the code compares with. */
  constructor(types: EnumTypes, paths: ReadonlyMap<SourceEnum, Path>, sources: readonly ts.Node[]) {
    this.#types = types;
    this.#paths = paths;
    for (const source of sources) {
      walk(source, (node) => {
        if (ts.isStringLiteralLike(node)) this.#note(node.text);
        else if (ts.isNumericLiteral(node)) this.#note(Number(node.text));
        else if (ts.isEnumMember(node) && ts.isIdentifier(node.name)) this.#note(node.name.text);
        return Math.min(this.#texts.size, this.#numbers.size) < MAX_LITERALS;
      });
    }
  }

  /** Empty if no value of the type can be made. */
  of(type: ts.Type, depth: number = 0): Sample[] {
    const { checker } = this.#types;
    const found = this.#types.of(type);
    if (found) {
      const of = this.#paths.get(found.subject);
      if (!of) return [];
      const isWhole = [...found.members].length === found.subject.model.members.length;
      return [
        ...[...found.members].map(({ name }): Sample => ({ kind: "member", of, name })),
        ...(isWhole ? unnamedSets(found.subject, of) : []),
        ...found.others.flatMap((other) => this.of(other, depth)),
        ...(found.hasNull ? [literal(null)] : []),
        ...(found.hasUndefined ? [UNDEFINED] : []),
      ];
    }
    if (type.isUnion()) return type.types.flatMap((part) => this.of(part, depth));
    if (type.flags & TypeFlags.InstantiableNonPrimitive) {
      const constraint = checker.getBaseConstraintOfType(type);
      return this.of(constraint && constraint !== type ? constraint : checker.getAnyType(), depth);
    }
    if (type.isIntersection()) {
      const branded = type.types.find(({ flags }) => flags & (TypeFlags.String | TypeFlags.Number));
      if (branded) return this.of(branded, depth);
    }
    if (!(type.flags & TypeFlags.StructuredType)) return this.#primitives(type);
    return depth < MAX_DEPTH ? this.#objects(type, depth + 1) : [];
  }

  #note(value: string | number): void {
    if (typeof value === "string") {
      if (this.#texts.size < MAX_LITERALS) this.#texts.add(value);
    } else if (this.#numbers.size < MAX_LITERALS && value <= MAX_NUMBER) this.#numbers.add(value);
  }

  #primitives(type: ts.Type): Sample[] {
    const { flags } = type;
    if (type.isStringLiteral() || type.isNumberLiteral()) return [literal(type.value)];
    if (flags & TypeFlags.BooleanLiteral)
      return [literal(this.#types.checker.typeToString(type) === "true")];
    if (flags & TypeFlags.String) return [...this.#texts].map(literal);
    if (flags & TypeFlags.Number) return [...this.#numbers].map(literal);
    if (flags & TypeFlags.BigInt)
      return ["2", "0", "1"].map((digits) => ({ kind: "bigint", digits }));
    if (flags & TypeFlags.Null) return [literal(null)];
    if (flags & (TypeFlags.Undefined | TypeFlags.Void)) return [UNDEFINED];
    if (flags & TypeFlags.NonPrimitive) return [{ kind: "object", entries: [] }];
    return isAnything(type) ? [...this.#texts, ...this.#numbers, null].map(literal) : [];
  }

  #objects(type: ts.Type, depth: number): Sample[] {
    const { checker } = this.#types;
    const inner = (): Sample[][] =>
      checker.getTypeArguments(type as ts.TypeReference).map((each) => this.of(each, depth));
    if (checker.isTupleType(type)) return rows(inner()).map((items) => ({ kind: "array", items }));

    const isBuiltIn = type.symbol?.declarations?.some(
      (each) => ts.isInterfaceDeclaration(each) && each.getSourceFile().isDeclarationFile,
    );
    if (isBuiltIn) {
      const name = type.symbol.name.replace(/^Readonly/, "");
      if (name === "Date") return DATES.map((iso) => ({ kind: "date", iso }));
      if (name === "Promise") return inner()[0]!.map((gives) => ({ kind: "promise", gives }));
      if (name === "Map") {
        const pairs = rows(inner().slice(0, 2)) as [Sample, Sample][];
        return selections(pairs).map((entries) => ({ kind: "map", entries }));
      }
      const kind = name === "Set" ? "set" : /^(Array|Iterable)$/.test(name) ? "array" : undefined;
      return kind ? selections(inner()[0]!).map((items) => ({ kind, items })) : [];
    }

    const [signature] = type.getCallSignatures();
    if (signature) {
      const results = this.of(signature.getReturnType(), depth).slice(0, 3);
      return results.map((gives) => ({ kind: "function", gives }));
    }
    const isClass = type.symbol && type.symbol.flags & ts.SymbolFlags.Class;
    if (isClass || type.getConstructSignatures().length > 0) return [];
    const properties = type.getProperties();
    const values = properties.map((each) => this.of(checker.getTypeOfSymbol(each), depth));
    return rows(values).map((row) => ({
      kind: "object",
      entries: properties
        .map((property, index) => ({ property, value: row[index]! }))
        .filter(
          ({ property, value }) =>
            value.kind !== "undefined" || !(property.flags & ts.SymbolFlags.Optional),
        )
        .map(({ property, value }) => [property.name, value]),
    }));
  }
}

/** Rows that go through all the lists side by side. None if a list is empty. */
function rows(lists: readonly (readonly Sample[])[]): Sample[][] {
  if (lists.some(({ length }) => length === 0)) return [];
  const count = Math.min(MAX_VARIANTS, Math.max(1, ...lists.map(({ length }) => length)));
  return Array.from({ length: count }, (_, index) =>
    lists.map((list) => list[index % list.length]!),
  );
}

/** Contents for a collection: many, none, one, and many out of order. */
function selections<Item>(all: readonly Item[]): Item[][] {
  const many = all.slice(0, MAX_VARIANTS);
  return many.length === 0 ? [[]] : [many, [], many.slice(0, 1), [...many].reverse()];
}

/** Settles the statics that find a member, and the maps behind them. */
import type { Described, Member } from "../../base/model/model.ts";
import { upperFirst } from "../../base/model/naming.ts";
import { wireOf } from "../../base/model/wire.ts";
import { scalarOf, type DataType, type Scalar } from "../typed/data-types.ts";
import type { Language } from "./language.ts";
import { camelCase, upperSnake, type Scope } from "./names.ts";
import type { Parts } from "./parts.ts";
import type { OwnProperties, Property } from "./properties.ts";

/** What is read from a member: a property, the language's own `name`, or its JSON. */
export type Key = Property | "name" | "json";

export interface Index {
  readonly name: string;
  readonly key: Key;
  readonly type: DataType;
  /** Keys that no member holds: its later names. */
  readonly extras: ReadonlyMap<string, Member>;
}

export interface Lookup {
  readonly name: string;
  readonly key: Property | "name";
  /** The type of its parameter. */
  readonly type: DataType;
  readonly parameter: string;
  /** What messages call the key. */
  readonly kind: string;
  readonly ignoresCase: boolean;
  /** Without these it gives every member that has the key. */
  readonly one: { readonly optional: string; readonly index: Index } | undefined;
}

export interface Json {
  readonly key: Property | "name";
  readonly scalar: Scalar;
  /** Whether JSON holds the key's digits as text. */
  readonly isDigits: boolean;
  /** Left out where JSON is only written. */
  readonly index: Index | undefined;
}

export interface Parsing {
  readonly optional: string;
  readonly store: string;
  /** Each is one pass over the members. Where two members share a spelling, the earlier pass wins. */
  readonly passes: readonly (readonly (Property | "name")[])[];
}

export interface Lookups {
  readonly indexes: readonly Index[];
  readonly lookups: readonly Lookup[];
  /** Left out where the value is the JSON, and `fromValue` reads it. */
  readonly json: Json | undefined;
  readonly parsing: Parsing | undefined;
}

interface Source extends Described {
  readonly own: OwnProperties;
  readonly properties: readonly Property[];
  readonly parts: Parts;
  readonly scope: Scope;
}

const TEXT: DataType = { kind: "scalar", scalar: "string", isNullable: false };

export function isText(type: DataType): boolean {
  return type.kind === "scalar" && type.scalar === "string";
}

/** What the constructor does not hold may name a class that is waiting for this one. */
export function isLate({ key }: Index): boolean {
  return typeof key !== "string" && !key.isStored;
}

export function lookupsOf(source: Source, language: Language): Lookups {
  const { model, additions, own, properties, parts, scope } = source;
  const named = own.definedName ?? "name";
  const typeOf = (key: Key): DataType => (typeof key === "string" ? TEXT : key.type);
  const wordOf = (key: Key): string =>
    key === named ? "name" : typeof key === "string" ? key : camelCase(key.name);
  const laterNames = model.members.flatMap((member) =>
    member.otherNames.map((name) => [name, member] as const),
  );
  const indexes = new Map<Key, Index>();
  const indexOf = (key: Key): Index => {
    const index = indexes.get(key) ?? {
      name: scope.claim(language.store(`by${upperFirst(wordOf(key))}`)),
      key,
      type: typeOf(key),
      extras: new Map(key === named ? laterNames : []),
    };
    return indexes.set(key, index).get(key)!;
  };
  const lookupOf = (name: string, key: Property | "name", isMany = false): Lookup => ({
    name,
    key,
    type: { ...typeOf(key), isNullable: false },
    parameter: key === named || key === "name" ? "name" : key.name,
    kind: wordOf(key),
    ignoresCase: model.ignoreCase && isText(typeOf(key)) && key !== own.key,
    one: isMany
      ? undefined
      : { optional: scope.claim(language.optional(camelCase(name))), index: indexOf(key) },
  });
  const lookups = [
    ...(parts.fromValue && !model.flags ? [lookupOf("fromValue", own.key)] : []),
    ...(parts.fromName ? [lookupOf("fromName", named)] : []),
    ...properties.flatMap((each) => {
      const { name, tryName } = each.field?.lookup ?? {};
      return name ? lookupOf(scope.claim(camelCase(name), each.span), each, !tryName) : [];
    }),
  ];

  const jsonOf = (): Json | undefined => {
    const field = properties.find((each) => each.field?.name === model.json);
    const key = model.json === "name" ? named : (field ?? own.key);
    const isDigits = key === own.key && model.members.some((m) => typeof m.value === "bigint");
    if (!parts.toJson || (key === own.key && !isDigits && !parts.jackson)) return undefined;
    const scalar = scalarOf([...wireOf(model, additions).written.values()]);
    const index = parts.fromJson ? indexOf(isDigits ? "json" : key) : undefined;
    return { key, scalar, isDigits, index };
  };
  const json = model.flags ? undefined : jsonOf();
  const parsing = parts.parse ? parsingOf(source, language) : undefined;
  return { indexes: [...indexes.values()], lookups, json, parsing };
}

function parsingOf({ model, own, scope }: Source, language: Language): Parsing {
  const { key, definedName, aliases, displayName } = own;
  // The JVM spells a fraction in another way than JavaScript does.
  const isSpelt = key.type.kind === "scalar" && !/double|object/.test(key.type.scalar);
  const all = [
    definedName ?? "name",
    aliases,
    displayName,
    isSpelt && !model.flags && key,
    "name",
  ] as const;
  const keys = [...new Set(all)].filter((each) => each !== undefined && each !== false);
  const spellings = model.members.flatMap((member) => {
    const texts = keys.flatMap((each) =>
      each === "name" ? upperSnake(member.name) : each.values.get(member),
    );
    return [...new Set(texts.map((text) => String(text).toLowerCase().toUpperCase()))];
  });
  return {
    optional: language.optional("parse"),
    store: scope.claim(language.store("bySpelling")),
    passes: new Set(spellings).size < spellings.length ? keys.map((each) => [each]) : [keys],
  };
}

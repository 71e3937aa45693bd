/** The model's types for those of a definition. */
import ts from "typescript";
import { areAlike, BOOLEAN, DOUBLE, INSTANT, nullable, STRING } from "../../../behaviour/build.ts";
import type { Type } from "../../../behaviour/model.ts";
import { ALIASES } from "../../../behaviour/typescript-support.ts";
import { alternativesOf, NULLISH, type EnumTypes } from "../../2-read/enum-types.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import type { DataType } from "../../6-emit/typed/data-types.ts";
import { brief } from "../../base/diagnostics/brief.ts";
import type { Member } from "../../base/model/model.ts";
import { refuse } from "./refusal.ts";

const CONTAINERS = new Map<string, "list" | "set" | "iterable">([
  ["Array", "list"],
  ["ReadonlyArray", "list"],
  ["Set", "set"],
  ["ReadonlySet", "set"],
  ["Iterable", "iterable"],
]);

export class TypeReader {
  readonly #types: EnumTypes;
  readonly #names: ReadonlyMap<SourceEnum, string>;

  constructor(types: EnumTypes, names: ReadonlyMap<SourceEnum, string>) {
    this.#types = types;
    this.#names = names;
  }

  #named(subject: SourceEnum): Type | undefined {
    const name = this.#names.get(subject);
    return name === undefined ? undefined : { kind: subject.model.flags ? "flags" : "enum", name };
  }

  ofEnum(subject: SourceEnum, at: ts.Node): Type {
    return this.#named(subject) ?? refuse(at);
  }

  /** For code that takes a value to be one of the members. */
  ofMember(subject: SourceEnum, at: ts.Node): Type {
    return subject.model.flags
      ? refuse(at, `a value of ${subject.name} can be any set of flags`)
      : this.ofEnum(subject, at);
  }

  subjectOf(type: Type): SourceEnum | undefined {
    return [...this.#names].find(([, name]) => "name" in type && name === type.name)?.[0];
  }

  /** What is written tells an `int` from a `number`, which the checker does not. */
  declared(written: ts.TypeNode | undefined, type: ts.Type, at: ts.Node): Type {
    const found = this.#ofType(type, written && ts.isTypeNode(written) ? written : undefined);
    const text = written?.getText() ?? this.#types.checker.typeToString(type);
    return found ?? refuse(written ?? at, `the type \`${brief(text)}\` has no counterpart`);
  }

  #ofType(type: ts.Type, written: ts.TypeNode | undefined): Type | undefined {
    const all = alternativesOf(type);
    const present = all.filter(({ flags }) => !(flags & NULLISH));
    const found = present.map((each) => this.#ofAlternative(each, written));
    const [first] = found;
    const isOne = first && found.every((each) => each && areAlike(each, first));
    return isOne ? nullable(first, present.length < all.length) : undefined;
  }

  #ofAlternative(type: ts.Type, written: ts.TypeNode | undefined): Type | undefined {
    const { checker } = this.#types;
    const subject = this.#types.pure(type)?.subject;
    if (subject) return this.#named(subject);
    const { flags } = type;
    if (flags & ts.TypeFlags.EnumLike) return undefined;
    if (flags & ts.TypeFlags.StringLike) return STRING;
    if (flags & ts.TypeFlags.BooleanLike) return BOOLEAN;
    if (flags & ts.TypeFlags.NumberLike) return this.#alias(written, "int") ?? DOUBLE;
    if (flags & ts.TypeFlags.BigIntLike) return this.#alias(written, "long");
    const symbol = type.getSymbol();
    const name = symbol?.declarations?.[0]?.getSourceFile().isDeclarationFile ? symbol.name : "";
    if (name === "Date") return INSTANT;
    const kind = CONTAINERS.get(name);
    const [argument] = kind ? checker.getTypeArguments(type as ts.TypeReference) : [];
    const item = argument && this.#ofType(argument, written);
    const isFine =
      item &&
      !("item" in item) &&
      item.kind !== "instant" &&
      (kind !== "set" || item.kind === "enum");
    return kind && isFine ? { kind, item } : undefined;
  }

  /** Whether the only number in a written type is `type int = number`, or the like for `long`. */
  #alias(written: ts.Node | undefined, kind: keyof typeof ALIASES): Type | undefined {
    if (!written || /\b(number|bigint)\b/.test(written.getText())) return undefined;
    const has = (node: ts.Node): boolean => {
      const declaration = ts.isIdentifier(node) && this.#types.symbolAt(node)?.declarations?.[0];
      return declaration && ts.isTypeAliasDeclaration(declaration)
        ? declaration.name.text.replace(/\d+$/, "") === kind &&
            declaration.type.getText() === ALIASES[kind]
        : !!ts.forEachChild(node, has);
    };
    return has(written) ? { kind } : undefined;
  }

  /** The type of a property, as the emitters choose it. */
  ofData(type: DataType, enumOf: (member: Member) => SourceEnum): Type | undefined {
    const { isNullable } = type;
    if (type.kind === "list") {
      const item = this.ofData(type.item, enumOf);
      return item && item.kind !== "long" ? { kind: "list", item, isNullable } : undefined;
    }
    if (type.kind === "enum") {
      const own = this.#named(enumOf(type.sample));
      return own && nullable(own, isNullable);
    }
    const kind = type.scalar === "bool" ? "boolean" : type.scalar;
    const isKnown = kind !== "uint" && kind !== "ulong" && kind !== "BigInteger";
    return isKnown && kind !== "object" ? { kind, isNullable } : undefined;
  }
}

/** What each member holds: its value, its labels, and the definition's fields and constant helpers. */
import {
  hasDescriptions,
  hasDisplayNames,
  type Constant,
  type Described,
  type Member,
} from "../../base/model/model.ts";
import { upperFirst } from "../../base/model/naming.ts";
import { dataTypeOf, type DataType } from "../typed/data-types.ts";
import type { ConstantProperty } from "../typed/properties.ts";
import type { Language } from "./language.ts";
import { camelCase, type Scope } from "./names.ts";

export interface Property extends ConstantProperty {
  /** Kotlin's property, or Java's field. */
  readonly name: string;
  /** Java's method that reads it. */
  readonly accessor: string;
  /** Whether the constructor takes it. Otherwise a `when` or `switch` gives it. */
  readonly isStored: boolean;
  readonly isPrivate: boolean;
}

/** Those that come from the enum's own lines. */
export interface OwnProperties {
  /** A member's value, or a flag's position. */
  readonly key: Property;
  /** The name in the definition, where code needs it and it is not the member's identifier. */
  readonly definedName: Property | undefined;
  readonly displayName: Property | undefined;
  readonly description: Property | undefined;
  readonly aliases: Property | undefined;
}

export interface Needs {
  readonly definedName: boolean;
  readonly aliases: boolean;
}

/** The model of `described` has only the members that the enum class has. */
export function ownPropertiesOf({ model }: Described, needs: Needs, scope: Scope): OwnProperties {
  const own = (name: string, valueOf: (member: Member) => Constant): Property => {
    const values = new Map(model.members.map((member) => [member, valueOf(member)]));
    const given = scope.claim(name);
    return {
      definedAs: name,
      name: given,
      accessor: given,
      field: undefined,
      span: model.nameSpan,
      comments: [],
      type: dataTypeOf(values.size > 0 ? [...values.values()] : [0], () => undefined)!,
      values,
      otherwise: null,
      isStored: true,
      isPrivate: name === "aliases",
    };
  };
  const { flags, members } = model;
  const spellings = ({ aliases, otherNames }: Member): string[] => [...otherNames, ...aliases];
  const hasAliases = needs.aliases && members.some((member) => spellings(member).length > 0);
  return {
    key: flags ? own("bit", (each) => flags.bits.get(each)!) : own("value", ({ value }) => value),
    definedName: needs.definedName ? own("definedName", ({ name }) => name) : undefined,
    displayName: hasDisplayNames(model)
      ? own("displayName", ({ display, name }) => display ?? name)
      : undefined,
    description: hasDescriptions(model)
      ? own("description", ({ description }) => description ?? null)
      : undefined,
    aliases: hasAliases ? own("aliases", spellings) : undefined,
  };
}

/** A method takes 255 slots. The rest are for the enum's own, and for Kotlin's masks of defaults. */
const CONSTRUCTOR_SLOTS = 232;

/** `isReady` tells whether values of a type can be made while the members are. */
export function namedProperties(
  owner: string,
  constants: readonly ConstantProperty[],
  isReady: (type: DataType) => boolean,
  scope: Scope,
  language: Language,
): Property[] {
  let slots = 0;
  return constants.map((each) => {
    const { definedAs, field, span, type } = each;
    const whole = camelCase(definedAs);
    const bare = camelCase(definedAs.replace(/^get(?=\p{Lu})/u, ""));
    const isRival = constants.some((other) => other !== each && other.definedAs === bare);
    const wanted = isRival || scope.has(bare) ? whole : bare;
    const name = scope.claim(wanted, span, camelCase(owner) + upperFirst(wanted));
    const isApart = language.hasAccessors && !field && wanted !== whole;
    const isLong = type.kind === "scalar" && /^(long|double)$/.test(type.scalar);
    const isStored = isReady(type) && (slots += isLong ? 2 : 1) <= CONSTRUCTOR_SLOTS;
    const accessor = isApart ? scope.claim(whole, span) : name;
    return { ...each, name, accessor, isStored, isPrivate: false };
  });
}

/** A member of the enum that values of this type name, if any. */
export function sampleOf(type: DataType): Member | undefined {
  if (type.kind === "list") return sampleOf(type.item);
  return type.kind === "enum" ? type.sample : undefined;
}

/** The members in sets that have the same constant, for the arms of a `when` or `switch`. */
export function armsOf(
  { values }: Property,
  textOf: (constant: Constant) => string,
): [text: string, members: Member[]][] {
  const arms = new Map<string, Member[]>();
  for (const [member, constant] of values) {
    const text = textOf(constant);
    if (!arms.has(text)) arms.set(text, []);
    arms.get(text)!.push(member);
  }
  return [...arms];
}

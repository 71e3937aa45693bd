import type { Member } from "../../base/model/model.ts";
import { omittedAs } from "../../base/model/parts.ts";
import { wireOf } from "../../base/model/wire.ts";
import type { OmittablePart } from "../../base/tags/catalogue.ts";
import { scalarOf, type Scalar } from "../typed/data-types.ts";
import type { Framework } from "./framework.ts";
import { neededByParts } from "./part-needs.ts";
import type { ClassPlan } from "./plan.ts";

/** What the parts need that serve both origins: a definition, and a C# enum that is replaced. */
export interface Naming {
  /** The name of the class. */
  readonly self: string;
  readonly net: Framework;
  /** What a name of the API is called in this class. */
  api(name: string): string;
}

/** What each part of a definition's class is written from. */
export interface ClassContext extends ClassPlan, Naming {
  readonly valueType: Scalar;
  /** The type of what JSON holds. It does not apply to a flag set. */
  readonly jsonType: Scalar;
  /** Whether JSON holds `Value` as it is, and not a name, a field or a bigint's digits. */
  readonly writesValue: boolean;
  /** Whether an instance can stand for a value that no member has. */
  readonly keepsUnknown: boolean;
  readonly hasOrdinal: boolean;
  has(part: OmittablePart): boolean;
  /** For a name that `@omit` cannot drop: whether the output is whole, or its TypeScript twin is used. */
  wants(name: string): boolean;
  classOf(member: Member): ClassPlan;
  /** By what the model of behaviour calls it. */
  planAt(key: string): ClassPlan;
}

export function contextOf(
  plan: ClassPlan,
  net: Framework,
  others: Pick<ClassContext, "classOf" | "planAt">,
): ClassContext {
  const { model, additions } = plan;
  const { flags, isOpen, members } = model;
  const needed: readonly string[] = neededByParts(model);
  // Sharing JSON with TypeScript is what this target is for, so lean output has it too.
  const asked = model.used && new Set(["json", ...model.used].map(omittedAs));
  const has = (part: string): boolean =>
    (!model.omitted.has(part) && (asked?.has(part) ?? true)) || needed.includes(part);

  const values = members.map(({ value }) => value);
  const isBig = values.length > 0 && values.every((value) => typeof value === "bigint");
  const writesValue = model.json === "value" && !isBig;
  const written = scalarOf([...wireOf(model, additions).written.values()]);
  // An unknown value may be larger than any that is known.
  const jsonType = isOpen && written === "int" ? "long" : written;
  const wide = flags && (flags.width > 64 || isOpen) ? "BigInteger" : "ulong";
  const ofFlags = flags && (flags.isWide ? wide : "uint");
  const keepsUnknown = isOpen && !flags && (has("json") || (writesValue && has("fromValue")));
  const wants = (name: string): boolean => model.used?.has(name) ?? true;
  return {
    ...plan,
    net,
    api: (name) => name,
    valueType: ofFlags ?? (writesValue ? jsonType : scalarOf(values)),
    jsonType,
    writesValue,
    keepsUnknown,
    hasOrdinal: !flags && (wants("ordinal") || keepsUnknown || has("compareTo") || has("match")),
    has,
    wants,
    ...others,
  };
}

export function identifierOf({ identifiers }: ClassPlan, { name }: Member): string {
  return identifiers.get(name)!;
}

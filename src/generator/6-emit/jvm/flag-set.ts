/** A flag set is two types: an enum of the single flags, and an immutable set of them. */
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import { positionsOf } from "../../base/model/bits.ts";
import type { EnumModel, Entry, Flags, Member } from "../../base/model/model.ts";
import type { Language } from "./language.ts";
import { Scope, upperSnake } from "./names.ts";

export interface SetPlan {
  /** The name of the set's class. */
  readonly self: string;
  readonly scope: Scope;
  readonly flags: Flags;
  /** Whether its bits are a `BigInteger`. Otherwise they are a `long`, read as unsigned. */
  readonly isBig: boolean;
  /** The lines that are no single flag, which are constants of the set. */
  readonly named: readonly Entry[];
  readonly identifiers: ReadonlyMap<string, string>;
  /** The identifiers of the empty and the full set. */
  readonly none: string;
  readonly all: string;
  /** That of the private constant with the bits of every flag. */
  readonly known: string;
  /** That of the private map behind JSON that holds names. */
  readonly byName: string;
  /** Values such as `~0`, as the set's `fromValue` is given them, and the set that each stands for. */
  readonly standIns: ReadonlyMap<bigint, string>;
}

/** What the class has or calls in either language, so that no routine can have the name. */
const RESERVED = `value getValue isEmpty contains containsAll containsAny plus minus with without
  intersect toggle iterator spliterator forEach toEnumSet bitsOf of fromValue fromValueOrNull
  tryFromValue toJson fromJson toId fromId copy component1 map joinToString require requireNotNull
  equals hashCode toString clone finalize getClass notify notifyAll wait java kotlin`.split(/\s+/);

/** `flag` is the name of the enum, and `self` that of the set. */
export function planSet(
  model: EnumModel,
  flags: Flags,
  flag: string,
  self: string,
  language: Language,
  reporter: Reporter,
): SetPlan {
  const scope = new Scope(language, reporter, [...RESERVED, flag]);
  const isBig = flags.width > 64 || (flags.isWide && model.isOpen);
  const standing = new Set(flags.standIns.map(({ name }) => name));
  const named = model.entries.filter(
    ({ name, member }) => !flags.bits.has(member) || standing.has(name),
  );
  const identifiers = new Map(
    named.map(({ name, span }) => [name, scope.claim(upperSnake(name), span)]),
  );
  const nameOf = (wanted: string, bits: bigint): string => {
    const isIt = ({ name, member }: Entry): boolean =>
      identifiers.get(name) === wanted && BigInt(member.value) === bits;
    return named.some(isIt) ? wanted : scope.claim(wanted);
  };
  const standIns = flags.standIns.flatMap(({ name, value }): [bigint, string][] => {
    const isSigned = !flags.isWide && value < 0n && value >= -(1n << 31n);
    const forms = isSigned ? [value, BigInt.asUintN(32, value)] : [value];
    return forms.map((form) => [isBig ? form : BigInt.asIntN(64, form), identifiers.get(name)!]);
  });
  return {
    self,
    scope,
    flags,
    isBig,
    named,
    identifiers,
    none: nameOf("NONE", 0n),
    all: nameOf("ALL", flags.known),
    known: scope.claim("KNOWN_BITS"),
    byName: scope.claim(language.store("byName")),
    standIns: new Map(standIns),
  };
}

/** The single flags of some members, in the order of their bits. */
export function singlesOf(members: readonly Member[], { bits }: Flags): Member[] {
  const byBit = new Map([...bits].map(([member, bit]) => [bit, member]));
  const union = members.reduce((all, { value }) => all | BigInt(value), 0n);
  return positionsOf(union).flatMap((bit) => byBit.get(bit) ?? []);
}

/** Whether the definition has no line for the empty or the full set, so that it must be added. */
export function lacks({ identifiers }: SetPlan, identifier: string): boolean {
  return ![...identifiers.values()].includes(identifier);
}

/** The stand-ins that JSON may hold as a number, from when the set had no more than 32 bits. */
export function narrowStandIns({ standIns }: SetPlan): [bigint, string][] {
  return [...standIns].filter(([value]) => value < 0n && value >= -(1n << 31n));
}

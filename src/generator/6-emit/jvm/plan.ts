/** Settles each enum's names, properties and lookups before any of it is written. */
import { ownerOf as ownerKeyOf } from "../../../behaviour/dialect.ts";
import { nodesIn } from "../../../behaviour/flow.ts";
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import type { Described, Entry, Member } from "../../base/model/model.ts";
import type { DataType } from "../typed/data-types.ts";
import { constantPropertiesOf, type LeftOut } from "../typed/properties.ts";
import { isToString, routinesOf, type Routines } from "../typed/routines.ts";
import { planSet, type SetPlan } from "./flag-set.ts";
import type { Language } from "./language.ts";
import { lookupsOf, type Lookups } from "./lookups.ts";
import { camelCase, packageOf, Scope, typeName, upperSnake } from "./names.ts";
import { partsOf, type Parts } from "./parts.ts";
import {
  namedProperties,
  ownPropertiesOf,
  sampleOf,
  type OwnProperties,
  type Property,
} from "./properties.ts";

export interface EnumPlan extends Described, Lookups, Routines {
  /** The name of the enum class. */
  readonly self: string;
  readonly package: string | undefined;
  /** Holds the names of the members, the properties and the statics alike. */
  readonly scope: Scope;
  /** The lines that declare a member. Of a flag set, only the single flags are members. */
  readonly entries: readonly Entry[];
  /** The lines that give a member a second name. */
  readonly laterNames: readonly Entry[];
  /** The identifier of each of these lines, by its name. */
  readonly identifiers: ReadonlyMap<string, string>;
  readonly own: OwnProperties;
  /** The enum's own, and then those of the definition's fields, helpers and groups. */
  readonly properties: readonly Property[];
  /** The fields that are no properties. */
  readonly leftOut: readonly LeftOut[];
  readonly parts: Parts;
  readonly set: SetPlan | undefined;
}

/** The names of the generated API, and those that would hide the platform's packages. */
const GENERATED = "fromValue fromName parse toJson fromJson java kotlin".split(" ");

export function planEnums(
  enums: readonly Described[],
  language: Language,
  reporter: Reporter,
): EnumPlan[] {
  const owners = new Map(
    enums.flatMap(({ model }, at) => model.members.map((member) => [member, at] as const)),
  );
  const packages = enums.map(({ model }) => packageOf(model, language, reporter));
  const types = new Scope(language, reporter, ["Companion"]);
  const names = enums.map(({ model }) => types.claim(typeName(model.name), model.nameSpan));
  const setNames = enums.map(({ model }, at) => model.flags && types.claim(`${names[at]}Set`));
  const narrowed = enums.map(withOnlyMembers);
  const constants = narrowed.map((each) =>
    constantPropertiesOf(each, {
      language: language.label,
      hasOthers: false,
      enumOf: (member) => owners.get(member),
    }),
  );
  const ownerOf = (type: DataType): number | undefined => owners.get(sampleOf(type)!);
  const uses = constants.map(({ properties }) =>
    properties.flatMap(({ type }) => ownerOf(type) ?? []),
  );

  const behaviours = enums.map(({ behaviour }) => behaviour?.());
  const named = [...nodesIn(behaviours)].flatMap((node) =>
    node.kind === "built-in" && node.name === "name" ? ownerKeyOf(node.target) : [],
  );

  return enums.map((described, at) => {
    const { model } = described;
    const { key, crossings = [] } = behaviours[at] ?? {};
    // A static of the definition keeps its name, and the generated one gives way.
    const statics = crossings.flatMap((each) =>
      "routine" in each && each.routine.isStatic && !model.flags ? each.routine.name : [],
    );
    const parts = partsOf({ ...model, omitted: new Set([...model.omitted, ...statics]) });
    const scope = new Scope(language, reporter, [
      ...language.reserved,
      ...GENERATED.filter((name) => !statics.includes(name) || /Json|java|kotlin/.test(name)),
      ...(model.flags ? ["value"] : []),
      language.optional("parse"),
      // A member would hide a type of its name.
      ...uses[at]!.flatMap((other) => (other === at ? [] : names[other]!)),
    ]);
    const members = new Set<Member>(narrowed[at]!.model.members);
    const lines = model.entries.filter(({ member }) => members.has(member));
    const identifiers = identifiersOf(lines, scope);
    const entries = lines.filter(({ name, member }) => name === member.name);
    const readsNames =
      parts.fromName ||
      parts.parse ||
      (parts.toJson && model.json === "name") ||
      named.includes(key!);
    const definedName = readsNames && entries.some(({ name }) => identifiers.get(name) !== name);
    const own = ownPropertiesOf(narrowed[at]!, { definedName, aliases: parts.parse }, scope);
    // While a class is initialised, a class that it waits for sees its members as null.
    const isReady = (type: DataType): boolean => !reachedFrom(ownerOf(type), uses).has(at);
    const properties = [
      ...Object.values(own).filter((each): each is Property => each !== undefined),
      ...namedProperties(model.name, constants[at]!.properties, isReady, scope, language),
    ];
    const set =
      model.flags && planSet(model, model.flags, names[at]!, setNames[at]!, language, reporter);
    // The routines of a flag set belong to the set's class.
    const home = set?.scope ?? scope;
    return {
      ...described,
      ...routinesOf(described, (each) =>
        isToString(each) ? "toString" : home.claim(camelCase(each.name), each.span),
      ),
      ...lookupsOf({ ...narrowed[at]!, own, properties, parts, scope }, language),
      self: names[at]!,
      package: packages[at] ?? packages.find((each) => each !== undefined),
      scope,
      entries,
      laterNames: lines.filter(({ name, member }) => name !== member.name),
      identifiers,
      own,
      properties,
      leftOut: constants[at]!.leftOut,
      parts,
      set,
    };
  });
}

export function identifierOf({ identifiers }: EnumPlan, { name }: Member): string {
  return identifiers.get(name)!;
}

function withOnlyMembers({ model, additions }: Described): Described {
  const members = model.members.filter((member) => model.flags?.bits.has(member) ?? true);
  return { model: { ...model, members }, additions };
}

function identifiersOf(lines: readonly Entry[], scope: Scope): Map<string, string> {
  // Names that are fine as they are go first, so that no renamed one takes theirs.
  const isFine = ({ name }: Entry): number => Number(upperSnake(name) === name);
  const sorted = [...lines].sort((a, b) => isFine(b) - isFine(a));
  return new Map(sorted.map(({ name, span }) => [name, scope.claim(upperSnake(name), span)]));
}

function reachedFrom(start: number | undefined, uses: readonly number[][]): Set<number> {
  const reached = new Set(start === undefined ? [] : [start]);
  for (const each of reached) for (const next of uses[each]!) reached.add(next);
  return reached;
}

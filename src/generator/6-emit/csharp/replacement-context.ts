/** What each part of the class that replaces an enum is written from. */
import { partsOf, type Calls } from "../../base/model/parts.ts";
import type { Naming } from "./context.ts";
import { frameworkOf } from "./framework.ts";
import type { ReplacedMember, Replacement } from "./replacement.ts";
import { bare, namesOf, type Names } from "./replacement-names.ts";

/** Going through this many names is faster than a dictionary, and shorter to write. */
const MAX_SCANNED = 12;

/** `unknown` is an instance for a value that no member has. */
const CALLS: Calls = {
  FromValue: ["unknown"],
  casts: ["unknown"],
  bitwise: ["unknown"],
  json: ["unknown", "IsKnown"],
  TypeConverter: ["Parse", "IsKnown", "FromValue"],
  Parse: ["TryParse"],
  TryParse: ["unknown"],
};

export interface ReplacementContext extends Replacement, Naming, Names {
  /** Whether the class has the API of a definition's class too. */
  readonly isWhole: boolean;
  /** The first member with each value. */
  readonly firsts: ReadonlyMap<bigint, ReplacedMember>;
  readonly hasSecondNames: boolean;
  readonly namesDifferByCase: boolean;
  /** Whether parsing goes through the members, and not to an index. */
  readonly scansNames: boolean;
  /** Whether names are indexed, the second ones too. */
  readonly indexesNames: boolean;
  /** A member called `Equals` leaves no room for the override, so each value has one instance. */
  readonly isInterned: boolean;
  readonly usings: Set<string>;
  has(part: string): boolean;
  /** Notes that this code calls LINQ. */
  linq(code: string): string;
}

export function replacementContextOf(replacement: Replacement): ReplacementContext {
  const { identifier, members, used, isFlags, stringConverter } = replacement;
  const included = new Set(replacement.included);
  if (stringConverter === "Newtonsoft") included.add("newtonsoft");
  const names = namesOf(replacement);
  // Every optional part reads values and names from outside.
  const implied = [
    ...(included.size > 0 ? ["TypeConverter"] : []),
    ...(stringConverter === "System.Text.Json" ? ["json"] : []),
    ...(included.has("swashbuckle") || included.has("openapi") ? ["json"] : []),
    ...(included.has("efcore") && used?.has("HasFlag") ? ["bitwise"] : []),
  ];
  const has = partsOf({ omitted: new Set(), used: used && new Set([...used, ...implied]) }, CALLS);
  const firsts = new Map<bigint, ReplacedMember>();
  for (const member of members) if (!firsts.has(member.value)) firsts.set(member.value, member);
  const hasSecondNames = firsts.size < members.length;
  const folded = new Set(members.map((member) => bare(member.identifier).toUpperCase()));
  const namesDifferByCase = folded.size < members.length;
  const isInterned = members.some((member) => member.identifier === "Equals");
  const scansNames =
    members.length <= MAX_SCANNED && !hasSecondNames && !namesDifferByCase && !isInterned;
  const usings = new Set<string>();
  const isHidden = (name: string): boolean =>
    name === identifier ||
    replacement.isHidden(name) ||
    (stringConverter === "Newtonsoft" && /^Json(Converter|Exception)$/.test(name));
  return {
    ...replacement,
    ...names,
    included,
    self: identifier,
    net: frameworkOf(usings, { has: isHidden }, { has: names.isUsers }),
    isWhole: !used,
    firsts,
    hasSecondNames,
    namesDifferByCase,
    scansNames,
    indexesNames:
      !used ||
      (has("TryParse") && !scansNames) ||
      (hasSecondNames && (isFlags || ["Names", "Values", "formats"].some(has))),
    isInterned,
    usings,
    has,
    linq: (code) => (usings.add("System.Linq"), code),
  };
}

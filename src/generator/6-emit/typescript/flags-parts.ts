/** What each part of a flag set calls. Private helpers are parts too, so lean output has none to spare. */
import type { Additions, EnumModel, Flags } from "../../base/model/model.ts";
import type { Calls } from "../../base/model/parts.ts";

const DERIVES = ["#of", "#union"];

const CALLS: Calls = {
  with: DERIVES,
  without: DERIVES,
  toggle: DERIVES,
  intersect: DERIVES,
  of: DERIVES,
  complement: ["all", "without"],
  fromValue: ["tryFromValue", "#refuseValue"],
  isDefined: ["#unsigned", "all"],
  parse: ["tryParse", "all", "names"],
  tryParse: ["ParseOptions", "tryFromValue", ...DERIVES],
  toId: ["isEmpty"],
  fromId: ["toId", "fromValue"],
  fromKey: ["fromJSON", "toKey"],
  toKey: ["fromKey"],
  assert: ["schema"],
  memberTypes: ["Name"],
  "#of": ["#named"],
  // The words of `@include`.
  json: ["fromJSON"],
  id: ["fromId"],
  keys: ["fromKey"],
  schema: ["fromKey", "assert"],
};

/** `hasUnions` tells whether a named combination is written with `#union`. */
export function callsOf(
  model: EnumModel,
  flags: Flags,
  { fields }: Additions,
  hasUnions: boolean,
): Calls {
  const when = (holds: boolean, ...names: string[]): string[] => (holds ? names : []);
  const isAllNamed = model.members.some(({ value }) => BigInt(value) === flags.known);
  const byName = model.json === "name";
  const hasLookups = fields.some(({ lookup }) => lookup);
  const checks = ["#unsigned", ...when(!model.isOpen, "all")];
  return {
    ...CALLS,
    values: [...when(hasUnions, "#union"), ...when(hasLookups, "#named")],
    all: when(!isAllNamed, flags.known === 0n ? "none" : "#union"),
    toString: when(model.isOpen, "all"),
    toJSON: when(byName && !model.omitted.has("json"), "names"),
    // A copy that `structuredClone` made is known by its `bit`.
    fromJSON: ["fromValue", "bit", ...when(byName, "all", "names", ...DERIVES)],
    tryFromValue: ["#of", ...checks],
    "#refuseValue": checks,
  };
}

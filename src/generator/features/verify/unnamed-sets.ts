import type { SourceEnum } from "../../2-read/enums.ts";
import type { Member } from "../../base/model/model.ts";
import type { Path, Sample } from "./probe.ts";

type SetSample = Extract<Sample, { kind: "flags" }>;

/** How many flags the largest sample has. */
const MAX_FLAGS = 64;

/** Some sets that no member names: the empty one, pairs, every other flag, nearly all, and all. */
export function unnamedSets({ model, fidelity }: SourceEnum, of: Path): SetSample[] {
  const flags = [...(model.flags?.bits.keys() ?? [])];
  const [first] = flags;
  // Where the raw enum has other bits, its `|` does not give the set that is meant.
  if (!first || fidelity === "renumbered") return [];
  const many = flags.slice(0, MAX_FLAGS);
  const candidates: Member[][] = [
    [],
    flags.slice(0, 2),
    [first, flags.at(-1)!],
    flags.slice(-2),
    many.filter((_, at) => at % 2 === 0),
    many.slice(1),
    many,
  ];
  const seen = new Set(model.members.map(({ value }) => BigInt(value)));
  return candidates.flatMap((members): SetSample | [] => {
    const bits = members.reduce((union, { value }) => union | BigInt(value), 0n);
    if (seen.has(bits)) return [];
    seen.add(bits);
    return { kind: "flags", of, names: members.map(({ name }) => name), like: first.name };
  });
}

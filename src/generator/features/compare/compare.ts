import type { EnumContract } from "./contract.ts";
import { enumChanges } from "./enum-changes.ts";
import { finding, type Comparison } from "./finding.ts";
import { memberChanges } from "./member-changes.ts";
import { pairEnums } from "./pairing.ts";
import { pinEdits } from "./pin.ts";

/** Says what the change from one version of a file's enums to another does to data and callers. */
export function compare(
  before: readonly EnumContract[],
  after: readonly EnumContract[],
): Comparison {
  const pairs = pairEnums(before, after);
  const paired = new Set(pairs.flatMap(({ old, now }) => [old, now]));
  const removed = before
    .filter((each) => !paired.has(each))
    .map(({ name, place, json }) =>
      finding("enum-removed", place, `${name} was removed.`, {
        value: true,
        name: true,
        json: json !== "none",
        callers: true,
      }),
    );
  const added = after
    .filter((each) => !paired.has(each))
    .map(({ name, place }) => finding("enum-added", place, `${name} was added.`));
  const changed = pairs.flatMap((pair) => [...memberChanges(pair), ...enumChanges(pair)]);
  const findings = [...removed, ...changed, ...added].sort(
    (a, b) => Number(a.breaks.length === 0) - Number(b.breaks.length === 0),
  );
  const edits = pairs.flatMap(pinEdits);
  return {
    findings,
    pin: edits.length > 0 ? { title: "Pin the stored values", edits } : undefined,
  };
}

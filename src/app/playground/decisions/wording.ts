/** What the tab says about a matrix and its groups. */
import type { Matrix, Row, RowGroup } from "../../../decisions/matrix.ts";

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function isRepeated({ role, rows }: RowGroup): boolean {
  return role === "set" && rows.length > 1;
}

/** A chain that stands once can be gathered too, unless it may be a copy that has drifted. */
export function canGather(group: RowGroup): boolean {
  const { role, rows, isComplement } = group;
  const isOwn = rows.every(({ kind, lacks }) => kind === "chain" && lacks.length === 0);
  return isRepeated(group) || (role === "set" && isOwn && !isComplement);
}

export function placeOf({ file, line }: Pick<Row, "file" | "line">): string {
  return file === undefined ? `line ${line}` : `${file}:${line}`;
}

export function summaryOf({ groups }: Matrix, isAdding: boolean): string {
  const rows = groups.flatMap((group) => group.rows);
  if (isAdding) {
    const failing = rows.filter(({ isExhaustive }) => isExhaustive).length;
    return `With a new member, ${counted(failing, "place")} would fail to compile and ${rows.length - failing} would stay silent.`;
  }
  const repeats = groups.filter(isRepeated).length;
  const misses = rows.filter(({ lacks }) => lacks.length > 0).length;
  return [
    counted(rows.length, "place"),
    repeats > 0 && counted(repeats, "repeated set"),
    misses > 0 && (misses === 1 ? "1 near miss" : `${misses} near misses`),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** Nothing for a group that goes on under the heading of the one above. */
export function headingOf(group: RowGroup, above: RowGroup | undefined): string | undefined {
  const heading = ownHeading(group);
  const standsApart = canGather(group) || group.isComplement;
  return standsApart || !above || ownHeading(above) !== heading ? heading : undefined;
}

function ownHeading(group: RowGroup): string {
  const { role, rows, isComplement } = group;
  if (role === "comparisons") return "Lone comparisons";
  if (role === "helper") return "Yes or no for every member";
  const lacks = [...new Set(rows.flatMap((row) => row.lacks))].join(" or ");
  const facts = [
    isRepeated(group) && `The same set in ${rows.length} places`,
    isComplement && "The opposite set",
    lacks && `One member short: no ${lacks}`,
  ];
  return (
    facts.filter(Boolean).join(" · ") || (canGather(group) ? "A set in one place" : "Other places")
  );
}

/** The first `limit` rows. Drawing all of a large project would stall typing. */
export function firstRows(
  groups: readonly RowGroup[],
  limit: number,
): [RowGroup, readonly Row[]][] {
  let left = limit;
  return groups.flatMap((group): [RowGroup, readonly Row[]][] => {
    const rows = group.rows.slice(0, left);
    left -= rows.length;
    return rows.length > 0 ? [[group, rows]] : [];
  });
}

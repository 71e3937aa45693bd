/** The report of `--since`, in Markdown. */
import type { Shown } from "../../decisions/data.ts";
import { REVIEWED } from "../../decisions/reviewed.ts";
import { passedOver, type Growth } from "../../decisions/since.ts";
import { blocks, code, counted, heading, isListed, memberList, placeItem } from "./markdown.ts";

export function sinceLines(growths: readonly Growth[], ref: string, shown: Shown): string[] {
  if (growths.length === 0) return [`No enum has a new member since ${code(ref)}.`];
  const failing = growths.find(({ unaware }) => unaware.some(isListed));
  const mark = failing && code(`// ${REVIEWED}: ${failing.added[0]!.name}`);
  return blocks(
    [`# New members since ${code(ref)}`],
    ...growths.map((growth) => growthLines(growth, shown)),
    mark
      ? [`Add the member where it belongs. Above a place that is right without it, write ${mark}.`]
      : [],
  );
}

function growthLines({ subject, added, unaware }: Growth, shown: Shown): string[] {
  const listed = unaware.filter(isListed);
  const lone = unaware.length - listed.length;
  const verdict =
    listed.length === 0
      ? "no place was left behind."
      : `${counted(listed.length, "place does", "places do")} not know:`;
  return blocks(
    [heading(subject, shown)],
    [`You added ${memberList(added)}; ${verdict}`],
    listed.map((decision) => {
      const lacks = passedOver(decision, added);
      return (
        placeItem(decision, shown) +
        (lacks.length < added.length ? ` (only ${memberList(lacks)})` : "")
      );
    }),
    lone > 0 ? [`Not checked: ${counted(lone, "lone comparison")}.`] : [],
  );
}

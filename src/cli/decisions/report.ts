/** The report for people, in Markdown: repeats and near misses first. */
import { answersOf } from "../../decisions/answers.ts";
import type { Shown } from "../../decisions/data.ts";
import type { DecidedSubject, Decision } from "../../decisions/model.ts";
import {
  nearMissesOf,
  repeatsOf,
  testingCopies,
  type MemberSet,
  type NearMiss,
  type Repeat,
} from "../../decisions/repeats.ts";
import {
  blocks,
  code,
  counted,
  fileItems,
  heading,
  isListed,
  memberList,
  placeItem,
  titleOf,
} from "./markdown.ts";

interface Section {
  readonly subject: DecidedSubject;
  readonly repeats: readonly Repeat[];
  readonly misses: readonly NearMiss[];
  readonly listed: readonly Decision[];
}

export function reportLines(subjects: readonly DecidedSubject[], shown: Shown): string[] {
  const all = subjects.map((subject): Section => {
    const repeats = repeatsOf(subject);
    return {
      subject,
      repeats,
      misses: nearMissesOf(subject, repeats),
      listed: subject.decisions.filter(isListed),
    };
  });
  const sections = all
    .filter(({ listed }) => listed.length > 0)
    .sort(
      (a, b) =>
        testingCopies(b.repeats) - testingCopies(a.repeats) ||
        copiesIn(b) - copiesIn(a) ||
        silentIn(b) - silentIn(a),
    );
  const compared = all
    .filter(({ listed, subject }) => listed.length === 0 && subject.decisions.length > 0)
    .map(
      ({ subject }) => `- ${titleOf(subject, shown)}: ${counted(subject.decisions.length, "time")}`,
    );
  return blocks(
    ["# Decisions"],
    [summaryOf(sections)],
    ...sections.map((section) => sectionLines(section, shown)),
    compared.length > 0 ? blocks(["## Only compared with one member at a time"], compared) : [],
  );
}

function copiesIn({ repeats }: Section): number {
  return repeats.flatMap(({ places }) => places).length;
}

function silentIn({ listed }: Section): number {
  return listed.filter(({ isExhaustive }) => !isExhaustive).length;
}

function summaryOf(sections: readonly Section[]): string {
  if (sections.length === 0) return "No place decides on several members at once.";
  const sum = (count: (section: Section) => number): number =>
    sections.reduce((total, section) => total + count(section), 0);
  const places = counted(
    sum(({ listed }) => listed.length),
    "place decides",
    "places decide",
  );
  const sets = sum(({ repeats }) => repeats.length);
  const short = sum(({ misses, repeats }) => {
    const copies = new Set(repeats.flatMap((repeat) => repeat.places));
    return new Set(misses.map(({ place }) => place).filter((place) => !copies.has(place))).size;
  });
  return [
    `${places} on ${counted(sections.length, "enum")}, and ${sum(silentIn)} would pass over a new member in silence.`,
    sets > 0 && `${sum(copiesIn)} are copies of ${counted(sets, "repeated set")}.`,
    short > 0 && `${counted(short, "more is", "more are")} one member short of such a set.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function sectionLines(section: Section, shown: Shown): string[] {
  const { subject, repeats, misses, listed } = section;
  // A repeated set whose complement is repeated too is shown once, with that.
  const leading = repeats.filter(({ complement }, index) =>
    repeats.slice(0, index).every(({ places }) => places[0] !== complement?.places[0]),
  );
  const strays = answersOf(subject).flatMap(({ helper, misses }) =>
    misses.map(({ place, lacks }) => ({
      place,
      item: `${placeItem(place, shown)} lacks ${code(lacks.name)}, which ${code(helper.owner ?? "switch")} has`,
    })),
  );
  const short = [...missItems(misses, repeats, shown), ...strays.map(({ item }) => item)];
  const above = new Set<Decision>([
    ...repeats.flatMap(({ places, complement }) => [...places, ...(complement?.places ?? [])]),
    ...[...misses, ...strays].map(({ place }) => place),
  ]);
  const silent = listed.filter((each) => !each.isExhaustive && !above.has(each));
  const exhaustive = listed.filter(({ isExhaustive }) => isExhaustive);
  const lone = subject.decisions.length - listed.length;
  const titled = (title: string, decisions: readonly Decision[]): string[] =>
    decisions.length > 0
      ? blocks(
          [`### ${title}`],
          decisions.map((each) => placeItem(each, shown)),
        )
      : [];
  const counts = [
    counted(subject.members.length, "member"),
    `${counted(listed.length, "place")}, ${silentIn(section)} silent on a new member`,
    ...(lone > 0 ? [counted(lone, "lone comparison")] : []),
  ];
  return blocks(
    [heading(subject, shown)],
    [`${counts.join("; ")}.`],
    ...leading.map((repeat) => repeatLines(repeat, shown)),
    short.length > 0 ? blocks(["### One member short"], short) : [],
    titled(`${above.size > 0 ? "Also silent" : "Silent"} on a new member`, silent),
    titled("Checked by the compiler", exhaustive),
  );
}

function spread({ places }: MemberSet): string {
  const files = new Set(places.map(({ at }) => at.path));
  return `${counted(places.length, "place")} in ${counted(files.size, "file")}`;
}

function repeatLines(repeat: Repeat, shown: Shown): string[] {
  const { members, places, complement } = repeat;
  return blocks(
    [`### Repeated: ${memberList(members)} (${spread(repeat)})`],
    fileItems(places, shown),
    complement
      ? [`The same split, written as ${memberList(complement.members)} (${spread(complement)}):`]
      : [],
    fileItems(complement?.places ?? [], shown),
  );
}

/** Places that are a repeated set themselves have been listed, and are only referred to. */
function missItems(
  misses: readonly NearMiss[],
  repeats: readonly Repeat[],
  shown: Shown,
): string[] {
  const items = misses.map(({ place, repeat, lacks }) => {
    const own = repeats.find(({ places }) => places.includes(place));
    const lack = `${code(lacks.name)}, which ${repeat.places.length} other places have`;
    return own
      ? `- The copies of ${memberList(own.members)} lack ${lack}`
      : `${placeItem(place, shown)} lacks ${lack}`;
  });
  return [...new Set(items)];
}

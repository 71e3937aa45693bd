import {
  afterAdding,
  declares,
  demandsAnswers,
  forAll,
  gives,
  goal,
  nearTexts,
  neverAsks,
  range,
  same,
  staysClosed,
  type LessonPlan,
} from "../../src/course/checks.ts";

const MEMBERS = "[Membership.Child, Membership.Adult, Membership.Student, Membership.Guest]";
const CODES = ["child", "adult", "student", "guest"];
const KIM = '{ name: "Kim", membership, loans: 0 }';

/** Code for the answer of `membership`, from those of the four members in their order. */
const among = (answers: string): string => `[${answers}][${MEMBERS}.indexOf(membership)]`;
const each = (
  inputs: Record<string, number[]>,
  code: string,
  expected: string,
): ReturnType<typeof forAll> => forAll({ membership: MEMBERS, ...inputs }, code, expected);

/** A copy of a member must get all its answers, and make the round trip under its own code. */
function copyOf(like: string, name: string): ReturnType<typeof afterAdding> {
  const answers = (member: string): string =>
    `const reader = { name: "Kim", membership: Membership.${member}, loans: 3 };
    [badge(reader), canBorrow(reader), canReserve(reader), canRenew(reader, 0), lateFee(reader, 30)]`;
  const code = name.toLowerCase();
  return afterAdding(
    { to: "Membership", name, like, replacing: [[like.toLowerCase(), code]] },
    same(answers(name), answers(like)),
    gives("choices().length", 5),
    same(
      `loadReader('{"name":"Kim","membership":"${code}","loans":0}').membership`,
      `Membership.${name}`,
    ),
  );
}

export default {
  title: "From start to finish",
  summary: "A library's rules are spread over six files. Refactor all of it, your own way.",
  minutes: 25,
  hints: [
    "There are four questions: the label, the limit, who may reserve, and the fee. Make a table of them on paper, with a row for each member.",
    "Each row is one member's arguments, after its stored code. The fee depends on the days, so pass a function. `canRenew` and `canReserve` read the same field.",
    "Add `values` for `choices`, `toJSON()` for `saveReader`, and a lookup by code for `loadReader`, as in the lesson “Across the wire”.",
  ],
  goals: [
    goal(
      "`Membership` is a class, and the rules are as they were",
      declares("Membership", "class"),
      each(
        {},
        `badge(${KIM})`,
        `"Kim (" + ${among('"Under 16", "Full member", "In education", "Visitor"')} + ")"`,
      ),
      gives("choices()", ["Under 16", "Full member", "In education", "Visitor"]),
      each(
        { loans: range(0, 14) },
        'canBorrow({ name: "Kim", membership, loans })',
        `loans < ${among("5, 12, 12, 1")}`,
      ),
      each({}, `canReserve(${KIM})`, among("false, true, true, false")),
      each(
        { days: range(0, 40) },
        `lateFee(${KIM}, days)`,
        among("0, 20 * days, Math.min(10 * days, 200), 50 * days"),
      ),
    ),
    goal(
      "Only those who may reserve can renew",
      each(
        { renewals: range(0, 4) },
        `canRenew(${KIM}, renewals)`,
        `renewals < 2 && ${among("false, true, true, false")}`,
      ),
    ),
    goal(
      "Saved readers stay the same, and load as members",
      each(
        {},
        `JSON.parse(saveReader(${KIM}))`,
        `({ name: "Kim", membership: ${among(CODES.map((code) => `"${code}"`).join(", "))}, loans: 0 })`,
      ),
      forAll(
        { code: nearTexts(...CODES) },
        'const kim = loadReader(JSON.stringify({ name: "Kim", membership: code, loans: 2 })); [kim.name, kim.membership, kim.loans]',
        `const membership = ${MEMBERS}[${JSON.stringify(CODES)}.indexOf(code)];
        if (!membership) throw new RangeError();
        ["Kim", membership, 2]`,
      ),
    ),
    goal(
      "A new membership takes one declaration",
      neverAsks("Membership"),
      copyOf("Student", "Apprentice"),
      copyOf("Guest", "Tourist"),
    ),
    goal(
      "A membership without its answers does not compile",
      declares("Membership", "class"),
      demandsAnswers("Membership"),
    ),
    staysClosed("Membership"),
  ],
} satisfies LessonPlan;

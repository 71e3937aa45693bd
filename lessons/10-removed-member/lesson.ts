import {
  afterAdding,
  compiles,
  declares,
  forAll,
  gives,
  goal,
  range,
  same,
  throws,
  type LessonPlan,
} from "../../src/course/checks.ts";

export default {
  title: "The removed member",
  summary:
    "Deleting one line turns editors into administrators. Make stored numbers keep their meaning.",
  minutes: 6,
  hints: [
    "Last month's numbers are in the lesson's first listing. An enum may have gaps.",
    "Give all three members a number, even those that would get the right one by counting. Then drop `const`, so that the enum exists at run time.",
    "In `readRole`, deal with `1` first. After that, `stored in Role` says whether a member has the number.",
  ],
  goals: [
    goal(
      "The roles have last month's numbers",
      gives("[Role.Guest, Role.Editor, Role.Admin]", [0, 2, 3]),
      compiles('const isTrialBack: "Trial" extends keyof typeof Role ? true : false = false'),
    ),
    goal("`Role` is not inlined into its callers", declares("Role", "enum")),
    goal(
      "Stored roles keep their meaning, and trial users become guests",
      same("readRole(2)", "Role.Editor"),
      same("readRole(3)", "Role.Admin"),
      same("readRole(0)", "Role.Guest"),
      same("readRole(1)", "Role.Guest"),
    ),
    goal(
      "An unknown number is refused",
      throws("readRole(4)", "RangeError", "4"),
      throws("readRole(-1)", "RangeError", "-1"),
      throws("readRole(2.5)", "RangeError", "2.5"),
      forAll(
        { n: [...range(-2, 12, 0.5), NaN] },
        "readRole(n)",
        "if (![0, 1, 2, 3].includes(n)) throw new RangeError(); n === 1 ? 0 : n",
      ),
    ),
    goal(
      "A new role moves no other, and can be read",
      ...["Guest", "Editor", "Admin"].map((before) =>
        afterAdding(
          { to: "Role", name: "Reviewer", like: before, value: 10, before },
          gives("[Role.Guest, Role.Editor, Role.Admin]", [0, 2, 3]),
          same("readRole(10)", "Role.Reviewer"),
        ),
      ),
    ),
  ],
} satisfies LessonPlan;

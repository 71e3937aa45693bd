import {
  afterAdding,
  declares,
  forAll,
  gives,
  goal,
  range,
  same,
  type LessonPlan,
} from "../../src/course/checks.ts";

export default {
  title: "What an enum really is",
  summary: "Three bugs that compile: reverse keys, a falsy zero and a number that is no member.",
  minutes: 5,
  hints: [
    "Add `console.log(Priority)` and run. Which keys are names, and what do the others share?",
    "A reverse key is a number written as text, so `Number(key)` is `NaN` only for a name. In `describePriority`, ask the exact question: is it `undefined`?",
    "The reverse keys are useful for once: `stored in Priority` is true just when a member has that number.",
  ],
  goals: [
    goal(
      "`Priority` keeps its numbers",
      declares("Priority", "enum"),
      gives("[Priority.Low, Priority.Normal, Priority.High]", [0, 1, 2]),
    ),
    goal(
      "`priorityNames` lists the names alone",
      gives("priorityNames()", ["Low", "Normal", "High"]),
    ),
    goal(
      "`describePriority` tells `Low` from no priority",
      gives("describePriority(Priority.Low)", "Low"),
      gives("describePriority(Priority.Normal)", "Normal"),
      gives("describePriority(Priority.High)", "High"),
      gives("describePriority(undefined)", "not set"),
    ),
    goal(
      "`readPriority` refuses a number that is no member",
      gives("readPriority(7)", undefined),
      same(
        "[0, 1, 2].map((n) => readPriority(n))",
        "[Priority.Low, Priority.Normal, Priority.High]",
      ),
      forAll(
        { n: [...range(-2, 12, 0.5), NaN] },
        "readPriority(n)",
        "[0, 1, 2].includes(n) ? n : undefined",
      ),
    ),
    goal(
      "A fourth priority needs no other change",
      afterAdding(
        { to: "Priority", name: "Urgent", like: "High", value: 10 },
        gives("priorityNames()", ["Low", "Normal", "High", "Urgent"]),
        gives("describePriority(Priority.Urgent)", "Urgent"),
        same("readPriority(10)", "Priority.Urgent"),
        forAll({ n: range(3, 9) }, "readPriority(n)", "undefined"),
      ),
    ),
  ],
} satisfies LessonPlan;

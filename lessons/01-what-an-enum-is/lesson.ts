import type { LessonPlan } from "../../src/course/lesson.ts";

export default {
  title: "What an enum really is",
  summary: "Three bugs that compile: reverse keys, a falsy zero and a number that is no member.",
  minutes: 5,
  hints: [
    "Add `console.log(Priority)` and run. Which keys are names, and what do the others share?",
    "A reverse key is a number written as text, so `Number(key)` is `NaN` only for a name.",
  ],
  goals: [
    { title: "`priorityNames` lists the names alone" },
    { title: "`describePriority` tells `Low` from no priority" },
    { title: "`readPriority` refuses a number that is no member" },
  ],
} satisfies LessonPlan;

import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "renumbers the enum to be rid of zero",
    fails: "keeps its numbers",
    edits: [["  Low,", "  Low = 1,"]],
  },
  {
    mistake: "takes the range for the members",
    fails: "refuses a number",
    edits: [["stored in Priority", "stored >= Priority.Low && stored <= Priority.High"]],
  },
  {
    mistake: "returns the expected names",
    fails: "fourth priority",
    edits: [
      [
        "Object.keys(Priority).filter((key) => Number.isNaN(Number(key)))",
        '["Low", "Normal", "High"]',
      ],
    ],
  },
  {
    mistake: "widens a parameter to any",
    fails: "No `any`",
    edits: [["stored: number", "stored: any"]],
  },
] satisfies WrongAnswer[];

import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "looks symbols up in a plain object",
    fails: "exact symbols",
    edits: [
      [
        "Unit.values.find((unit) => unit.symbol === symbol)",
        "Object.fromEntries(Unit.values.map((unit) => [unit.symbol, unit]))[symbol]",
      ],
    ],
  },
  { mistake: "does not trim", fails: "forgives case", edits: [[".trim()", ""]] },
  {
    mistake: "falls back to a member",
    fails: "says what is wrong",
    edits: [["Unit.tryParse(text);", "Unit.tryParse(text) ?? Unit.Gram;"]],
  },
  { mistake: "writes the choices out", fails: "new unit", edits: [["${choices}", "g, kg, oz"]] },
  {
    mistake: "drops spaces inside the text too",
    fails: "forgives case",
    edits: [[".trim()", '.replace(/\\s/g, "")']],
  },
] satisfies WrongAnswer[];

import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "returns the price from the story",
    fails: "Express costs",
    edits: [["(kg) => 10 + 2 * kg", "() => 14"]],
  },
  { mistake: "moves a boundary", fails: "other prices", edits: [["kg <= 5", "kg < 5"]] },
  {
    mistake: "moves the switch into the method",
    fails: "`switch` is gone",
    edits: [
      [
        "return this.formula(kg);",
        "switch (this) { case Shipping.Pickup: return 0; default: return this.formula(kg); }",
      ],
    ],
  },
  {
    mistake: "turns the switch into conditions",
    fails: "even a new one",
    edits: [
      ["(kg) => 10 + 2 * kg", "() => 0"],
      ["this.formula(kg)", "this === Shipping.Express ? 10 + 2 * kg : this.formula(kg)"],
    ],
  },
  {
    mistake: "ships for nothing by default",
    fails: "without a formula",
    edits: [["=> number)", "=> number = () => 0)"]],
  },
] satisfies WrongAnswer[];

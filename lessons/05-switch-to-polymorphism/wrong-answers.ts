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
    edits: [["=> number,", "=> number = () => 0,"]],
  },
  {
    mistake: "chooses by a private tag, and ends in a default",
    fails: "even a new one",
    edits: [
      ["() => 0", '"none"'],
      ["(kg) =>\n    kg <= 5 ? 4 : 9", '"slow"'],
      ["(kg) => 10 + 2 * kg", '"fast"'],
      ["(kg) => 40 + Math.ceil(kg / 10)", '"bulk"'],
      ["formula: (kg: number) => number", "tag: string"],
      [
        "return this.formula(kg);",
        `if (this.tag === "slow") return kg <= 5 ? 4 : 9;
        if (this.tag === "fast") return 10 + 2 * kg;
        if (this.tag === "bulk") return 40 + Math.ceil(kg / 10);
        return 0;`,
      ],
    ],
  },
] satisfies WrongAnswer[];

import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "puts an operator in both groups",
    fails: "each hold",
    edits: [['Operator<"Multiply" | "Divide">', 'Operator<"Multiply" | "Divide" | "Add">']],
  },
  {
    mistake: "leaves a parameter wide",
    fails: "their own group",
    edits: [["operator: Additive", "operator: Operator"]],
  },
  {
    mistake: "returns a plain boolean and casts",
    fails: "narrow the type",
    edits: [
      ["this is Additive", "boolean"],
      ["sum(a, operator, b)", "sum(a, operator as Additive, b)"],
    ],
  },
  {
    mistake: "defines one group as the rest",
    fails: "tell the truth",
    edits: [['this.name === "Multiply" || this.name === "Divide"', "!this.isAdditive()"]],
  },
  {
    mistake: "casts in place of the second guard",
    fails: "no cast",
    edits: [
      [
        "if (operator.isMultiplicative()) return product(a, operator, b);",
        "if (!operator.isAdditive()) return product(a, operator as Multiplicative, b);",
      ],
      ["${operator.name}", "this"],
    ],
  },
] satisfies WrongAnswer[];

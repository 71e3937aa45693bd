import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "leaves the constructor public",
    fails: "Nothing else",
    edits: [["private constructor", "constructor"]],
  },
  {
    mistake: "has no private field",
    fails: "Nothing else",
    edits: [
      ["readonly #name", "readonly text"],
      ["this.#name = ", "this.text = "],
      ["return this.#name", "return this.text"],
    ],
  },
  {
    mistake: "leaves a member out of the list",
    fails: "lists the members",
    edits: [["    Roast.Medium,\n", ""]],
  },
  {
    mistake: "leaves the list open",
    fails: "cannot be changed",
    edits: [["readonly Roast[]", "Roast[]"]],
  },
  {
    mistake: "returns the expected order",
    fails: "weekly order",
    edits: [["orderLine(Roast.Dark, bags)", '"1 x Dark"']],
  },
] satisfies WrongAnswer[];

import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "reads the targets in the constructor",
    fails: "follows the table",
    edits: [["  ) {}", "  ) { const early = targets(); this.targets = () => early; }"]],
  },
  {
    mistake: "hands out a list that can be changed",
    fails: "cannot change",
    edits: [["readonly Stage[]", "Stage[]"]],
  },
  {
    mistake: "lets a stage move to itself",
    fails: "just those moves",
    edits: [["this.next.includes(target)", "target === this || this.next.includes(target)"]],
  },
  {
    mistake: "ignores a forbidden move",
    fails: "refuses it",
    edits: [["throw new Error(`Cannot move from ${this.name} to ${target.name}`)", "return this"]],
  },
  {
    mistake: "keeps a rule in the getter",
    fails: "its own moves",
    edits: [
      ["    Stage.Draft,\n", ""],
      [
        "return this.targets();",
        "return this === Stage.Review ? [Stage.Draft, Stage.Published] : this.targets();",
      ],
    ],
  },
] satisfies WrongAnswer[];

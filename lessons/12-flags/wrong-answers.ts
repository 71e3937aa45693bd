import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "converts after the shift",
    fails: "bit of its own",
    edits: [["1n << 32n", "BigInt(1 << 32)"]],
  },
  {
    mistake: "changes the set in place",
    fails: "never changes",
    edits: [
      [
        "return new Permission(this.value | other.value);",
        "return Object.assign(this, { value: this.value | other.value });",
      ],
      ["const editor = Permission.Read.with(Permission.Write);", "const editor = Permission.Read;"],
    ],
  },
  {
    mistake: "adds the values",
    fails: "add and remove",
    edits: [["this.value | other.value", "this.value + other.value"]],
  },
  {
    mistake: "toggles in place of removing",
    fails: "add and remove",
    edits: [["& ~other.value", "^ other.value"]],
  },
  {
    mistake: "is content with any shared flag",
    fails: "all of the other",
    edits: [["=== other.value", "!== 0n"]],
  },
  {
    mistake: "writes a number",
    fails: "as text",
    edits: [
      ["toJSON(): string", "toJSON(): number"],
      ["this.value.toString()", "Number(this.value)"],
    ],
  },
  {
    mistake: "subtracts only when every bit is there",
    fails: "add and remove",
    edits: [
      ["this.value & ~other.value", "this.has(other) ? this.value - other.value : this.value"],
    ],
  },
] satisfies WrongAnswer[];

import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "moves the list of refused states into the method",
    fails: "its own rule",
    edits: [
      [
        "this.rules.logIn",
        "![UserState.Unverified, UserState.Deleted, UserState.Banned].includes(this)",
      ],
    ],
  },
  {
    mistake: "lists the allowed state in logIn",
    fails: "its own rule",
    edits: [["state.canLogIn()", "state === UserState.Active"]],
  },
  {
    mistake: "allows by default",
    fails: "without a rule",
    edits: [["rules: Rules,", "rules: Rules = { logIn: true },"]],
  },
  {
    mistake: "carries the bug over",
    fails: "Only `Active`",
    edits: [['"Banned", { logIn: false }', '"Banned", { logIn: true }']],
  },
  {
    mistake: "leaves the constructor public",
    fails: "is closed",
    edits: [["private constructor", "constructor"]],
  },
  {
    mistake: "leaves a member writable",
    fails: "is closed",
    edits: [["static readonly Deleted", "static Deleted"]],
  },
  {
    mistake: "makes the rule optional",
    fails: "without a rule",
    edits: [
      ["logIn: boolean", "logIn?: boolean"],
      ["this.rules.logIn", "this.rules.logIn ?? true"],
    ],
  },
] satisfies WrongAnswer[];

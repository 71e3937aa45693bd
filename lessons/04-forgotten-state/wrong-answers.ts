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
] satisfies WrongAnswer[];

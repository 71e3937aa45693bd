import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "takes what every object inherits for a member",
    fails: "unknown value",
    edits: [["Object.hasOwn(StatusInfo.#known, value)", "value in StatusInfo.#known"]],
  },
  {
    mistake: "keeps a rule in the API",
    fails: "ask the class",
    edits: [
      ["!StatusInfo.of(row.status).canRefund", "StatusInfo.of(row.status).value !== Status.Paid"],
    ],
  },
  {
    mistake: "lets a status go without its answers",
    fails: "new status",
    edits: [["Record<Status, StatusInfo>", "Record<string, StatusInfo>"]],
  },
  {
    mistake: "answers one question by a comparison",
    fails: "new status",
    edits: [
      [
        "readonly canRefund: boolean,\n  ) {}",
        "_: boolean) {} get canRefund() { return this.value === Status.Paid; }",
      ],
    ],
  },
] satisfies WrongAnswer[];

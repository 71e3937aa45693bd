import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "gathers the rule for billing too",
    fails: "as before",
    edits: [
      [
        "state === AccountState.Active || state === AccountState.Suspended",
        "state === AccountState.Active",
      ],
    ],
  },
  {
    mistake: "calls the helper, and keeps a copy beside it",
    fails: "every copy",
    edits: [
      [
        'isLockedOut } from "./account";\n\nexport function getsDigest',
        'AccountState, isLockedOut } from "./account";\n\nexport function getsDigest',
      ],
      [
        "!isLockedOut(account.state)",
        "!isLockedOut(account.state) && account.state !== AccountState.Banned",
      ],
    ],
  },
  {
    mistake: "lets a state go without an answer",
    fails: "new state",
    edits: [["Record<AccountState, boolean>", "Record<string, boolean>"]],
  },
  {
    mistake: "keeps a copy that names the stored values",
    fails: "every copy",
    edits: [
      [
        "!isLockedOut(account.state)",
        '!isLockedOut(account.state) && !["banned"].includes(account.state)',
      ],
    ],
  },
] satisfies WrongAnswer[];

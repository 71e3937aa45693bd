import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "carries the drifted copy over",
    fails: "can renew",
    edits: [
      [
        "renewals < 2 && membership.terms.mayReserve",
        "renewals < 2 && membership.terms.lateFee(1) > 0",
      ],
    ],
  },
  {
    mistake: "leaves a rule outside",
    fails: "one declaration",
    edits: [
      [
        "return membership.terms.mayReserve",
        'return !["child", "guest"].includes(membership.toJSON())',
      ],
    ],
  },
  {
    mistake: "gives an answer a default",
    fails: "without its answers",
    edits: [
      ["readonly limit:", "readonly limit?:"],
      ["loans < membership.terms.limit", "loans < (membership.terms.limit ?? 12)"],
    ],
  },
] satisfies WrongAnswer[];

import type { WrongAnswer } from "../../src/course/wrong-answer.ts";

export default [
  {
    mistake: "accepts any keys",
    fails: "demands every case",
    edits: [["Record<PaymentName,", "Record<string,"]],
  },
  {
    mistake: "runs every case",
    fails: "and no other",
    edits: [
      [
        "return cases[this.name]();",
        "return { Card: cases.Card(), Transfer: cases.Transfer(), Voucher: cases.Voucher() }[this.name];",
      ],
    ],
  },
  {
    mistake: "only adds a condition for vouchers",
    fails: "both functions",
    edits: [
      [
        "payment.match({ Card: () => 2, Transfer: () => 5, Voucher: () => 0 })",
        "payment === Payment.Voucher ? 0 : payment === Payment.Card ? 2 : 5",
      ],
    ],
  },
  {
    mistake: "uses match, and decides beside it",
    fails: "both functions",
    edits: [
      [
        "return payment.match({ Card: () => 2,",
        "return payment === Payment.Card ? 2 : payment.match({ Card: () => 0,",
      ],
    ],
  },
] satisfies WrongAnswer[];

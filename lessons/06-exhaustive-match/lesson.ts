import {
  compiles,
  declares,
  gives,
  goal,
  neverAsks,
  notices,
  refuses,
  staysClosed,
  uses,
  type LessonPlan,
} from "../../src/course/checks.ts";

export default {
  title: "Exhaustive match",
  summary:
    "Default branches take a voucher for a bank transfer. Let the compiler find every place.",
  minutes: 8,
  hints: [
    'Start with `type PaymentName = "Card" | "Transfer" | "Voucher"`, and give `name` that type.',
    "Inside `match`, the member's name is the key of the function to call. No `switch` is needed.",
    "The body is `return cases[this.name]();`. A caller writes `payment.match({ Card: () => 2, … })`, with all three cases.",
  ],
  goals: [
    goal(
      "`match` runs the member's own case, and no other",
      declares("Payment", "class"),
      gives(
        '[Payment.Card, Payment.Transfer, Payment.Voucher].map((each: Payment) => each.match({ Card: () => "c", Transfer: () => "t", Voucher: () => "v" }))',
        ["c", "t", "v"],
      ),
      gives(
        "let calls = 0; const count = () => ++calls; (Payment.Card as Payment).match({ Card: count, Transfer: count, Voucher: count }); calls",
        1,
      ),
    ),
    goal(
      "`match` demands every case and keeps the result's type",
      refuses(
        "(payment: Payment) => payment.match({ Card: () => 1, Transfer: () => 2 })",
        "wrong type",
      ),
      compiles(
        "(payment: Payment): number => payment.match({ Card: () => 1, Transfer: () => 2, Voucher: () => 3 })",
      ),
      refuses(
        "(payment: Payment): string => payment.match({ Card: () => 1, Transfer: () => 2, Voucher: () => 3 })",
        "wrong type",
      ),
    ),
    goal(
      "Receipts and refunds are right for each payment",
      gives("receiptLine(Payment.Voucher)", "Paid by voucher"),
      gives("refundDays(Payment.Voucher)", 0),
      gives("[receiptLine(Payment.Card), refundDays(Payment.Card)]", ["Paid by card", 2]),
      gives("[receiptLine(Payment.Transfer), refundDays(Payment.Transfer)]", [
        "Paid by bank transfer",
        5,
      ]),
    ),
    goal(
      "A new payment is an error in both functions",
      notices({ to: "Payment", name: "Cash", like: "Card" }, "receiptLine", "refundDays"),
      uses("receiptLine", "Payment.match"),
      uses("refundDays", "Payment.match"),
      ["receiptLine", "refundDays"].map((within) => neverAsks("Payment", { within })),
    ),
    staysClosed("Payment"),
  ],
} satisfies LessonPlan;

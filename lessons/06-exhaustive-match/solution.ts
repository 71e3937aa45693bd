type PaymentName = "Card" | "Transfer" | "Voucher";

export class Payment {
  static readonly Card = new Payment("Card");
  static readonly Transfer = new Payment("Transfer");
  static readonly Voucher = new Payment("Voucher");

  private constructor(readonly name: PaymentName) {}

  match<Result>(cases: Record<PaymentName, () => Result>): Result {
    return cases[this.name]();
  }
}

export function receiptLine(payment: Payment): string {
  return payment.match({
    Card: () => "Paid by card",
    Transfer: () => "Paid by bank transfer",
    Voucher: () => "Paid by voucher",
  });
}

export function refundDays(payment: Payment): number {
  return payment.match({ Card: () => 2, Transfer: () => 5, Voucher: () => 0 });
}

console.log("A voucher's receipt:", receiptLine(Payment.Voucher));
console.log("Days to refund it:", refundDays(Payment.Voucher));

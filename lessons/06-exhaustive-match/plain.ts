export enum Payment {
  Card,
  Transfer,
  Voucher,
}

export function receiptLine(payment: Payment): string {
  switch (payment) {
    case Payment.Card:
      return "Paid by card";
    default:
      return "Paid by bank transfer";
  }
}

export function refundDays(payment: Payment): number {
  return payment === Payment.Card ? 2 : 5;
}

console.log("A voucher's receipt:", receiptLine(Payment.Voucher));
console.log("Days to refund it:", refundDays(Payment.Voucher));

interface Cases<T> {
  Card(): T;
  Transfer(): T;
  Voucher(): T;
}

export class Payment {
  static readonly Card = new Payment("Card");
  static readonly Transfer = new Payment("Transfer");
  static readonly Voucher = new Payment("Voucher");
  readonly #key: keyof Cases<unknown>;

  private constructor(key: keyof Cases<unknown>) {
    this.#key = key;
  }

  match<T>(handlers: Cases<T>): T {
    const handler = handlers[this.#key];
    return handler();
  }
}

const means = { Card: () => "card", Transfer: () => "bank transfer", Voucher: () => "voucher" };
const meansOf = (p: Payment) => p.match(means);

export const receiptLine = (p: Payment) => `Paid by ${meansOf(p)}`;
export const refundDays = (p: Payment) =>
  p.match({ Voucher: () => 0, Card: () => 2, Transfer: () => 5 });

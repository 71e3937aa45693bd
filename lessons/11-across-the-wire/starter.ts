export class Status {
  static readonly Open = new Status("O", "Awaiting payment");
  static readonly Paid = new Status("P", "Ready to ship");
  static readonly Shipped = new Status("S", "On its way");

  static readonly values: readonly Status[] = [
    Status.Open,
    Status.Paid,
    Status.Shipped,
  ];

  private constructor(
    readonly code: string,
    readonly label: string,
  ) {}
}

export interface Order {
  id: number;
  status: Status;
}

export function saveOrder(order: Order): string {
  return JSON.stringify(order);
}

export function loadOrder(text: string): Order {
  return JSON.parse(text) as Order;
}

const saved = saveOrder({ id: 7, status: Status.Paid });
console.log("Saved:", saved);
console.log("Still paid?", loadOrder(saved).status === Status.Paid);

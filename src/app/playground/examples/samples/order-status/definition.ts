/** Where an order is on its way to the customer. */
export enum OrderStatus {
  /** @display Awaiting payment */
  Pending = "pending",
  Paid = "paid",
  /** @alias sent, dispatched */
  Shipped = "shipped",
  Cancelled = "cancelled",
}

/** @as next */
const TRANSITIONS: Record<OrderStatus, readonly OrderStatus[]> = {
  [OrderStatus.Pending]: [OrderStatus.Paid, OrderStatus.Cancelled],
  [OrderStatus.Paid]: [OrderStatus.Shipped, OrderStatus.Cancelled],
  [OrderStatus.Shipped]: [],
  [OrderStatus.Cancelled]: [],
};

export function canBecome(from: OrderStatus, to: OrderStatus): boolean {
  return TRANSITIONS[from].includes(to);
}

export function isFinal(status: OrderStatus): boolean {
  return TRANSITIONS[status].length === 0;
}

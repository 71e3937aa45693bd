// @filename: order.ts
// Refunded came last, and one copy of a condition never heard of it.
// The tab Decisions shows which. Try it shows what that costs.
export enum Status {
  Paid = "paid",
  Shipped = "shipped",
  Delivered = "delivered",
  Declined = "declined",
  Cancelled = "cancelled",
  Refunded = "refunded",
}

export interface Order {
  id: number;
  status: Status;
  total: number;
  packedAt?: string;
}
// @filename: warehouse.ts
import { type Order, Status } from "./order";

export function needsPacking(order: Order): boolean {
  if (
    order.status === Status.Declined ||
    order.status === Status.Cancelled
  ) {
    return false;
  }
  return order.packedAt === undefined;
}
// @filename: accounts.ts
import { type Order, Status } from "./order";

export function revenue(orders: Order[]): number {
  const counted = orders.filter(
    ({ status }) =>
      status !== Status.Declined &&
      status !== Status.Cancelled &&
      status !== Status.Refunded,
  );
  return counted.reduce((sum, order) => sum + order.total, 0);
}
// @filename: loyalty.ts
import { type Order, Status } from "./order";

export function points(order: Order): number {
  const isVoid = [
    Status.Declined,
    Status.Cancelled,
    Status.Refunded,
  ].includes(order.status);
  return isVoid ? 0 : Math.floor(order.total / 10);
}
// @filename: mail.ts
import { type Order, Status } from "./order";

const LABELS: Record<Status, string> = {
  [Status.Paid]: "Paid",
  [Status.Shipped]: "On its way",
  [Status.Delivered]: "Delivered",
  [Status.Declined]: "Payment declined",
  [Status.Cancelled]: "Cancelled",
  [Status.Refunded]: "Refunded",
};

export function subject(order: Order): string {
  return `#${order.id} (${LABELS[order.status]})`;
}

export function footer({ status }: Order): string {
  if (
    status === Status.Cancelled ||
    status === Status.Refunded ||
    status === Status.Declined
  ) {
    return "You owe us nothing.";
  }
  return "Your invoice is attached.";
}

export function nextStep(order: Order): string {
  switch (order.status) {
    case Status.Paid:
      return "We are packing it.";
    case Status.Shipped:
      return "Track your parcel.";
    default:
      return "Visit the shop.";
  }
}

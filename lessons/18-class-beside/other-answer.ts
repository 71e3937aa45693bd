// @filename: db.ts
// Generated from the database's schema. Do not edit.
export enum Status {
  Open = "open",
  Paid = "paid",
  Refunded = "refunded",
}

export interface OrderRow {
  readonly id: number;
  readonly status: Status;
}

export function readRows(json: string): OrderRow[] {
  return JSON.parse(json) as OrderRow[];
}

// @filename: orders.ts
import { type OrderRow, Status } from "./db";

function factsOf(status: Status): [label: string, canRefund: boolean] {
  switch (status) {
    case Status.Open:
      return ["Awaiting payment", false];
    case Status.Paid:
      return ["Ready to ship", true];
    case Status.Refunded:
      return ["Money returned", false];
    default:
      return [status satisfies never, false];
  }
}

export class StatusInfo {
  private constructor(private readonly facts: [string, boolean]) {}

  static of = (status: Status) => new StatusInfo(factsOf(status));

  get label() {
    return this.facts[0];
  }

  get canRefund() {
    return this.facts[1];
  }
}

export const orderLine = (row: OrderRow) => `Order ${row.id}: ` + StatusInfo.of(row.status).label;
export const refund = ({ id, status }: OrderRow) =>
  StatusInfo.of(status).canRefund ? { id, status: Status.Refunded } : undefined;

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

// @filename: status-info.ts
import { Status } from "./db";

export class StatusInfo {
  private constructor(readonly value: Status) {}

  static of(value: Status): StatusInfo {
    return new StatusInfo(value);
  }
}

// @filename: page.ts
import { type OrderRow, Status } from "./db";

const LABELS: Record<Status, string> = {
  [Status.Open]: "Awaiting payment",
  [Status.Paid]: "Ready to ship",
  [Status.Refunded]: "Money returned",
};

export function orderLine({ id, status }: OrderRow): string {
  return `Order ${id}: ${LABELS[status]}`;
}

// @filename: api.ts
import { type OrderRow, Status } from "./db";

/** The row to save and send, or nothing if there is no refund. */
export function refund(row: OrderRow): OrderRow | undefined {
  if (row.status === Status.Open) return undefined;
  return { ...row, status: Status.Refunded };
}

// @filename: main.ts
import { refund } from "./api";
import { readRows } from "./db";
import { orderLine } from "./page";

// A newer service writes to the same table.
const rows = readRows(`[
  { "id": 1, "status": "paid" },
  { "id": 2, "status": "refunded" },
  { "id": 3, "status": "disputed" }
]`);

for (const row of rows) {
  console.log(orderLine(row), "| refund:", JSON.stringify(refund(row)));
}

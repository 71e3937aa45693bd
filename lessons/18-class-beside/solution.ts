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
  static readonly #known: Record<Status, StatusInfo> = {
    [Status.Open]: new StatusInfo(Status.Open, "Awaiting payment", false),
    [Status.Paid]: new StatusInfo(Status.Paid, "Ready to ship", true),
    [Status.Refunded]: new StatusInfo(Status.Refunded, "Money returned", false),
  };

  private constructor(
    readonly value: Status,
    readonly label: string,
    readonly canRefund: boolean,
  ) {}

  static of(value: Status): StatusInfo {
    if (Object.hasOwn(StatusInfo.#known, value))
      return StatusInfo.#known[value];
    return new StatusInfo(value, value, false);
  }
}

// @filename: page.ts
import type { OrderRow } from "./db";
import { StatusInfo } from "./status-info";

export function orderLine({ id, status }: OrderRow): string {
  return `Order ${id}: ${StatusInfo.of(status).label}`;
}

// @filename: api.ts
import { type OrderRow, Status } from "./db";
import { StatusInfo } from "./status-info";

/** The row to save and send, or nothing if there is no refund. */
export function refund(row: OrderRow): OrderRow | undefined {
  if (!StatusInfo.of(row.status).canRefund) return undefined;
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

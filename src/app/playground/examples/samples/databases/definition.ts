/** @include drizzle, typeorm */
export enum InvoiceStatus {
  Draft = 1,
  Sent = 2,
  Paid = 3,
}

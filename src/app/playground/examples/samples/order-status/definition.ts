// Edit this enum, or paste one of your own over it.

/** Where an order is on its way to the customer. */
export enum OrderStatus {
  /** @display Awaiting payment */
  Pending = "pending",
  Paid = "paid",
  /**
   * @display On its way
   * @alias sent, dispatched
   */
  Shipped = "shipped",
  Delivered = "delivered",
}

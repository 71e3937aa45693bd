export enum Shipment {
  Ordered,
  Shipped,
  Delivered,
}

export enum Handling {
  Fragile = 1 << 0,
  Heavy = 1 << 1,
}

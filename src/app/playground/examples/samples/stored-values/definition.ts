// Packed and Chilled are new, and have pushed the members after them along.
// The Compare tab says what that does to stored data, and can pin the old values.

export enum Shipment {
  Ordered,
  Packed,
  Shipped,
  Delivered,
}

export enum Handling {
  Chilled = 1 << 0,
  Fragile = 1 << 1,
  Heavy = 1 << 2,
}

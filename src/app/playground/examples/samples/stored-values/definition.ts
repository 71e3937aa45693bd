// Packed and Chilled are new, and push the others along.
// Compare says what that does to stored data. Pin the
// stored values there, then run Try it.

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

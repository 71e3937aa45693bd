/**
 * Where an order is. See `Access` & `Limits`.
 * @namespace Shop.Orders
 * @json serialName
 */
export enum Status {
  /**
   * Not paid yet. Ask \@display or mail a@b.example *\/
   * @display New order
   * @description "Says \"new\", @once\n"
   */
  New = 1,
  /**
   * @description Paid in full
   * @alias "paid, in full"
   */
  Paid, // by card or cash
  Mailed,
  /** @deprecated Use Paid. */
  Settled = Paid,
  default = 0x10,
  // [Browsable(false)]
  Café,
  Fallback = Status.default,
}

/** @as serialName */
const STATUS_SERIAL_NAME: Record<Status, string> = {
  [Status.New]: "New",
  [Status.Paid]: "paid, in full",
  [Status.Mailed]: "Mailed",
  [Status.default]: "default",
  [Status.Café]: "Café",
};

// Not translated from the C# of Status:
//
// Faxed,
// Posted,

/**
 * @flags
 * @namespace Shop.Orders
 */
export enum Access {
  None = 0,
  Read = 1 << 0,
  Write = 1 << 1,
  Edit = Read | Write,
  Manage = 7, // Edit | Delete
  Delete = 0b0100,
  Top = 2 ** 31,
  TopRead = 0x80000001, // Top | Read
  NotRead = ~Read,
  All = ~0,
}

/**
 * @flags
 * @namespace Shop.Orders
 */
export const Wide = {
  None: 0n,
  Low: 1n << 0n,
  Mid: 1n << 40n,
  High: 1n << 63n,
  Ends: 0x8000000000000001n, // Low | High
  All: 0xffffffffffffffffn, // ulong.MaxValue
} as const;
export type Wide = (typeof Wide)[keyof typeof Wide];

/**
 * @flags
 * @namespace Shop.Orders
 */
export enum Forty {
  Low = 1,
  Mid = 2 ** 40,
  Both = 0x10000000001, // Low | Mid
}

/** @namespace Shop.Orders */
export enum Masked {
  One = 1,
  Mask = 0xFF00,
  Top = 0x8000_0000,
}

/**
 * @flags off
 * @namespace Shop.Orders
 * @order value
 */
export const Exact = {
  Odd: 9007199254740993n,
  Next: 9007199254740994n,
  Least: -9223372036854775808n, // long.MinValue
  Wrapped: 1n << 8n,
  Small: -1n,
} as const;
export type Exact = (typeof Exact)[keyof typeof Exact];

/**
 * @flags off
 * @namespace Shop.Orders
 */
export enum Sizes {
  KB = 1 << 10,
  MB = 1 << 20,
}

/**
 * @namespace Shop.Orders
 * @order value
 */
export enum LimitsKind {
  A = 128, // Base + Step * 2
  B = 125, // (A) - 1 * 3
  Letter = 120, // 'x'
  Tab = 9, // '\t'
  Hex = 65, // '\x41'
  Most = 2147483647, // int.MaxValue
  Wrapped = -2147467259, // unchecked((int)0x80004005)
  Narrowed = -56, // unchecked((sbyte)200)
  Other = 1017, // (int)Status.Café + 1000
  Inverted = -2, // (int)~Status.New
  Quotient = -3, // -7 / 2
  Remainder = Inverted,
  Logical = 15, // -16 >>> 28
  Arithmetic = -4, // -16 >> 2
  Chosen = 77, // Base > 50 ? 77 : 78
  Size = 8, // sizeof(long)
  Truncated = -29, // (int)-29.9
  Padded = 10,
  Mixed = 1073741823, // (int)((uint.MaxValue + -1) / 4)
  Zero = 0, // default
}

/** @namespace Shop.Orders */
export enum ParcelKind {
  Below = -2,
  Next,
  Zero,
}

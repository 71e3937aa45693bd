/**
 * Where an order is on its way to the `customer`.
 * @namespace Shop.Orders
 * @include efcore, keys
 */
export enum Status {
  /** @display Awaiting payment */
  Pending = "pending",
  Paid = "paid", // By any means.
  /**
   * On its way, for <b>good</b> & all.
   * @alias sent, dispatched
   */
  Shipped = "shipped",
  /** @deprecated Use {@link Pending} "instead". */
  Held = "held",
}

/** @as next */
const TRANSITIONS: Record<Status, readonly Status[]> = {
  [Status.Pending]: [Status.Paid, Status.Held],
  [Status.Paid]: [Status.Shipped],
  [Status.Shipped]: [],
  [Status.Held]: [Status.Pending],
};

export type Active = Status.Pending | Status.Paid;

/** Whether nothing follows. */
export function isFinal(status: Status): boolean {
  return TRANSITIONS[status].length === 0;
}

export function canBecome(from: Status, to: Status): boolean {
  return TRANSITIONS[from].includes(to);
}

/**
 * @ignoreCase
 * @include efcore, keys
 */
export enum Size {
  Idle,
  Small = -2,
  Large = 8,
  Big = Large,
}

const GRAMS = 250;

interface Box {
  /** @lookup */
  code: string;
  /** @lookup many */
  fragile: boolean;
  /** @lookup */
  weight?: number;
  price: number;
  tags: string[];
}

const BOXES: Record<Size, Box> = {
  [Size.Idle]: { code: "i", fragile: false, price: 0, tags: [] },
  [Size.Small]: { code: "s", fragile: true, weight: GRAMS, price: 1.5, tags: ["a"] },
  [Size.Large]: { code: "l", fragile: true, weight: GRAMS * 4, price: 3e21, tags: ["a", "b"] },
};

const opposite = { [Size.Small]: Size.Large, [Size.Large]: Size.Small };

export function getLabel(size: Size): string {
  switch (size) {
    case Size.Small:
    case Size.Large:
      return `${BOXES[size].code}-${size}`;
    default:
      return "none";
  }
}

export const raw = (size: Size): number => size;

/** @include efcore, keys */
export enum Permission {
  None = 0,
  Read = 1 << 0,
  Write = 1 << 1,
  /** @display Run programs */
  Execute = 1 << 2,
  Top = 1 << 31,
  Edit = Read | Write,
  All = ~0,
}

/** @lookup */
const letter = { [Permission.Read]: "r", [Permission.Edit]: "e" };

const permission: Record<Size, Permission> = {
  [Size.Idle]: Permission.None,
  [Size.Small]: Permission.Read | Permission.Execute,
  [Size.Large]: Permission.All,
};

/**
 * @flags
 * @include efcore, keys
 */
export enum Feature {
  Search,
  /** @bit 8 */
  DarkMode,
  /** @bit 70 */
  Import,
  /** @bit 100 */
  Export,
}

/**
 * @open
 * @include efcore, keys
 */
export enum Channel {
  Mail = "mail",
  Push = "push",
}

export function isQuiet(channel: Channel): boolean {
  return channel !== Channel.Push;
}

export const tables = () => [opposite, letter, permission];

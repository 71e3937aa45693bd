// Code as people write it. Each `probe` takes what the test passes to every helper.
type int = number;
type long = bigint;

export enum Shipping {
  Letter = 1,
  Parcel = 2,
  Freight = 5,
}

const TARIFFS: Record<Shipping, { base: number; perKilo: number; code: string }> = {
  [Shipping.Letter]: { base: 1, perKilo: 0, code: "L" },
  [Shipping.Parcel]: { base: 5, perKilo: 0.5, code: "P" },
  [Shipping.Freight]: { base: 40, perKilo: 0.25, code: "F" },
};
const NOTES: Partial<Record<Shipping, string>> = { [Shipping.Freight]: "By lorry" };
const TRACKED = new Set([Shipping.Freight, Shipping.Parcel]);
const MAX_KILOS = 31.5;

function inCents(amount: number): number {
  return Math.round(amount * 100) / 100;
}

export function isBulky(shipping: Shipping): boolean {
  return shipping === Shipping.Freight;
}

/** What it costs to send that weight. */
export function price(shipping: Shipping, kilos: number, isExpress = false): number {
  switch (shipping) {
    case Shipping.Letter:
      // The weight is checked at the counter.
      return TARIFFS[shipping].base;
    case Shipping.Parcel: {
      if (kilos > MAX_KILOS) throw new RangeError(`${kilos} kg is too heavy`);
      const { base, perKilo } = TARIFFS[shipping];
      return inCents((base + perKilo * kilos) * (isExpress ? 2 : 1));
    }
    case Shipping.Freight:
      return price(Shipping.Parcel, Math.min(kilos, MAX_KILOS)) + kilos / 4;
    default: {
      const unknown: never = shipping;
      throw new Error(`Unknown: ${unknown}`);
    }
  }
}

export function caption(shipping: Shipping, name?: string): string {
  const row = TARIFFS[shipping];
  let text = `${row.code}-${shipping} ${Shipping[shipping]}`;
  if (name) text += ` for ${name.trim()}`;
  if (TRACKED.has(shipping) && !isBulky(shipping)) text += " (tracked)";
  return text + (NOTES[shipping] ?? "") + (name?.length ?? -1);
}

export function days(shipping: Shipping, distance: number): number | undefined {
  switch (shipping) {
    case Shipping.Freight:
      if (distance < 0) return undefined;
    // falls through
    case Shipping.Parcel:
      return Math.ceil(distance / 300);
  }
  return TARIFFS[shipping].base / 2;
}

export function getCode(shipping: Shipping): string {
  if (shipping === Shipping.Letter) throw new Error("A letter has no code");
  return TARIFFS[shipping].code;
}

export namespace Shipping {
  export function fromCode(code: string): Shipping {
    const all = Object.values(Shipping).filter((each) => typeof each === "number");
    return all.find((each) => TARIFFS[each].code === code.toUpperCase()) ?? Shipping.Letter;
  }
}

export function probePrice(
  e: Shipping,
  i: int,
  l: long,
  d: number,
  s: string,
  o: string | null,
  n: int | null,
  m: Shipping,
): number {
  return price(e, d) + price(m, i, true);
}

export function probeCaption(
  e: Shipping,
  i: int,
  l: long,
  d: number,
  s: string,
  o: string | null,
  n: int | null,
  m: Shipping,
): string {
  return caption(e, s) + caption(m) + (o || "none") + (e > m) + (n ? n / 2 : d) + (i >>> 0);
}

export function probeDays(
  e: Shipping,
  i: int,
  l: long,
  d: number,
  s: string,
  o: string | null,
  n: int | null,
  m: Shipping,
): number | undefined {
  switch (n) {
    case null:
    case 7:
      return i;
    default:
      return Number.isInteger(d) ? days(e, d) : days(Shipping.fromCode(s === "a" ? "f" : s), i);
  }
}

export function probeTogether(
  e: Shipping,
  i: int,
  l: long,
  d: number,
  s: string,
  o: string | null,
  n: int | null,
  m: Shipping,
): string {
  switch (e) {
    case Shipping.Letter:
      switch (m) {
        case Shipping.Letter:
          return "one envelope";
        case Shipping.Parcel:
        case Shipping.Freight:
          return s;
      }
    default:
      return getCode(m);
  }
}

export enum Speed {
  Slow,
  Fast,
}

export function toString(speed: Speed): string {
  if (speed === Speed.Slow) throw new Error("Too slow to say");
  return `${inCents(1.005)} a day`;
}

// Its type promises more rows than it has.
const FEES = { [Shipping.Parcel]: 2.5 } as Record<Shipping, number>;

export function probeFee(
  e: Shipping,
  i: int,
  l: long,
  d: number,
  s: string,
  o: string | null,
  n: int | null,
  m: Shipping,
): number {
  const fee = FEES[m];
  if (fee === undefined && !TRACKED.has(e)) return -1;
  return (FEES[e] ?? d) + (fee || 0);
}

export function isLate(shipping: Shipping, due: Date | null, now: Date): boolean {
  return !!due && (shipping === Shipping.Letter ? due <= now : due < now);
}

export function probeLate(
  e: Shipping,
  i: int,
  l: long,
  d: number,
  s: string,
  o: string | null,
  n: int | null,
  m: Shipping,
): boolean {
  const now = new Date();
  return isLate(e, o ? now : null, now) && now.getTime() <= Date.now() && now.getTime() > i;
}

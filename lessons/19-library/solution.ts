// @filename: membership.ts
interface Terms {
  readonly label: string;
  readonly limit: number;
  readonly mayReserve: boolean;
  /** In cents. */
  readonly lateFee: (days: number) => number;
}

export class Membership {
  static readonly Child = new Membership("child", {
    label: "Under 16",
    limit: 5,
    mayReserve: false,
    lateFee: () => 0,
  });
  static readonly Adult = new Membership("adult", {
    label: "Full member",
    limit: 12,
    mayReserve: true,
    lateFee: (days) => 20 * days,
  });
  static readonly Student = new Membership("student", {
    label: "In education",
    limit: 12,
    mayReserve: true,
    lateFee: (days) => Math.min(10 * days, 200),
  });
  static readonly Guest = new Membership("guest", {
    label: "Visitor",
    limit: 1,
    mayReserve: false,
    lateFee: (days) => 50 * days,
  });

  static readonly values: readonly Membership[] = [
    Membership.Child,
    Membership.Adult,
    Membership.Student,
    Membership.Guest,
  ];

  private constructor(
    private readonly code: string,
    readonly terms: Terms,
  ) {}

  static fromJSON(json: unknown): Membership {
    const found = Membership.values.find(({ code }) => code === json);
    if (found) return found;
    throw new RangeError(`Unknown membership ${JSON.stringify(json)}`);
  }

  toJSON(): string {
    return this.code;
  }
}

export interface Reader {
  readonly name: string;
  readonly membership: Membership;
  readonly loans: number;
}

// @filename: desk.ts
import { Membership, type Reader } from "./membership";

export function badge({ name, membership }: Reader): string {
  return `${name} (${membership.terms.label})`;
}

/** The choices in the form for a new card. */
export function choices(): string[] {
  return Membership.values.map(({ terms }) => terms.label);
}

// @filename: loans.ts
import type { Reader } from "./membership";

export function canBorrow({ membership, loans }: Reader): boolean {
  return loans < membership.terms.limit;
}

/** For those who may reserve, and at most twice. */
export function canRenew({ membership }: Reader, renewals: number): boolean {
  return renewals < 2 && membership.terms.mayReserve;
}

// @filename: reservations.ts
import type { Reader } from "./membership";

export function canReserve({ membership }: Reader): boolean {
  return membership.terms.mayReserve;
}

// @filename: fees.ts
import type { Reader } from "./membership";

/** In cents. */
export function lateFee({ membership }: Reader, days: number): number {
  return membership.terms.lateFee(days);
}

// @filename: storage.ts
import { Membership, type Reader } from "./membership";

export function saveReader(reader: Reader): string {
  return JSON.stringify(reader);
}

export function loadReader(text: string): Reader {
  const row = JSON.parse(text) as Omit<Reader, "membership"> & {
    membership: unknown;
  };
  return { ...row, membership: Membership.fromJSON(row.membership) };
}

// @filename: main.ts
import { badge } from "./desk";
import { lateFee } from "./fees";
import { canBorrow, canRenew } from "./loans";
import { canReserve } from "./reservations";
import { loadReader } from "./storage";

for (const code of ["student", "guest", "staff"]) {
  try {
    const reader = loadReader(
      `{"name":"Kim","membership":"${code}","loans":1}`,
    );
    console.log(badge(reader), {
      borrows: canBorrow(reader),
      reserves: canReserve(reader),
      renews: canRenew(reader, 0),
      feeForAWeek: lateFee(reader, 7),
    });
  } catch (error) {
    console.log(String(error));
  }
}

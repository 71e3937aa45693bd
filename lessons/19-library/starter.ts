// @filename: membership.ts
export enum Membership {
  Child = "child",
  Adult = "adult",
  Student = "student",
  Guest = "guest",
}

export interface Reader {
  readonly name: string;
  readonly membership: Membership;
  readonly loans: number;
}

// @filename: desk.ts
import { Membership, type Reader } from "./membership";

const LABELS: Record<string, string> = {
  [Membership.Child]: "Under 16",
  [Membership.Adult]: "Full member",
  [Membership.Student]: "In education",
  [Membership.Guest]: "Visitor",
};

export function badge({ name, membership }: Reader): string {
  return `${name} (${LABELS[membership]})`;
}

/** The choices in the form for a new card. */
export function choices(): string[] {
  return Object.values(LABELS);
}

// @filename: loans.ts
import { Membership, type Reader } from "./membership";

function limit(membership: Membership): number {
  if (membership === Membership.Guest) return 1;
  return membership === Membership.Child ? 5 : 12;
}

export function canBorrow({ membership, loans }: Reader): boolean {
  return loans < limit(membership);
}

/** For those who may reserve, and at most twice. */
export function canRenew({ membership }: Reader, renewals: number): boolean {
  return renewals < 2 && membership !== Membership.Child;
}

// @filename: reservations.ts
import { Membership, type Reader } from "./membership";

export function canReserve({ membership }: Reader): boolean {
  return ![Membership.Child, Membership.Guest].includes(membership);
}

// @filename: fees.ts
import { Membership, type Reader } from "./membership";

/** In cents. */
export function lateFee({ membership }: Reader, days: number): number {
  switch (membership) {
    case Membership.Child:
      return 0;
    case Membership.Student:
      return Math.min(10 * days, 200);
    case Membership.Guest:
      return 50 * days;
    default:
      return 20 * days;
  }
}

// @filename: storage.ts
import type { Reader } from "./membership";

export function saveReader(reader: Reader): string {
  return JSON.stringify(reader);
}

export function loadReader(text: string): Reader {
  return JSON.parse(text) as Reader;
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

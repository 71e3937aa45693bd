/** @namespace Shop.Plans */
export enum Cycle {
  Monthly = 1,
  Yearly = 12,
}

/**
 * What a customer pays for.
 * @namespace Shop.Plans
 * @json name
 */
export enum Plan {
  Free,
  Team,
  Company,
  Default = Free,
}

interface PlanFields {
  seats: bigint;
  /** As the database has it. */
  code: string;
  price: number;
  extras: readonly string[];
  note: string;
  isPaid: boolean;
}

const PLAN_FIELDS: Record<Plan, PlanFields> = {
  [Plan.Free]: { seats: 1n, code: "free", price: 0, extras: [], note: "", isPaid: false },
  [Plan.Team]: {
    seats: 10n,
    code: "plan-team",
    price: 9.9,
    extras: [],
    note: "C:\\\"x\"",
    isPaid: true,
  },
  [Plan.Company]: {
    seats: 1152921504606846976n,
    code: "Company",
    price: 99,
    extras: ["sso", "audit"],
    note: "",
    isPaid: true,
  },
};

// Not translated from the C# of Plan:
//
// public decimal Total(int months) => Price * months;

/** @namespace Shop.Plans */
export enum Rank {
  Lead = 5,
  Helper = 7,
}

interface RankFields {
  share: number;
  bonus: number;
}

const RANK_FIELDS: Record<Rank, RankFields> = {
  [Rank.Lead]: { share: 0.1, bonus: 500 },
  [Rank.Helper]: { share: 0.33333334, bonus: 10 },
};

/**
 * @namespace Shop.Plans
 * @json name
 */
export enum Unit {
  Metre,
  Inch,
}

interface UnitFields {
  symbol: string;
  metres: number;
}

const UNIT_FIELDS: Record<Unit, UnitFields> = {
  [Unit.Metre]: { symbol: "m", metres: 1 },
  [Unit.Inch]: { symbol: "in", metres: 0.0254 },
};

const byCode = new Map<unknown, Membership>();

export class Membership {
  static readonly Child = new Membership("Child", "Under 16", 5, false, 0, 0);
  static readonly Adult = new Membership("Adult", "Full member", 12, true, 20, Infinity);
  static readonly Student = new Membership("Student", "In education", 12, true, 10, 200);
  static readonly Guest = new Membership("Guest", "Visitor", 1, false, 50, Infinity);

  private constructor(
    readonly name: string,
    readonly label: string,
    readonly limit: number,
    readonly isTrusted: boolean,
    readonly rate: number,
    readonly cap: number,
  ) {
    byCode.set(name.toLowerCase(), this);
  }
}

type Reader = { name: string; membership: Membership; loans: number };

export const badge = (r: Reader) => `${r.name} (${r.membership.label})`;
export const choices = () => [...byCode.values()].map(({ label }) => label);
export const canBorrow = (r: Reader) => r.membership.limit > r.loans;
export const canReserve = (r: Reader) => r.membership.isTrusted;
export const canRenew = (r: Reader, times: number) => canReserve(r) && times <= 1;
export const lateFee = ({ membership: m }: Reader, days: number) => Math.min(m.rate * days, m.cap);
export const saveReader = (r: Reader) =>
  JSON.stringify({ ...r, membership: r.membership.name.toLowerCase() });

export function loadReader(text: string): Reader {
  const row = JSON.parse(text);
  const membership = byCode.get(row.membership);
  if (!membership) throw new RangeError(`What is ${row.membership}?`);
  return { ...row, membership };
}

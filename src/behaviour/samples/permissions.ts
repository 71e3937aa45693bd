// Rules about sets of flags, in a narrow set and in one that no `long` holds.
type int = number;
type long = bigint;

/** @flags */
export enum Perm {
  None = 0,
  Read = 1 << 0,
  Write = 1 << 1,
  Delete = 1 << 2,
  Admin = 1 << 3,
  Edit = Read | Write,
}

/** @flags */
export const Wide = { Near: 1n << 0n, Far: 1n << 40n, Beyond: 1n << 70n } as const;
export type Wide = (typeof Wide)[keyof typeof Wide];

export enum Role {
  Guest = "guest",
  Editor = "editor",
  Owner = "owner",
}

const GRANTS: Record<Role, Perm> = {
  [Role.Guest]: Perm.None,
  [Role.Editor]: Perm.Edit,
  [Role.Owner]: Perm.Delete | Perm.Admin,
};
const RISKY = Perm.Write | Perm.Delete;

export function canEdit(perm: Perm): boolean {
  return (perm & Perm.Edit) === Perm.Edit || (Perm.Admin & perm) !== 0;
}

export function allows(perm: Perm, wanted: Perm = Perm.Read): boolean {
  if (perm & Perm.Admin) return true;
  return (perm & wanted) === wanted;
}

export function harmless(perm: Perm): Perm {
  return perm & ~RISKY;
}

export function letters(perm: Perm): string {
  switch (perm) {
    case Perm.None:
      return "none";
    case Perm.Edit:
      return "edit";
  }
  const risk = !(perm & Perm.Delete) ? "" : "!";
  return `${perm & Perm.Read ? "r" : "-"}${(perm & Perm.Write) > 0 ? "w" : "-"}${risk}${perm & Perm.Admin ? "a" : ""}`;
}

export function reaches(wide: Wide, other: Wide): boolean {
  return (wide & (other | Wide.Beyond)) !== 0n || wide === other;
}

// Names that a set's class has for itself.
export namespace Perm {
  export function toString(perm: Perm): string {
    return `[${letters(perm)}]`;
  }
}

export function isEmpty(perm: Perm): boolean {
  return !(perm & Perm.Edit);
}

export function granted(role: Role, count: number, text: string): Perm {
  let perm = GRANTS[role] | (count > 0 ? Perm.Read : 0);
  if (text === "") perm |= Perm.Delete | Perm.Write;
  if (text === "a") perm &= ~Perm.Admin;
  if (count < 0) perm ^= Perm.Edit;
  return perm;
}

export function probeGrants(
  e: Role,
  i: int,
  l: long,
  d: number,
  s: string,
  o: string | null,
  n: int | null,
  m: Role,
): string {
  const own = granted(e, i, s);
  const other = granted(m, d, o ?? "b");
  const tests = `${canEdit(own)} ${allows(own)} ${allows(own, other)} ${own === other} ${!own}`;
  const near = reaches(i > 0 ? Wide.Far : Wide.Beyond, n === null ? Wide.Far : Wide.Near);
  return `${letters(harmless(own))} ${letters(own & other)} ${tests} ${Boolean(own & other)} ${near} ${isEmpty(own)} ${Perm.toString(own)}`;
}

// expect: readonly label: string;
// expect: readonly badge: string | undefined;
// expect: readonly rank: number;
// expect: readonly tone: "red" | "grey";
// expect: readonly permissions: readonly string[];
// expect: role.label,
// expect: role.badge !== undefined
// absent: ROLE_LABELS
// absent: weights
export enum Role {
  Admin = "admin",
  Guest = "guest",
}
const ROLE_LABELS: Record<Role, string> = { [Role.Admin]: "Boss", [Role.Guest]: "Visitor" };
const badges: Partial<Record<Role, string>> = { [Role.Admin]: "*" };
const ranks: { [K in Role]: number } = { admin: 2, guest: 1 };
const tones = { [Role.Admin]: "red", [Role.Guest]: "grey" } as const satisfies Record<Role, string>;
const isStaff = { [Role.Admin]: true, [Role.Guest]: false };
const weights = new Map<Role, number>([
  [Role.Admin, 10],
  [Role.Guest, 0],
]);
const permissions: Readonly<Record<Role, readonly string[]>> = Object.freeze({
  [Role.Admin]: ["read", "write"],
  [Role.Guest]: [],
});

for (const role of [Role.Admin, Role.Guest]) {
  console.log(ROLE_LABELS[role], badges[role] ?? "-", role in badges, ranks[role], tones[role]);
  console.log(isStaff[role], weights.get(role)! + 1, weights.has(role), permissions[role]);
}

export enum Role {
  Guest = 0,
  // 1 was Trial. Do not use it again.
  Editor = 2,
  Admin = 3,
}

const RETIRED_TRIAL = 1;

export function readRole(stored: number): Role {
  if (stored === RETIRED_TRIAL) return Role.Guest;
  if (stored in Role) return stored;
  throw new RangeError(`No role has the number ${stored}`);
}

// These rows were saved last month.
const rows = [
  { user: "A trial user", role: 1 },
  { user: "An editor", role: 2 },
  { user: "The administrator", role: 3 },
];

for (const { user, role } of rows) {
  const isAdmin = readRole(role) === Role.Admin;
  console.log(user, isAdmin ? "can delete the site" : "cannot delete it");
}

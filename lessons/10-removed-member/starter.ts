export const enum Role {
  Guest,
  Editor,
  Admin,
}

export function readRole(stored: number): Role {
  return stored;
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

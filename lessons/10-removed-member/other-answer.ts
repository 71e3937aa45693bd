export enum Role {
  Admin = 3,
  Editor = 2,
  Guest = 0,
}

const known = new Map<number, Role>([[1, Role.Guest]]);
for (const value of Object.values(Role)) if (typeof value === "number") known.set(value, value);

export const readRole = (column: number): Role => {
  const role = known.get(column);
  if (role === undefined) throw new RangeError("Unknown role " + column);
  return role;
};

/** What someone may do in a workspace, from least to most. */
export enum Role {
  Guest,
  Member,
  Admin,
  Owner,
}

const ROLE_LABELS: Record<Role, string> = {
  [Role.Guest]: "Guest (read only)",
  [Role.Member]: "Team member",
  [Role.Admin]: "Administrator",
  [Role.Owner]: "Workspace owner",
};

export function outranks(role: Role, other: Role): boolean {
  return role > other;
}

export interface User {
  name: string;
  role: Role;
}

// The rest of the file is rewritten to use the field and the method.
export function badge({ name, role }: User): string {
  const star = outranks(role, Role.Member) ? " ★" : "";
  return `${name}, ${ROLE_LABELS[role]}${star}`;
}

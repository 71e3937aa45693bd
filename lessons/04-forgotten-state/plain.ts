export enum UserState {
  Unverified,
  Active,
  Deleted,
  Banned,
}

export function canLogIn(state: UserState): boolean {
  return state !== UserState.Unverified && state !== UserState.Deleted;
}

export function logIn(user: string, state: UserState): string {
  return canLogIn(state) ? `Welcome, ${user}` : "Access denied";
}

console.log("Active: ", logIn("reader", UserState.Active));
console.log("Deleted:", logIn("leaver", UserState.Deleted));
console.log("Banned: ", logIn("spammer", UserState.Banned));

export class UserState {
  static readonly Unverified = new UserState("Unverified");
  static readonly Active = new UserState("Active");
  static readonly Deleted = new UserState("Deleted");
  static readonly Banned = new UserState("Banned");

  private constructor(readonly name: string) {}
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

interface Rules {
  readonly logIn: boolean;
}

export class UserState {
  static readonly Unverified = new UserState("Unverified", { logIn: false });
  static readonly Active = new UserState("Active", { logIn: true });
  static readonly Deleted = new UserState("Deleted", { logIn: false });
  static readonly Banned = new UserState("Banned", { logIn: false });

  private constructor(
    readonly name: string,
    private readonly rules: Rules,
  ) {}

  canLogIn(): boolean {
    return this.rules.logIn;
  }
}

export function logIn(user: string, state: UserState): string {
  return state.canLogIn() ? `Welcome, ${user}` : "Access denied";
}

console.log("Active: ", logIn("reader", UserState.Active));
console.log("Deleted:", logIn("leaver", UserState.Deleted));
console.log("Banned: ", logIn("spammer", UserState.Banned));

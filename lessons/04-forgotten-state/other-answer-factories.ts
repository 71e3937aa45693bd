export class UserState {
  static readonly Unverified = UserState.locked("Unverified");
  static readonly Active = UserState.open("Active");
  static readonly Deleted = UserState.locked("Deleted");
  static readonly Banned = UserState.locked("Banned");

  private constructor(
    readonly name: string,
    private readonly access: "allowed" | "denied",
  ) {}

  private static open(name: string) {
    return new UserState(name, "allowed");
  }

  private static locked(name: string) {
    return new UserState(name, "denied");
  }

  canLogIn() {
    return this.access === "allowed";
  }
}

export const logIn = (user: string, state: UserState) =>
  state.canLogIn() ? `Welcome, ${user}` : "Access denied";

const always = () => true;
const never = () => false;

export class UserState {
  private constructor(readonly canLogIn: () => boolean) {}

  static readonly Active = new this(always);
  static readonly Unverified = new this(never);
  static readonly Banned = new this(never);
  static readonly Deleted = new this(never);
}

export function logIn(who: string, current: UserState) {
  if (!current.canLogIn()) return "Access denied";
  return "Welcome, " + who;
}

// The table becomes a field, and the switch a method.

export enum UserState { Active, Banned, Deleted }

const LABELS: Record<UserState, string> = {
  [UserState.Active]: "Active",
  [UserState.Banned]: "Banned for now",
  [UserState.Deleted]: "Account closed",
};

function canLogIn(state: UserState, banEnds: Date): boolean {
  switch (state) {
    case UserState.Active: return true;
    case UserState.Banned: return banEnds < new Date();
    case UserState.Deleted: return false;
  }
}

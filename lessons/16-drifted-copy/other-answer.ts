// @filename: account.ts
export enum AccountState {
  Trial = "trial",
  Active = "active",
  Suspended = "suspended",
  Banned = "banned",
  Deleted = "deleted",
}

export interface Account {
  readonly name: string;
  readonly state: AccountState;
}

// @filename: rules.ts
import { type Account, AccountState as State } from "./account";

export const isLockedOut = (state: State): boolean => {
  switch (state) {
    case State.Trial:
    case State.Active:
      return false;
    case State.Suspended:
    case State.Banned:
    case State.Deleted:
      return true;
  }
};

const isIn = (account: Account) => !isLockedOut(account.state);

export const logIn = (who: Account) => (isIn(who) ? "Welcome, " + who.name : "Access denied");
export const getsDigest = isIn;
export const canComment = (who: Account, text: string) => /\S/.test(text) && isIn(who);
export const searchable = (all: readonly Account[]) => all.filter(isIn);
export const isBilled = ({ state }: Account) => [State.Active, State.Suspended].includes(state);

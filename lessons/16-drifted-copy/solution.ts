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

const LOCKED_OUT: Record<AccountState, boolean> = {
  [AccountState.Trial]: false,
  [AccountState.Active]: false,
  [AccountState.Suspended]: true,
  [AccountState.Banned]: true,
  [AccountState.Deleted]: true,
};

export function isLockedOut(state: AccountState): boolean {
  return LOCKED_OUT[state];
}

// @filename: login.ts
import { type Account, isLockedOut } from "./account";

export function logIn({ name, state }: Account): string {
  return isLockedOut(state) ? "Access denied" : `Welcome, ${name}`;
}

// @filename: mail.ts
import { type Account, isLockedOut } from "./account";

export function getsDigest(account: Account): boolean {
  return !isLockedOut(account.state);
}

// @filename: comments.ts
import { type Account, isLockedOut } from "./account";

export function canComment({ state }: Account, text: string): boolean {
  return !isLockedOut(state) && text.trim() !== "";
}

// @filename: search.ts
import { type Account, isLockedOut } from "./account";

export function searchable(accounts: readonly Account[]): Account[] {
  return accounts.filter(({ state }) => !isLockedOut(state));
}

// @filename: billing.ts
import { type Account, AccountState } from "./account";

/** A suspension is short, so the subscription runs on. */
export function isBilled({ state }: Account): boolean {
  return state === AccountState.Active || state === AccountState.Suspended;
}

// @filename: main.ts
import { AccountState } from "./account";
import { canComment } from "./comments";
import { logIn } from "./login";
import { getsDigest } from "./mail";
import { searchable } from "./search";

const troll = { name: "troll", state: AccountState.Suspended };

console.log("Logs in:", logIn(troll));
console.log("Gets the digest:", getsDigest(troll));
console.log("Found by search:", searchable([troll]).length > 0);
console.log("Can comment:", canComment(troll, "by e-mail"));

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

// @filename: login.ts
import { type Account, AccountState } from "./account";

export function logIn({ name, state }: Account): string {
  if (
    state === AccountState.Banned ||
    state === AccountState.Suspended ||
    state === AccountState.Deleted
  ) {
    return "Access denied";
  }
  return `Welcome, ${name}`;
}

// @filename: mail.ts
import { type Account, AccountState } from "./account";

export function getsDigest(account: Account): boolean {
  switch (account.state) {
    case AccountState.Deleted:
    case AccountState.Suspended:
    case AccountState.Banned:
      return false;
    default:
      return true;
  }
}

// @filename: comments.ts
import { type Account, AccountState } from "./account";

export function canComment({ state }: Account, text: string): boolean {
  return (
    state !== AccountState.Deleted &&
    text.trim() !== "" &&
    state !== AccountState.Banned
  );
}

// @filename: search.ts
import { type Account, AccountState } from "./account";

const HIDDEN = [
  AccountState.Suspended,
  AccountState.Banned,
  AccountState.Deleted,
];

export function searchable(accounts: readonly Account[]): Account[] {
  return accounts.filter(({ state }) => !HIDDEN.includes(state));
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

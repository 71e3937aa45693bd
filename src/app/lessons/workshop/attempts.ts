import { type Browser, realBrowser } from "../../share/browser.ts";
import { createSession, type Session } from "../../share/session.ts";
import { isRecord, type StateFormat } from "../../share/state-format.ts";

export interface Attempt {
  readonly code: string;
}

type Place = Pick<StateFormat<Attempt>, "page" | "segments" | "storageName">;

export function attemptFormat(place: Place, starter: string): StateFormat<Attempt> {
  return {
    ...place,
    version: 1,
    initial: { code: starter },
    read: (data) =>
      isRecord(data) && typeof data.code === "string" ? { code: data.code } : undefined,
    sameContent: (a, b) => a.code === b.code,
  };
}

const refused = new Map<string, string>();

/** Keeps what storage refuses until the tab closes, so that it can still be exported. */
export const attemptStorage: Browser["storage"] = {
  getItem(key) {
    try {
      return refused.get(key) ?? realBrowser.storage.getItem(key);
    } catch {
      // Storage is disabled, which the first write reports.
      return null;
    }
  },
  setItem(key, value) {
    refused.set(key, value);
    realBrowser.storage.setItem(key, value);
    refused.delete(key);
  },
};

let open: { readonly format: StateFormat<Attempt>; readonly session: Session<Attempt> } | undefined;

/** One attempt is open at a time. Opening another saves this one. */
export function openAttempt(format: StateFormat<Attempt>): Session<Attempt> {
  const placeOf = ({ page, segments }: Place): string => `${page}/${segments}`;
  if (open && placeOf(open.format) === placeOf(format)) return open.session;
  closeAttempt();
  open = { format, session: createSession(format, { ...realBrowser, storage: attemptStorage }) };
  return open.session;
}

/** Saves the open attempt, so that storage can be read and written in its place. */
export function closeAttempt(): void {
  open?.session.getState().dispose();
  open = undefined;
}

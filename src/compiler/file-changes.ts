/** Works out which texts the worker needs for a request. */
import type { FileChange, RequestKind } from "./protocol.ts";

export type Files = ReadonlyMap<string, string>;

/** These follow every key press, and look at no other file unless theirs does. */
const ABOUT_ONE_FILE: ReadonlySet<RequestKind> = new Set(["generate", "diagnostics", "quickFixes"]);
const NAMES_A_PATH = /["'`]\.{0,2}\/|["'`]\.\.?["'`]|<reference\b/;
const REACHES_OUT = /\bdeclare\s+(global|module)\b/;

/**
 * Any change costs the worker a new type checker. So the neighbours of a file that cannot see them
 * stay as they were `sent`, until a request needs them.
 */
export function filesToSend(kind: RequestKind, path: string, wanted: Files, sent: Files): Files {
  const text = wanted.get(path);
  if (text === undefined || !sent.has(path) || !ABOUT_ONE_FILE.has(kind)) return wanted;
  const isLinked =
    NAMES_A_PATH.test(text) ||
    [...wanted.values(), ...sent.values()].some((each) => REACHES_OUT.test(each));
  return isLinked ? wanted : new Map(sent).set(path, text);
}

export function changesBetween(before: Files, after: Files): FileChange[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((path) => before.get(path) !== after.get(path))
    .map((path) => [path, after.get(path)]);
}

import type { NamedText } from "../../../text/joined-text.ts";
import { plainName } from "../../../text/parts.ts";

/** `undefined` on the side that does not have the file. */
export interface ChangedFile {
  readonly name: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

export function changedFiles(
  before: readonly NamedText[],
  after: readonly NamedText[],
): ChangedFile[] {
  const byName = (files: readonly NamedText[]): Map<string, string> =>
    new Map(files.map(({ name, text }) => [plainName(name), text]));
  const [old, now] = [byName(before), byName(after)];
  return [...new Set([...now.keys(), ...old.keys()])]
    .map((name) => ({ name, before: old.get(name), after: now.get(name) }))
    .filter((file) => file.before !== file.after);
}

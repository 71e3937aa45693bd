/** Which parts of its generated API a class has. */
import type { EnumModel } from "./model.ts";

/** What every class has, however lean. */
const ALWAYS = ["values", "toString", "toJSON"];

/** The word of `@omit` that drops a name, where that is not the name itself. */
const OMITTED_AS: Readonly<Record<string, string>> = {
  tryFromName: "fromName",
  tryFromValue: "fromValue",
  tryParse: "parse",
  ParseOptions: "parse",
  toJSON: "json",
  fromJSON: "json",
  toId: "id",
  fromId: "id",
};

/** The other names that each name's code refers to. */
export type Calls = Readonly<Record<string, readonly string[]>>;

export function omittedAs(name: string): string {
  return Object.hasOwn(OMITTED_AS, name) ? OMITTED_AS[name]! : name;
}

/** Tells whether a name is written: all are that `@omit` leaves, or in lean output those in use. */
export function partsOf(
  { omitted, used }: Pick<EnumModel, "omitted" | "used">,
  calls: Calls,
): (name: string) => boolean {
  const wanted = used && new Set([...ALWAYS, ...used]);
  for (const name of wanted ?? [])
    if (Object.hasOwn(calls, name)) for (const called of calls[name]!) wanted!.add(called);
  return (name) => !omitted.has(omittedAs(name)) && (wanted?.has(name) ?? true);
}

/** The names that generated code has for itself. */
import type { EnumModel } from "./model.ts";

export function generatedStaticsOf({ flags, included }: EnumModel): string[] {
  const optional = [
    ...(included.has("keys") || included.has("schema") ? ["fromKey"] : []),
    ...(included.has("schema") ? ["assert"] : []),
    ...["drizzle", "typeorm"].filter((part) => included.has(part)),
  ];
  const own = flags ? "none all of fromId isDefined" : "names fromName tryFromName";
  return [
    ...`values fromValue tryFromValue parse tryParse fromJSON is ${own}`.split(" "),
    ...optional,
  ];
}

/**
 * What every instance has, so that no field or method can have the name. One with `then` would be
 * taken for a promise.
 */
export function builtInMembersOf({ flags, isOpen, included }: EnumModel): string[] {
  const optional = [
    ...(isOpen && !flags ? ["isKnown"] : []),
    ...([...included].some((part) => /^(keys|schema)$/.test(part)) ? ["toKey"] : []),
  ];
  const own = flags
    ? "bit mask isEmpty size names has hasAny with without toggle intersect complement equals toId"
    : "ordinal match compareTo";
  return [
    ...`name value brand toString toJSON valueOf constructor __proto__ then ${own}`.split(" "),
    ...optional,
  ];
}

/** The same for a class beside the values. */
export const INFO_MEMBERS: readonly string[] =
  "value isKnown spec toString toJSON valueOf constructor __proto__ then".split(" ");

export const INFO_STATICS: readonly string[] =
  "of tableOf specs members index count nameOf isDefined has displayName description withReverseKeys".split(
    " ",
  );

/** The parameters and variables of generated code, which would hide a class of the same name. */
export const GENERATED_LOCALS: ReadonlySet<string> = new Set(
  `alias by cases choices each handle ignoreCase index input isCopy json key keys kind member name
  names options other others otherwise shown spec text value bit bits bytes digit digits flag flags from
  id isSingle isValue more named part parts set sets target unknown whole width error item stored
  cause end message pieces read result start members ordinal isOn slot step`.split(/\s+/),
);

/** The first of `name`, `$name`, `$$name` and so on that is free. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  while (isTaken(name)) name = `$${name}`;
  return name;
}

export function lowerFirst(name: string): string {
  return name.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll}|$)|^\p{Lu}/u, (start) => start.toLowerCase());
}

export function upperFirst(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

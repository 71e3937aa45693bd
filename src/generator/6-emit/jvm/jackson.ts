/** The optional part for Jackson, which is two annotations. */
import type { EnumContext } from "./context.ts";

const PACKAGE = "com.fasterxml.jackson.annotation";

/** Marks `toJson`. */
export function jsonValue({ parts, library }: EnumContext): string | false {
  return parts.jackson && `@${library(`${PACKAGE}.JsonValue`)}`;
}

/** Marks `fromJson`. That takes any object, since Jackson would turn `"1"` or `1.5` into an `int`. */
export function jsonCreator({ parts, library }: EnumContext): string | false {
  const creator = parts.jackson && library(`${PACKAGE}.JsonCreator`);
  return creator && `@${creator}(mode = ${creator}.Mode.DELEGATING)`;
}

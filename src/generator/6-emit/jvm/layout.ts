/** The layout that Kotlin and Java share. */
import { indented, isPresent, joined, type Code } from "../../base/model/code.ts";
import { print } from "../../base/model/print.ts";

/** 120 columns, less the indentation of a companion's member. */
export const ROOM = 110;

/** How a list is laid out that does not fit on one line. */
export interface Broken {
  /** Its indentation, if not one level. */
  readonly by?: string;
  readonly close: string;
}

/** Arguments or parameters, on one line or on a line each. `used` is the width of what is before. */
export function call(head: string, items: readonly Code[], { by, close }: Broken, used = 0): Code {
  const flat = items.map((item) => print(item).text).join(", ");
  const fits = used + head.length + flat.length < ROOM && !flat.includes("\n");
  if (fits) return [head, "(", joined(items, ", "), ")"];
  return [head, "(", indented(["\n", joined(items, ",\n")], by), close];
}

/** `head tail`, with the tail on a line of its own if it is long. */
export function continued(head: string, tail: string): Code {
  const fits = head.length + tail.length < ROOM && !tail.includes("\n");
  return fits ? `${head} ${tail}` : [head, indented(`\n${tail}`)];
}

/** Items with commas between them, on as few lines as hold them. */
export function filled(items: readonly string[]): string {
  const rows: string[] = [];
  for (const item of items) {
    const last = rows.at(-1);
    if (last !== undefined && last.length + item.length < ROOM - 24)
      rows[rows.length - 1] = `${last}, ${item}`;
    else rows.push(item);
  }
  return rows.join(",\n");
}

export interface Declared {
  readonly code: Code;
  /** Its comments and annotations, which `code` holds too. */
  readonly above: Code;
  readonly isSetOff: boolean;
}

/** Members on a line each, with empty lines where they have comments or the definition has one. */
export function spaced(members: readonly Declared[]): Code {
  return members.map(({ code, above, isSetOff }, at) => {
    const isApart = isSetOff || isPresent(above) || isDocumented(members[at - 1]);
    return [at > 0 && (isApart ? "\n\n" : "\n"), code];
  });
}

/** A plain comment may head a whole group, so no empty line follows its member. */
function isDocumented(member: Declared | undefined): boolean {
  return /^(\/\*\*|@)/m.test(print(member?.above).text);
}

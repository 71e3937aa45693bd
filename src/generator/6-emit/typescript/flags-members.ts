/** The flags, the named combinations, `values`, `none` and `all`. */
import { positionsOf } from "../../base/model/bits.ts";
import { code, lines, list, paragraphs, type Code } from "../../base/model/code.ts";
import { access, classKey, literal } from "../../base/model/literals.ts";
import type { Entry, Member } from "../../base/model/model.ts";
import { specOf } from "./class-spec.ts";
import { commentLines, entryLine } from "./comments.ts";
import type { FlagsContext } from "./flags-context.ts";

/** A combination of more flags than this is written as a number. */
const MAX_NAMED_PARTS = 16;

export function members(context: FlagsContext): Code {
  const { self, model, flags } = context;
  const declared = new Map<number, Member>();
  const line = (entry: Entry): Code => {
    const { member } = entry;
    const bit = flags.bits.get(member);
    const bits = bit === undefined ? combination(member, declared, context) : single(bit, context);
    if (bit !== undefined) declared.set(bit, member);
    const call = list("(", [literal(member.name), bits, specOf(member, context)], ")");
    const instance =
      entry.name === member.name ? [`${self}.#define`, call] : self + access(member.name);
    const declaration = code`static readonly ${classKey(entry.name)}: ${self} = ${instance};`;
    return entryLine(entry, declaration);
  };
  return paragraphs(
    lines(...model.entries.map(line), commentLines(model.closingComments)),
    collections(context),
  );
}

function single(bit: number, { flags }: FlagsContext): string {
  if (flags.isWide) return `{ bit: ${bit} }`;
  return bit < 31 ? `1 << ${bit}` : `2 ** ${bit}`;
}

function combination(
  { value }: Member,
  declared: ReadonlyMap<number, Member>,
  { self, flags, zero }: FlagsContext,
): Code {
  if (!value) return zero;
  const parts = positionsOf(BigInt(value)).map((bit) => declared.get(bit));
  if (parts.length > MAX_NAMED_PARTS || parts.includes(undefined))
    return `0x${value.toString(16)}${flags.isWide ? "n" : ""}`;
  return list(
    "[",
    parts.map((part) => self + access(part!.name)),
    "]",
  );
}

function collections({ self, model, naming, flags, own, zero }: FlagsContext): Code {
  const set = (name: string, bits: bigint, otherwise: string): string => {
    const named = model.members.find(({ value }) => BigInt(value) === bits);
    const instance = named ? self + access(named.name) : `${self}.#define(undefined, ${otherwise})`;
    return `static readonly ${naming.static(name)}: ${self} = ${instance};`;
  };
  const singles = `[...${self}.#named.values()].filter(({ bit }) => bit !== undefined)`;
  return lines(
    "/** The single flags. */",
    code`static readonly ${naming.static("values")}: readonly ${self}[] = ${naming.global("Object")}.freeze${list("(", [singles], ");")}`,
    set("none", 0n, zero),
    flags.known === 0n
      ? `static readonly ${naming.static("all")}: ${self} = ${own("none")};`
      : set("all", flags.known, own("values")),
  );
}

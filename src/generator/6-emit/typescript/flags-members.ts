/** The flags, the named combinations, `values`, `none` and `all`, and the index of them. */
import { code, indented, lines, list, paragraphs, type Code } from "../../base/model/code.ts";
import { access, classKey, literal } from "../../base/model/literals.ts";
import type { Entry, Member } from "../../base/model/model.ts";
import { declared, keepsOrder } from "./class-indexes.ts";
import { specOf } from "./class-spec.ts";
import { commentLines, entryLine } from "./comments.ts";
import type { FlagsContext } from "./flags-context.ts";
import { combinationsOf, shiftOf, unionOf } from "./flags-values.ts";
import { bitsLiteral } from "./plain-flags.ts";
import { isPure, pureCall, pureValue } from "./pure.ts";

export function members(context: FlagsContext): Code {
  const { self, model, flags } = context;
  const combinations = combinationsOf(model, flags);
  const instance = ({ name, member }: Entry): Code => {
    if (name !== member.name) return pureValue(context, self + access(member.name));
    const parts = combinations.get(member);
    const bits = parts ? unionOf(parts, self, flags) : bitsOf(member, context);
    const call = [`new ${self}`, list("(", [literal(name), bits, specOf(member, context)], ")")];
    return parts ? pureValue(context, call) : pureCall(context, call);
  };
  const line = (entry: Entry): Code =>
    entryLine(entry, code`static readonly ${classKey(entry.name)}: ${self} = ${instance(entry)};`);
  return paragraphs(
    lines(...model.entries.map(line), commentLines(model.closingComments)),
    collections(context),
  );
}

function bitsOf(member: Member, context: FlagsContext): string {
  const { flags, isCompact } = context;
  const bit = flags.bits.get(member);
  if (bit !== undefined && isCompact) return `{ bit: ${bit} }`;
  // esbuild keeps a class for the sake of a shift, even in a pure call.
  if (bit !== undefined && !isPure(context)) return shiftOf(bit, flags);
  return bitsLiteral(flags.isWide ? BigInt(member.value) : Number(member.value), flags);
}

function namedWith(bits: bigint, { model }: FlagsContext): Member | undefined {
  return model.members.find(({ value }) => BigInt(value) === bits);
}

function collections(context: FlagsContext): Code {
  const { self, model, naming, flags, has, own, zero } = context;
  const set = (name: string, bits: bigint, otherwise: Code): Code => {
    const named = namedWith(bits, context);
    const instance = named ? pureValue(context, self + access(named.name)) : otherwise;
    return has(name) && code`static readonly ${naming.static(name)}: ${self} = ${instance};`;
  };
  const hasOthers = flags.bits.size < model.members.length;
  const isSingle = has("bit")
    ? "({ bit }) => bit !== undefined"
    : `({ value }) => value && !(value & (value - ${flags.isWide ? "1n" : "1"}))`;
  const singles = [declared(context), hasOthers && `.filter(${isSingle})`];
  const values = list(`${naming.global("Object")}.freeze(`, [singles], ")");
  const all =
    flags.known === 0n ? own("none") : `new ${self}(undefined, ${self}.#union(${own("values")}))`;
  return lines(
    hasOthers && "/** The single flags. */",
    code`static readonly ${naming.static("values")}: readonly ${self}[] = ${pureValue(context, values)};`,
    set("none", 0n, pureCall(context, `new ${self}(undefined, ${zero})`)),
    set("all", flags.known, pureValue(context, all)),
  );
}

/** Each set that is always the same object, in order of declaration. */
export function namedIndex(context: FlagsContext): Code {
  const { self, model, naming, primitive, isCompact, has, own } = context;
  if (!has("#named")) return undefined;
  const listed = model.members.map(({ name }) => self + access(name));
  const all = keepsOrder(context)
    ? [
        `${naming.global("Object")}.values(${self})`,
        indented(`\n.filter((set) => set instanceof ${self})`),
      ]
    : list("[", [...listed, ...["none", "all"].filter(has).map(own)], "]");
  const pairs = [
    all,
    indented(`\n.map((set) => [${isCompact ? "set.bit ?? " : ""}set.value, set])`),
  ];
  const type = `${naming.global("Map")}<${isCompact ? "number | bigint" : primitive}, ${self}>`;
  return code`static readonly #named = ${pureValue(context, list(`new ${type}(`, [pairs], ")"))};`;
}

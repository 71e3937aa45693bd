/** The types and constants of properties, as far as Kotlin and Java write them alike. */
import { doubleText } from "../../../behaviour/printed.ts";
import { isMemberConstant, type Constant, type Member } from "../../base/model/model.ts";
import type { DataType, Scalar } from "../typed/data-types.ts";
import type { EnumContext } from "./context.ts";
import { singlesOf } from "./flag-set.ts";
import { identifierOf } from "./plan.ts";

export const BIG_INTEGER = "java.math.BigInteger";

/** How a language writes what the two do not share. */
export interface Literals {
  text(text: string): string;
  big(value: bigint, context: EnumContext): string;
  long(value: bigint, context: EnumContext): string;
  list(items: readonly string[], item: DataType, context: EnumContext): string;
}

export function constantText(
  constant: Constant,
  type: DataType,
  literals: Literals,
  context: EnumContext,
): string {
  if (constant === null) return "null";
  if (isMemberConstant(constant)) return membersText(constant.members, context);
  if (typeof constant !== "object")
    return scalarText(constant, type.kind === "scalar" ? type.scalar : "object", literals, context);
  const item = type.kind === "list" ? type.item : type;
  const items = constant.map((each) => constantText(each, item, literals, context));
  return literals.list(items, item, context);
}

/** The name of the type that holds a member: its enum or, for a flag, the set. */
export function memberType(sample: Member, context: EnumContext): string {
  const owner = context.planOf(sample);
  return context.nameOf(owner, owner.set);
}

function membersText(members: readonly Member[], context: EnumContext): string {
  const owner = context.planOf(members[0]!);
  const isOwn = owner.model === context.model;
  const memberText = (member: Member): string =>
    (isOwn ? "" : `${context.nameOf(owner)}.`) + identifierOf(owner, member);
  if (!owner.set) return memberText(members[0]!);
  const named = members.length === 1 && owner.set.identifiers.get(members[0]!.name);
  const type = context.nameOf(owner, owner.set);
  if (named) return `${type}.${named}`;
  return `${type}.of(${singlesOf(members, owner.set.flags).map(memberText).join(", ")})`;
}

function scalarText(
  value: Exclude<Constant, object | null>,
  scalar: Scalar,
  literals: Literals,
  context: EnumContext,
): string {
  if (typeof value === "boolean") return String(value);
  // As in JSON, a bigint among other types is text.
  if (typeof value === "string" || (typeof value === "bigint" && scalar === "object"))
    return literals.text(String(value));
  if (scalar === "long") return literals.long(BigInt(value), context);
  if (typeof value === "bigint") return literals.big(value, context);
  if (scalar === "int") return String(value);
  return doubleText(value, () => context.library("Double"));
}

/** A whole number as the definition spelt it, such as `0x1F`, where both languages can. */
export function spellingOf({ spelling, value }: Member, type: DataType): string | undefined {
  const isInt = type.kind === "scalar" && type.scalar === "int";
  const isShared = /^(0[xb][\da-f_]+|[1-9][\d_]*)$/i.test(spelling ?? "");
  return isInt && isShared && Number(value) >= 0 ? spelling : undefined;
}

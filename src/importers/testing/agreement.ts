/** Compares a generated class with what a compiler says of the original enum. */
import { fieldName } from "../resolve/columns.ts";
import type { CompiledEnum } from "./compilers.ts";

export interface Agreement {
  /** How many values were compared. */
  compared: number;
  readonly differences: string[];
}

/** The class for an enum, which may have its outer type's name in front. */
export function classFor({ name, members }: CompiledEnum, exports: object) {
  return Object.entries(exports).find(
    ([key, each]) =>
      key.replace(/\d$/, "").endsWith(name.replace(/\d$/, "")) &&
      (key === name || !(name in exports)) &&
      members.every((member) => Object.hasOwn(each, member.name)),
  )?.[1];
}

export function agreementOf(
  compiled: CompiledEnum,
  generated,
  leftOut: (key: string) => boolean = () => false,
): Agreement {
  const agreement: Agreement = { compared: 0, differences: [] };
  const isFlags = "fromId" in generated;
  for (const { name, fields } of compiled.members) {
    const member = generated[name];
    for (const [key, expected] of Object.entries(fields)) {
      const field = fieldName({ name: key, isMethod: /^get/.test(key) });
      const own = [`$${field}`, field].find(
        (each) => each in member && typeof member[each] !== "function",
      );
      // The class's own `name` and `value` say nothing of a field that was left out.
      if (!own || own === "name" || leftOut(field)) continue;
      // A getter that throws for some member has become a method, and is compared as one.
      if (key !== own && typeof member[key] === "function") continue;
      agreement.compared++;
      const isSame =
        isFlags && own === "value"
          ? isSameSet(member, expected, generated)
          : same(member[own], expected);
      if (!isSame)
        agreement.differences.push(
          `${compiled.name}.${name}.${key}: ${member[own]}, not ${JSON.stringify(expected)}`,
        );
    }
  }
  return agreement;
}

/** A set is unsigned, and reads a value such as `~0` as the flags among its bits. */
function isSameSet(member, expected, generated): boolean {
  const number = BigInt(expected.integer);
  const meansAll = number < 0n || number >= 2n ** 31n - 1n;
  return BigInt(member.value) === (meansAll ? number & BigInt(generated.all.value) : number);
}

export function same(actual, expected): boolean {
  if (Array.isArray(expected))
    return (
      actual?.length === expected.length &&
      expected.every((item, index) => same(actual[index], item))
    );
  if (expected === null || typeof expected !== "object") return actual === expected;
  if ("integer" in expected)
    return typeof actual !== "string" && String(actual) === expected.integer;
  if ("single" in expected)
    return Object.is(Math.fround(actual), Math.fround(Number(expected.single)));
  if ("real" in expected) return Object.is(actual, Number(expected.real));
  return "member" in expected && (actual?.name ?? actual) === expected.member;
}

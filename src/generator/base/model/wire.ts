/** What stands for each member in JSON. Every target asks here, so that all of them agree. */
import type { Additions, EnumModel, Member } from "./model.ts";

export type WireValue = string | number;

export interface Wire {
  readonly written: ReadonlyMap<Member, WireValue>;
  /** Under `@json name`, a member's later names, which are read but not written. */
  readonly alsoRead: ReadonlyMap<string, Member>;
  /** The JSON types of the values. Under `@open`, any value of these types is read. */
  readonly types: readonly ("string" | "integer" | "number")[];
}

export function wireOf({ members, json }: EnumModel, { fields }: Additions): Wire {
  const field = fields.find(({ name }) => name === json);
  const valueOf = (member: Member): WireValue => {
    const value =
      json === "name" ? member.name : field ? field.cells.get(member)?.constant : member.value;
    return typeof value === "number" ? value : String(value);
  };
  const written = new Map(members.map((member) => [member, valueOf(member)]));
  const numbers = [...written.values()].filter((value) => typeof value === "number");
  const otherNames = members.flatMap((member) =>
    member.otherNames.map((name) => [name, member] as const),
  );
  return {
    written,
    alsoRead: new Map(json === "name" ? otherNames : []),
    types: [
      ...(numbers.length < written.size ? (["string"] as const) : []),
      ...(numbers.length > 0 || written.size === 0
        ? ([numbers.every(Number.isInteger) ? "integer" : "number"] as const)
        : []),
    ],
  };
}

/** Chooses the fields, helpers and groups that give each member a constant, and so are properties. */
import {
  coversAll,
  type Constant,
  type Described,
  type Field,
  type Member,
} from "../../base/model/model.ts";
import type { Span } from "../../base/model/result.ts";
import { dataTypeOf, type DataType } from "./data-types.ts";

export interface ConstantProperty {
  /** Its name in the definition: that of the field, the method or the group's guard. */
  readonly definedAs: string;
  /** The field that it came from, if not from a helper or a group. */
  readonly field: Field | undefined;
  readonly span: Span;
  readonly comments: readonly string[];
  readonly type: DataType;
  readonly values: ReadonlyMap<Member, Constant>;
  /** What an unknown value or an unnamed set has. */
  readonly otherwise: Constant;
}

/** A field that is no property. A method that is none is a routine, or is refused as one. */
export interface LeftOut {
  readonly what: string;
  readonly span: Span;
  readonly reason: string;
}

export interface PropertyOptions {
  /** As messages name it. */
  readonly language: string;
  /** Whether an instance may be none of the members. Left out: in a flag set or an open enum. */
  readonly hasOthers?: boolean;
  enumOf(member: Member): unknown;
}

type Source = Pick<Field, "name" | "span" | "comments" | "constantOf">;

export function constantPropertiesOf(
  { model, additions }: Described,
  { language, enumOf, hasOthers = !coversAll(model, model.members.length) }: PropertyOptions,
): { properties: ConstantProperty[]; leftOut: LeftOut[] } {
  const properties: ConstantProperty[] = [];
  const leftOut: LeftOut[] = [];
  /** Gives the reason if it is no property. */
  const add = (source: Source, field?: Field): string | undefined => {
    const { name: definedAs, span, comments, constantOf } = source;
    const values = new Map<Member, Constant>();
    for (const member of model.members) {
      const constant = constantOf(member);
      if (constant === undefined) return `it gives no constant for ${member.name}`;
      values.set(member, constant);
    }
    const otherwise = constantOf(undefined) ?? null;
    const type = dataTypeOf([...values.values(), ...(hasOthers ? [otherwise] : [])], enumOf);
    if (!type) return `its values have no ${language} type in common`;
    return void properties.push({ definedAs, field, span, comments, type, values, otherwise });
  };

  for (const field of additions.fields) {
    const reason = add(field, field);
    if (reason) leftOut.push({ what: `${model.name}.${field.name}`, span: field.span, reason });
  }
  for (const method of additions.methods) if (!model.flags && !method.hasParameters) add(method);
  for (const { guard, span, members } of additions.groups) {
    const inside = new Set<Member | undefined>(members);
    add({ name: guard, span, comments: [], constantOf: (member) => inside.has(member) });
  }
  return { properties, leftOut };
}

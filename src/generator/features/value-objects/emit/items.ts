/** How each kind of item is tested, compared, written as JSON and read back. */
import type { Item, Primitive } from "../model/value-object.ts";
import { jsonType, type ValueContext } from "./context.ts";

export interface ItemCode {
  /** For messages: "a string". */
  readonly expected: string;
  readonly jsonType: string;
  test(value: string): string;
  /** Whether it is compared with `equals`. Otherwise `===` does. */
  readonly hasEquals: boolean;
  /** How it becomes JSON, unless it is JSON already. */
  readonly writer: "toJSON" | "toString" | undefined;
  /** A function from JSON, unless it is JSON already. */
  readonly reader: string | undefined;
}

export function itemCode(item: Item, context: ValueContext): ItemCode {
  if (item.kind === "primitive") return primitiveCode(item.primitive, context);
  if (item.kind === "valueObject") {
    const { name } = item;
    const model = context.all.find((each) => each.name === name)!;
    return {
      expected: `an instance of ${name}`,
      jsonType: jsonType(model, context.namingOf(name)),
      test: (value) => `${name}.is(${value})`,
      hasEquals: true,
      writer: "toJSON",
      reader: `${name}.fromJSON`,
    };
  }
  const held = context.enumAt(item.position);
  const { owner, model } = held;
  const expected = `a ${model.flags ? "set" : "member"} of ${model.name}`;
  if (held.isClass) {
    return {
      expected,
      jsonType: `${context.naming.global("ReturnType")}<${owner}["toJSON"]>`,
      test: (value) => `${owner}.${held.static("is")}(${value})`,
      hasEquals: model.flags !== undefined,
      writer: "toJSON",
      reader: `${owner}.${held.static("fromJSON")}`,
    };
  }
  const types = new Set(model.members.map(({ value }) => typeof value));
  const isWide = model.flags ? model.flags.isWide : types.has("bigint");
  return {
    ...primitiveCode(isWide ? "bigint" : "number", context),
    ...(!isWide && !model.flags && { jsonType: [...types].sort().join(" | ") || "never" }),
    expected,
    test: (value) => `${owner}.isDefined(${value})`,
  };
}

export function primitiveCode(primitive: Primitive, { self, naming }: ValueContext): ItemCode {
  const isWide = primitive === "bigint";
  return {
    expected: primitive === "number" ? "a finite number" : `a ${primitive}`,
    jsonType: isWide ? "string" : primitive,
    test: (value) =>
      primitive === "number"
        ? `${naming.global("Number")}.isFinite(${value})`
        : `typeof ${value} === "${primitive}"`,
    hasEquals: false,
    writer: isWide ? "toString" : undefined,
    reader: isWide ? `${self}.#bigint` : undefined,
  };
}

/** An expression that turns decimal text into a bigint, and leaves all else to be refused. */
export function bigintFrom(json: string, { naming }: ValueContext): string {
  return `typeof ${json} === "string" && /^-?\\d+$/.test(${json}) ? ${naming.global("BigInt")}(${json}) : ${json}`;
}

/** The parts of a class that wraps one primitive. */
import { block, lines, type Code } from "../../../base/model/code.ts";
import type { Primitive } from "../model/value-object.ts";
import type { Parts } from "./class.ts";
import type { ValueContext } from "./context.ts";
import { bigintFrom, primitiveCode } from "./items.ts";

export function singleParts(primitive: Primitive, context: ValueContext): Parts {
  const { self, naming } = context;
  const text = primitive === "string" ? "this.value" : `${naming.global("String")}(this.value)`;
  const value = primitive === "bigint" ? bigintFrom("value", context) : "value";
  return {
    parameter: "value",
    types: undefined,
    fields: `readonly value: ${primitive};`,
    assignments: "this.value = value;",
    make: make(primitive, context),
    fromJSON: lines(
      'const isCopy = typeof json === "object" && json && "value" in json;',
      "const value = isCopy ? json.value : json;",
      primitive === "bigint"
        ? lines(`const input = ${value};`, `return ${self}.create(input as bigint);`)
        : `return ${self}.create(value as ${primitive});`,
    ),
    fromKey: fromKey(primitive, context),
    support: undefined,
    equalities: ["this.value === other.value"],
    methods: block(
      `compareTo(other: ${self}): number`,
      "return this.value < other.value ? -1 : this.value > other.value ? 1 : 0;",
    ),
    key: text,
    text,
    json: primitive === "bigint" ? text : "this.value",
  };
}

function make(primitive: Primitive, context: ValueContext): Code {
  const { self, model, naming } = context;
  const { validator, normalizer } = model;
  const refuse = `return "expected ${primitiveCode(primitive, context).expected}";`;
  const isNumber = primitive === "number";
  const isInfinite = (name: string): string => `!${naming.global("Number")}.isFinite(${name})`;
  const normal = normalizer ? `${normalizer}(input)` : "input";
  const value = normalizer || isNumber ? "value" : "input";
  return lines(
    `if (typeof input !== "${primitive}"${isNumber ? ` || ${isInfinite("input")}` : ""}) ${refuse}`,
    isNumber && `const value = ${normal} + 0; // Turns -0 into 0.`,
    normalizer && (isNumber ? `if (${isInfinite("value")}) ${refuse}` : `const value = ${normal};`),
    `return ${validator ? `${validator}(${value}) || ` : ""}new ${self}(${self}.#token, ${value});`,
  );
}

function fromKey(primitive: Primitive, { self, naming }: ValueContext): Code {
  if (primitive === "number") {
    const json = `/^-?\\d+(\\.\\d+)?(e[+-]?\\d+)?$/i.test(key) ? ${naming.global("Number")}(key) : key`;
    return `return ${self}.fromJSON(${json});`;
  }
  if (primitive !== "boolean") return `return ${self}.fromJSON(key);`;
  return `return ${self}.fromJSON(/^(true|1)$/.test(key) ? true : /^(false|0)$/.test(key) ? false : key);`;
}

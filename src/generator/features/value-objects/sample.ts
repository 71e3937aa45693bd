/** JSON of the right shape for a value object, to start experiments from. */
import type { Json } from "../../6-emit/schema/schema.ts";
import { wireOf } from "../../base/model/wire.ts";
import type { HeldEnum, ValueContext } from "./emit/context.ts";
import type { Item, Primitive, ValueObject } from "./model/value-object.ts";

const PRIMITIVES: Readonly<Record<Primitive, Json>> = {
  string: "text",
  number: 1,
  bigint: "1",
  boolean: true,
};

export function sampleOf(model: ValueObject, context: ValueContext): Json {
  if (model.primitive) return PRIMITIVES[model.primitive];
  const of = (item: Item): Json => {
    if (item.kind === "primitive") return PRIMITIVES[item.primitive];
    if (item.kind === "enum") return memberOf(context.enumAt(item.position));
    return sampleOf(
      context.all.find(({ name }) => name === item.name)!,
      context,
    );
  };
  const required = model.properties.filter(({ isOptional }) => !isOptional);
  return Object.fromEntries(
    required.map(({ name, item, depth }) => [name, depth > 0 ? [] : of(item)]),
  );
}

function memberOf({ model, additions, isClass }: HeldEnum): Json {
  const json = isClass ? model.json : "value";
  if (model.flags) return json === "name" ? [] : model.flags.isWide ? "0" : 0;
  const [first = 0] = wireOf({ ...model, json }, additions).written.values();
  return first;
}

/** Members as text: the keys of JSON objects, and the parts of a URL. */
import { block, lines, type Code } from "../../base/model/code.ts";
import { wireOf } from "../../base/model/wire.ts";
import type { ClassContext } from "./context.ts";

function hasKeys({ model }: ClassContext): boolean {
  return model.included.has("keys") || model.included.has("schema");
}

export function toKey(context: ClassContext): Code {
  const text = `${context.naming.global("String")}(this.toJSON())`;
  return hasKeys(context) && block("toKey(): string", `return ${text};`);
}

export function fromKey(context: ClassContext): Code {
  const { self, naming } = context;
  return (
    hasKeys(context) &&
    lines(
      "/** Reads what `toKey` wrote: the JSON as text. */",
      block(`static ${naming.static("fromKey")}(key: string): ${self}`, reading(context)),
    )
  );
}

function reading(context: ClassContext): Code {
  const { model, naming, own } = context;
  const read = (json: string): string => `return ${own("fromJSON")}(${json});`;
  if (model.flags && model.json === "name") return read('key ? key.split(",") : []');
  const { types } = wireOf(model, context);
  if (model.flags ? model.flags.isWide : types.every((type) => type === "string"))
    return read("key");
  const isText = `${own("values")}.some((member) => member.toJSON() === key)`;
  return lines(
    !model.flags && types.length > 1 && `if (${isText}) ${read("key")}`,
    `const value = ${naming.global("Number")}(key);`,
    read("`${value}` === key ? value : key"),
  );
}

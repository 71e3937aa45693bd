/** `toJSON` and `fromJSON`, in each form of `@json`. */
import { block, code, lines, list, paragraphs, type Code } from "../../base/model/code.ts";
import { access, literal } from "../../base/model/literals.ts";
import { primitiveOf } from "../../base/model/model.ts";
import { wireOf } from "../../base/model/wire.ts";
import type { MemberContext } from "./class-context.ts";
import { findByValue } from "./class-indexes.ts";
import { keptOrRefused, UNKNOWN_NAME } from "./class-open.ts";
import type { ClassContext } from "./context.ts";

/** Whether JSON holds the value itself, so that the index by value serves for it too. */
export function writesValue({ model }: ClassContext): boolean {
  return model.json === "value" && primitiveOf(model) !== "bigint";
}

/** The TypeScript type of what `toJSON` writes. */
export function wireType(context: ClassContext): string {
  const { types } = wireOf(context.model, context);
  return types
    .map((type) => (type === "string" ? type : "number"))
    .sort()
    .join(" | ");
}

export function toJSON(context: MemberContext): Code {
  const { model, types } = context;
  if (model.json === "value") {
    return writesValue(context)
      ? block(`toJSON(): ${types.ownValue}`, "return this.value;")
      : block("toJSON(): string", "return `${this.value}`;");
  }
  const type = wireType(context);
  const known = `this${access(model.json)}`;
  if (!model.isOpen)
    return block(`toJSON(): ${model.json === "name" ? types.ownName : type}`, `return ${known};`);
  return block(
    `toJSON(): ${type}`,
    `return (this.name === ${UNKNOWN_NAME} ? this.value : ${known}) as ${type};`,
  );
}

export function fromJSON(context: ClassContext): Code {
  const { self, model, naming, own } = context;
  const map = naming.global("Map");
  const isDirect = writesValue(context);
  const pairs = `${own("values")}.map((member) => [member.toJSON(), member] as const)`;
  const others = [...wireOf(model, context).alsoRead].map(
    ([name, member]) => `[${literal(name)}, ${self}${access(member.name)}]`,
  );
  const index = list(
    "(",
    [others.length > 0 ? list("[", [`...${pairs}`, ...others], "]") : pairs],
    ");",
  );
  const otherwise = keptOrRefused(model.isOpen ? "input" : "json", model.json, context);
  const mark = context.has("ordinal") ? "ordinal" : "name";
  const isKnownCopy = model.isOpen ? "isCopy && json.ordinal !== -1" : "isCopy";
  const byValue = findByValue("input", context);
  return paragraphs(
    !isDirect && `static #byJSON: ${map}<unknown, ${self}> | undefined;`,
    lines(
      "/** Reads what `toJSON` wrote, or a copy that `structuredClone` made. */",
      block(
        `static ${naming.static("fromJSON")}(json: unknown): ${self}`,
        !isDirect && code`${self}.#byJSON ??= new ${map}<unknown, ${self}>${index}`,
        `const isCopy = typeof json === "object" && json && "${mark}" in json && "value" in json;`,
        "const input = isCopy ? json.value : json;",
        `const member = ${byValue};`,
        isDirect
          ? `return member ?? ${otherwise};`
          : `return (${isKnownCopy} ? member : ${self}.#byJSON.get(input)) ?? ${otherwise};`,
      ),
    ),
  );
}

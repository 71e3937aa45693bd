/** What a set can do. */
import { block, lines, paragraphs, type Code } from "../../base/model/code.ts";
import { literal } from "../../base/model/literals.ts";
import { wideTest } from "./flags-caches.ts";
import type { FlagsContext } from "./flags-context.ts";

/** An array of the single flags in `this`. */
function singles({ isTuned, own }: FlagsContext): string {
  return `${own("values")}.filter((flag) => ${isTuned ? "this.has(flag)" : "flag.value & this.value"})`;
}

function emptiness({ isCompact, zero }: FlagsContext): string {
  return `this.${isCompact ? "mask" : "value"} === ${zero}`;
}

export function accessors(context: FlagsContext): Code {
  const { nameType, has } = context;
  return paragraphs(
    has("isEmpty") && block("get isEmpty(): boolean", `return ${emptiness(context)};`),
    has("size") && block("get size(): number", `return ${singles(context)}.length;`),
    has("names") &&
      block(
        `get names(): ${nameType}[]`,
        `return ${singles(context)}.flatMap(({ name }) => name ?? []);`,
      ),
  );
}

export function operations(context: FlagsContext): Code {
  const { self, flags, isCompact, isTuned, has, own } = context;
  const step = (isOn: boolean): Code => {
    const result = flags.isWide
      ? `${self}.#step(this, flags[0]!, ${isOn})`
      : `${self}.#of(this.value ${isOn ? "| " : "& ~"}flags[0]!.value)`;
    return isTuned && `if (flags.length === 1) return ${result};`;
  };
  const derived = (name: string, operator: string, shortcut?: Code): Code =>
    has(name) &&
    block(
      `${name}(...flags: ${self}[]): ${self}`,
      shortcut,
      `return ${self}.#of(this.value ${operator}${self}.#union(flags));`,
    );
  const same = isCompact
    ? "this.bit === other.bit && this.mask === other.mask"
    : "this.value === other.value";
  return paragraphs(
    has("has") && lines("/** Whether it has all of these flags. */", test("has", context)),
    has("hasAny") && test("hasAny", context),
    derived("with", "| ", step(true)),
    derived("without", "& ~", step(false)),
    derived("toggle", "^ "),
    derived("intersect", "& "),
    has("complement") && block(`complement(): ${self}`, `return ${own("all")}.without(this);`),
    has("equals") && block(`equals(other: ${self}): boolean`, `return ${same};`),
  );
}

function test(name: "has" | "hasAny", { self, flags, zero, isTuned }: FlagsContext): Code {
  const isAll = name === "has";
  const holds = (mask: string): string => {
    if (!isAll) return `(${mask} & this.value) !== ${zero}`;
    return flags.isWide ? `(${mask} & this.value) === ${mask}` : `(${mask} & ~this.value) === 0`;
  };
  if (!isTuned) {
    return block(
      `${name}(...flags: ${self}[]): boolean`,
      `return flags.${isAll ? "every" : "some"}(({ value }) => ${holds("value")});`,
    );
  }
  const answer = `return ${holds("flags.value")};`;
  return block(
    `${name}(flags: ${self}, ...more: ${self}[]): boolean`,
    "if (more.length > 0) flags = flags.with(...more);",
    flags.isWide ? wideTest(isAll, answer) : answer,
  );
}

export function conversions(context: FlagsContext): Code {
  const { self, model, naming, flags, nameType, has } = context;
  return paragraphs(
    has("iterator") &&
      block(
        `[${naming.global("Symbol")}.iterator](): ${naming.global("IterableIterator")}<${self}>`,
        `return ${singles(context)}.values();`,
      ),
    block("toString(): string", spelling(context)),
    has("toJSON") &&
      (model.json === "name"
        ? block(`toJSON(): ${nameType}[]`, "return this.names;")
        : flags.isWide
          ? block("toJSON(): string", "return this.value.toString();")
          : block("toJSON(): number", "return this.value;")),
  );
}

function spelling(context: FlagsContext): Code {
  const { model, flags, has, own } = context;
  const empty = literal(model.members.find(({ value }) => !value)?.name ?? "0");
  const names = has("names") ? "this.names" : "flags.map(({ name }) => name)";
  const strays = `this.value & ~${own("all")}.value`;
  return lines(
    !has("names") && `const flags = ${singles(context)};`,
    model.isOpen && `const unknown = ${flags.isWide ? strays : `(${strays}) >>> 0`};`,
    model.isOpen && `const parts = [...${names}, ...(unknown ? [unknown] : [])];`,
    `return ${has("isEmpty") ? "this.isEmpty" : emptiness(context)} ? ${empty} : ${model.isOpen ? "parts" : names}.join(" | ");`,
  );
}

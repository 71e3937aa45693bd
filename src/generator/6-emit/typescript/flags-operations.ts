/** What a set can do. */
import { block, lines, paragraphs, type Code } from "../../base/model/code.ts";
import { literal } from "../../base/model/literals.ts";
import type { FlagsContext } from "./flags-context.ts";

export function accessors({ naming, flags, zero }: FlagsContext): Code {
  return paragraphs(
    flags.isWide &&
      block(
        "get value(): bigint",
        `return this.mask ?? 1n << ${naming.global("BigInt")}(this.bit ?? 0);`,
      ),
    block("get isEmpty(): boolean", `return this.${flags.isWide ? "mask" : "value"} === ${zero};`),
    block("get size(): number", "return [...this].length;"),
    block(
      `get names(): ${naming.beside("Name")}[]`,
      "return [...this].flatMap(({ name }) => name ?? []);",
    ),
  );
}

export function operations(context: FlagsContext): Code {
  const { self, flags, own } = context;
  const derived = (name: string, operator: string): Code =>
    block(
      `${name}(...flags: ${self}[]): ${self}`,
      `return ${self}.#of(this.value ${operator}${self}.#union(flags));`,
    );
  const same = flags.isWide
    ? "this.bit === other.bit && this.mask === other.mask"
    : "this.value === other.value";
  return paragraphs(
    flags.isWide ? wideTests(context) : narrowTests(context),
    derived("with", "| "),
    derived("without", "& ~"),
    derived("toggle", "^ "),
    derived("intersect", "& "),
    block(`complement(): ${self}`, `return ${own("all")}.without(this);`),
    block(`equals(other: ${self}): boolean`, `return ${same};`),
  );
}

function tests(self: string, all: Code, any: Code): Code {
  return paragraphs(
    lines(
      "/** Whether it has all of these flags. */",
      block(`has(flags: ${self}, ...more: ${self}[]): boolean`, all),
    ),
    block(`hasAny(flags: ${self}, ...more: ${self}[]): boolean`, any),
  );
}

function narrowTests({ self }: FlagsContext): Code {
  const several = `if (more.length > 0) flags = flags.with(...more);`;
  return tests(
    self,
    lines(several, "return (flags.value & ~this.value) === 0;"),
    lines(several, "return (flags.value & this.value) !== 0;"),
  );
}

function wideTests({ self }: FlagsContext): Code {
  const start = lines(
    `if (more.length > 0) flags = flags.with(...more);`,
    "if (flags.bit !== undefined) return this.#hasBit(flags.bit);",
  );
  return paragraphs(
    tests(
      self,
      lines(start, "return (flags.value & this.value) === flags.value;"),
      lines(start, "return (flags.value & this.value) !== 0n;"),
    ),
    lines(
      "/** Reads one binary digit, where `&` would make a bigint as wide as the set. */",
      block(
        "#hasBit(bit: number): boolean",
        "if (this.bit !== undefined) return this.bit === bit;",
        "const digits = (this.#digits ??= this.value.toString(2));",
        "return bit < digits.length && digits.charCodeAt(digits.length - 1 - bit) === 0x31;",
      ),
    ),
  );
}

export function conversions({ self, model, naming, flags, has, own }: FlagsContext): Code {
  const empty = literal(model.members.find(({ value }) => !value)?.name ?? "0");
  const parts = model.isOpen
    ? [
        `const unknown = this.without(${own("all")});`,
        "const parts = unknown.isEmpty ? this.names : [...this.names, unknown.value];",
      ]
    : [];
  return paragraphs(
    block(
      `[${naming.global("Symbol")}.iterator](): ${naming.global("IterableIterator")}<${self}>`,
      `return ${own("values")}.filter((flag) => this.has(flag)).values();`,
    ),
    block(
      "toString(): string",
      ...parts,
      `return this.isEmpty ? ${empty} : ${model.isOpen ? "parts" : "this.names"}.join(" | ");`,
    ),
    has("json") &&
      (model.json === "name"
        ? block(`toJSON(): ${naming.beside("Name")}[]`, "return this.names;")
        : flags.isWide
          ? block("toJSON(): string", "return this.value.toString();")
          : block("toJSON(): number", "return this.value;")),
  );
}

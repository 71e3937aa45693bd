/** How sets are made: named ones once, and others by `#of`, which prefers a named one. */
import { block, lines, list, paragraphs, type Code } from "../../base/model/code.ts";
import { hasDescriptions, hasDisplayNames } from "../../base/model/model.ts";
import { fieldAssignments, textRegistration } from "./class-constructor.ts";
import { hasOtherNames, specProperties } from "./class-spec.ts";
import type { FlagsContext } from "./flags-context.ts";

function specParameter(context: FlagsContext): Code {
  return specProperties(context).length > 0 && `spec: ${context.naming.beside("Spec")} = {}`;
}

/** Spellings alone are for `#define`, and never reach the constructor. */
function storesSpec({ model, fields }: FlagsContext): boolean {
  const hasField = fields.some(({ storage }) => storage !== "table");
  return hasField || hasDisplayNames(model) || hasDescriptions(model);
}

export function constructorOf(context: FlagsContext): Code {
  const { model, naming, flags } = context;
  const { global } = naming;
  const parameters = [
    `name: ${naming.beside("Name")} | undefined`,
    flags.isWide ? "bits: number | bigint" : "value: number",
    storesSpec(context) && specParameter(context),
  ];
  const stores = flags.isWide
    ? [
        'this.bit = typeof bits === "number" ? bits : undefined;',
        'this.mask = typeof bits === "bigint" ? bits : undefined;',
      ]
    : [
        "this.value = value;",
        `this.bit = value && !(value & (value - 1)) ? 31 - ${global("Math")}.clz32(value) : undefined;`,
      ];
  return lines(
    flags.isWide &&
      "/** `bits` is the position of a single flag, or the value of any other set. */",
    block(
      ["private constructor", list("(", parameters, ")")],
      "this.name = name;",
      ...stores,
      hasDisplayNames(model) && "this.displayName = spec.displayName ?? name;",
      hasDescriptions(model) && "this.description = spec.description;",
      fieldAssignments(context),
      `${global("Object")}.freeze(this);`,
    ),
  );
}

export function makers(context: FlagsContext): Code {
  return paragraphs(define(context), ofValue(context), union(context));
}

function define(context: FlagsContext): Code {
  const { self, naming, flags, has } = context;
  const spec = specParameter(context);
  const parameters = [
    `name: ${naming.beside("Name")} | undefined`,
    `from: ${flags.isWide ? "{ bit: number } | bigint" : "number"} | readonly ${self}[]`,
    spec,
  ];
  return block(
    ["static #define", list("(", parameters, `): ${self}`)],
    flags.isWide
      ? `const bits = typeof from === "bigint" ? from : "bit" in from ? from.bit : ${self}.#union(from);`
      : `const bits = typeof from === "number" ? from : ${self}.#union(from);`,
    `const set = new ${self}(name, bits${storesSpec(context) ? ", spec" : ""});`,
    `${self}.#named.set(bits, set);`,
    has("parse") && "if (name === undefined) return set;",
    has("parse") && hasOtherNames(context) && "const names = [name, ...(spec.otherNames ?? [])];",
    has("parse") && textRegistration(context, "set"),
    "return set;",
  );
}

function ofValue({ self, flags, primitive }: FlagsContext): Code {
  const bits = flags.isWide
    ? [
        "const isSingle = value > 0n && (value & (value - 1n)) === 0n;",
        "const bits = isSingle ? value.toString(2).length - 1 : value;",
      ]
    : ["const bits = value >>> 0;"];
  return block(
    `static #of(value: ${primitive}): ${self}`,
    ...bits,
    `return ${self}.#named.get(bits) ?? new ${self}(undefined, bits);`,
  );
}

function union({ self, flags, primitive, zero }: FlagsContext): Code {
  return block(
    `static #union(sets: readonly ${self}[]): ${primitive}`,
    `let bits = ${zero};`,
    "for (const set of sets) bits |= set.value;",
    `return bits${flags.isWide ? "" : " >>> 0"};`,
  );
}

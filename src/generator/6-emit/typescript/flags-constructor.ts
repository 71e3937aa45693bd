/** What a set holds, and how one is made: `#of` prefers a set that has a name. */
import { block, lines, list, paragraphs, type Code } from "../../base/model/code.ts";
import { hasDescriptions, hasDisplayNames } from "../../base/model/model.ts";
import { fieldAssignments } from "./class-constructor.ts";
import { fieldProperties } from "./class-fields.ts";
import { specProperties } from "./class-spec.ts";
import { cachedValue, narrowLookup } from "./flags-caches.ts";
import type { FlagsContext } from "./flags-context.ts";

export function properties(context: FlagsContext): Code {
  const { model, primitive, nameType, isCompact, isTuned, has } = context;
  return lines(
    "/** Only a flag or a named combination has a name. */",
    `readonly name: ${nameType} | undefined;`,
    // A field that starts as a number, and not as `undefined`, is quicker to read.
    !isCompact && `readonly value: ${primitive}${isTuned ? " = 0" : ""};`,
    (has("bit") || isCompact) &&
      lines("/** The position of a single flag. */", "readonly bit: number | undefined;"),
    isCompact && [
      "// A single flag keeps no bigint, so that n flags do not take memory quadratic in n.\n",
      "private readonly mask: bigint | undefined;",
    ],
    hasDisplayNames(model) && "readonly displayName: string | undefined;",
    hasDescriptions(model) && "readonly description: string | undefined;",
    fieldProperties(context, isCompact),
  );
}

export function constructorOf(context: FlagsContext): Code {
  const { model, naming, primitive, nameType, isCompact, has } = context;
  const { global } = naming;
  const parameters = [
    `name: ${nameType} | undefined`,
    isCompact ? "bits: { bit: number } | bigint" : `value: ${primitive}`,
    specProperties(context).length > 0 && `spec: ${naming.beside("Spec")} = {}`,
  ];
  const stores = isCompact
    ? [
        'this.bit = typeof bits === "bigint" ? undefined : bits.bit;',
        'this.mask = typeof bits === "bigint" ? bits : undefined;',
      ]
    : [
        "this.value = value;",
        has("bit") &&
          `this.bit = value && !(value & (value - 1)) ? 31 - ${global("Math")}.clz32(value) : undefined;`,
      ];
  return block(
    ["private constructor", list("(", parameters, ")")],
    "this.name = name;",
    ...stores,
    hasDisplayNames(model) && "this.displayName = spec.displayName ?? name;",
    hasDescriptions(model) && "this.description = spec.description;",
    fieldAssignments(context),
    `${global("Object")}.freeze(this);`,
  );
}

export function valueGetter(context: FlagsContext): Code {
  const shifted = `1n << ${context.naming.global("BigInt")}(this.bit ?? 0)`;
  return (
    context.isCompact &&
    block("get value(): bigint", `return this.mask ?? ${cachedValue(shifted, context)};`)
  );
}

export function makers(context: FlagsContext): Code {
  const { self, flags, primitive, zero, has } = context;
  return paragraphs(
    has("#of") && block(`static #of(value: ${primitive}): ${self}`, finding(context)),
    has("#union") &&
      block(
        `static #union(sets: readonly ${self}[]): ${primitive}`,
        `return sets.reduce((bits, set) => bits | set.value, ${zero})${flags.isWide ? "" : " >>> 0"};`,
      ),
  );
}

function finding(context: FlagsContext): Code {
  const { self, flags, isCompact, isTuned } = context;
  const found = (bits: string): string =>
    `${self}.#named.get(${bits}) ?? new ${self}(undefined, ${bits})`;
  if (isCompact) {
    return lines(
      "const isSingle = value > 0n && (value & (value - 1n)) === 0n;",
      `if (!isSingle) return ${found("value")};`,
      "const bit = value.toString(2).length - 1;",
      `return ${self}.#named.get(bit) ?? new ${self}(undefined, { bit });`,
    );
  }
  if (flags.isWide) return `return ${found("value")};`;
  if (isTuned) return narrowLookup(found, context);
  return flags.width < 32 && !context.model.isOpen
    ? `return ${found("value")};`
    : lines("const bits = value >>> 0;", `return ${found("bits")};`);
}

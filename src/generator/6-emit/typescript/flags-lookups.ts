/** The statics that read a set from outside. */
import { block, code, lines, list, paragraphs, type Code } from "../../base/model/code.ts";
import { access, literal } from "../../base/model/literals.ts";
import type { FlagsContext } from "./flags-context.ts";
import { parse } from "./flags-parse.ts";
import { pureValue } from "./pure.ts";
import { choicesOf, refuseLines } from "./refusal.ts";
import { staticMethod } from "./static-method.ts";

const VALUE = "value: number | bigint";

export function lookups(context: FlagsContext): Code {
  const { self, model, naming, flags, has, own } = context;
  const { global } = naming;
  const known = flags.isWide ? `${own("all")}.value` : `${global("BigInt")}(${own("all")}.value)`;
  const fits = model.isOpen ? !flags.isWide && "bits >> 32n === 0n" : `(bits & ~${known}) === 0n`;
  const set = `${self}.#of(${flags.isWide ? "bits" : `${global("Number")}(bits)`})`;
  return paragraphs(
    has("of") &&
      staticMethod(
        naming.static("of"),
        [`...flags: ${self}[]`],
        self,
        `return ${self}.#of(${self}.#union(flags));`,
      ),
    has("fromValue") &&
      staticMethod(
        naming.static("fromValue"),
        [VALUE],
        self,
        `return ${own("tryFromValue")}(value) ?? ${self}.#refuseValue(value);`,
      ),
    has("tryFromValue") &&
      staticMethod(
        naming.static("tryFromValue"),
        [VALUE],
        `${self} | undefined`,
        `const bits = ${self}.#unsigned(value);`,
        fits && "if (bits === undefined) return undefined;",
        `return ${fits || "bits !== undefined"} ? ${set} : undefined;`,
      ),
    has("isDefined") &&
      lines(
        "/** Whether a value is made of nothing but flags. */",
        staticMethod(
          naming.static("isDefined"),
          ["value: unknown"],
          "boolean",
          `const bits = ${self}.#unsigned(value);`,
          `return bits !== undefined && (bits & ~${known}) === 0n;`,
        ),
      ),
    parse(context),
    has("fromJSON") && (model.json === "name" ? fromNames(context) : fromJSON(context)),
    has("is") &&
      staticMethod(
        naming.static("is"),
        ["input: unknown"],
        `input is ${self}`,
        `return input instanceof ${self};`,
      ),
  );
}

function fromJSON({ self, naming, flags, own }: FlagsContext): Code {
  const big = naming.global("BigInt");
  const reads = flags.isWide
    ? [
        block(
          'if (typeof json === "object" && json && "bit" in json && "mask" in json)',
          `return ${own("fromJSON")}(typeof json.bit === "number" ? 1n << ${big}(json.bit) : json.mask);`,
        ),
        `const value = typeof json === "string" && /^\\d+$/.test(json) ? ${big}(json) : json;`,
        'const isValue = typeof value === "number" || typeof value === "bigint";',
        `return isValue ? ${own("fromValue")}(value) : ${self}.#refuseValue(value);`,
      ]
    : [
        'const isCopy = typeof json === "object" && json && "bit" in json && "value" in json;',
        "const value = isCopy ? json.value : json;",
        `return typeof value === "number" ? ${own("fromValue")}(value) : ${self}.#refuseValue(value);`,
      ];
  return lines(
    "/** Reads what `toJSON` wrote, or a copy that `structuredClone` made. */",
    staticMethod(naming.static("fromJSON"), ["json: unknown"], self, ...reads),
  );
}

/** What `fromJSON` looks names up in. */
export function nameIndex(context: FlagsContext): Code {
  const { self, model, naming, has } = context;
  if (model.json !== "name" || !has("fromJSON")) return undefined;
  const pairs = `[...${self}.#named.values()].flatMap((set) => (set.name ? [[set.name, set] as const] : []))`;
  const others = model.entries
    .filter(({ name, member }) => name !== member.name)
    .map(({ name }) => `[${literal(name)}, ${self}${access(name)}]`);
  const index = list(
    `new ${naming.global("Map")}<unknown, ${self}>(`,
    [others.length > 0 ? list("[", [`...${pairs}`, ...others], "]") : pairs],
    ")",
  );
  return code`static readonly #byName = ${pureValue(context, index)};`;
}

function fromNames({ self, model, naming, flags, own }: FlagsContext): Code {
  const { global } = naming;
  const copied = flags.isWide
    ? `typeof json.bit === "number" ? 1n << ${global("BigInt")}(json.bit) : (json.mask as bigint)`
    : "json.value as number";
  return lines(
    "/** Reads what `toJSON` wrote, or a copy that `structuredClone` made. */",
    staticMethod(
      naming.static("fromJSON"),
      ["json: unknown"],
      self,
      block(
        `if (typeof json === "object" && json && "bit" in json && "${flags.isWide ? "mask" : "value"}" in json)`,
        `return ${own("fromValue")}(${copied});`,
      ),
      `if (!${global("Array")}.isArray(json)) throw new ${global("RangeError")}("Expected an array of ${self} names");`,
      `const sets = json.flatMap((name) => ${self}.#byName.get(name) ?? []);`,
      `if (sets.length === json.length) return ${self}.#of(${self}.#union(sets));`,
      `const shown = ${global("JSON")}.stringify(json.find((name) => !${self}.#byName.has(name)));`,
      refuseLines(model, naming, "flag", choicesOf(model, `${own("all")}.names`)),
    ),
  );
}

export function valueChecks(context: FlagsContext): Code {
  const { has } = context;
  return paragraphs(
    has("#unsigned") && unsigned(context),
    has("#refuseValue") && refuseValue(context),
  );
}

function unsigned({ self, naming, flags }: FlagsContext): Code {
  const { global } = naming;
  const big = global("BigInt");
  const width = flags.isWide ? "width" : "32";
  const standIns = flags.standIns.map(({ name, value }) => {
    const isSigned = value < 0n && value >= -(1n << 31n) && !flags.isWide;
    const forms = [value, ...(isSigned ? [BigInt.asUintN(32, value)] : [])];
    const test = forms.map((form) => `bits === ${form < 0n ? form : `0x${form.toString(16)}`}n`);
    const member = `${self}${access(name)}.value`;
    return `if (${test.join(" || ")}) return ${flags.isWide ? member : `${big}(${member})`};`;
  });
  return lines(
    flags.isWide
      ? "/** A negative number is read as 32 bits, and a negative bigint as 64. */"
      : "/** A negative value is read as 32 bits. */",
    staticMethod(
      "#unsigned",
      ["value: unknown"],
      "bigint | undefined",
      `if (typeof value !== "bigint" && !${global("Number")}.isSafeInteger(value)) return undefined;`,
      `const bits = ${big}(value as number | bigint);`,
      ...standIns,
      "if (bits >= 0n) return bits;",
      flags.isWide && 'const width = typeof value === "bigint" ? 64 : 32;',
      `return ${big}.asIntN(${width}, bits) === bits ? ${big}.asUintN(${width}, bits) : undefined;`,
    ),
  );
}

function refuseValue({ self, model, naming, flags, own }: FlagsContext): Code {
  const { global } = naming;
  const error = global("RangeError");
  const known = flags.isWide ? `${own("all")}.value` : `${global("BigInt")}(${own("all")}.value)`;
  const refusesBits = !model.isOpen || !flags.isWide;
  const notWhole = `throw new ${error}(\`\${shown} is not a ${self} value: expected a whole number\`);`;
  const shown = `const shown = typeof value === "bigint" ? value : ${global("JSON")}.stringify(value);`;
  if (!refusesBits)
    return staticMethod("#refuseValue", ["value: unknown"], "never", shown, notWhole);
  const message = model.isOpen
    ? `${self} holds 32 bits, and cannot keep bit \${unknown.join(", ")} of \${shown}`
    : `Unknown ${self} bit \${unknown.join(", ")} in \${shown}`;
  return staticMethod(
    "#refuseValue",
    ["value: unknown"],
    "never",
    shown,
    `const bits = ${self}.#unsigned(value);`,
    block("if (bits === undefined)", notWhole),
    `const digits = [...(bits & ~${model.isOpen ? "0xffffffffn" : known}).toString(2)].reverse();`,
    'const unknown = digits.flatMap((digit, bit) => (digit === "1" ? bit : []));',
    `throw new ${error}(\`${message}\`);`,
  );
}

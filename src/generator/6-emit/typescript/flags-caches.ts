/**
 * What makes the full class fast. Making and freezing a set costs many times the operation itself,
 * so sets are used again. Each cache is a table of a fixed size, in which a newcomer takes its slot.
 */
import { block, code, lines, paragraphs, type Code } from "../../base/model/code.ts";
import type { FlagsContext } from "./flags-context.ts";
import { pureCall } from "./pure.ts";

const SLOT_BITS = 10;
/** Above this width a set takes kilobytes, so there are fewer slots, and no flag keeps its bigint. */
const MAX_ROOMY_WIDTH = 4096;
const FEW_SLOT_BITS = 7;
/** How often a wide set is tested with bigints before it is spelled out in digits. */
const COLD_TESTS = 8;
/** The most flags in a mask that is tested digit by digit. */
const FEW_FLAGS = 4;

/** Whether every possible set has a slot of its own. */
function isDirect({ model, flags }: FlagsContext): boolean {
  return flags.width <= SLOT_BITS && !model.isOpen;
}

function slotBits(context: FlagsContext): number {
  if (isDirect(context)) return context.flags.width;
  return context.flags.width > MAX_ROOMY_WIDTH ? FEW_SLOT_BITS : SLOT_BITS;
}

/** Fibonacci hashing: the top bits of the product depend on every bit of `key`. */
function slotOf(key: string, context: FlagsContext): string {
  const product = `${context.naming.global("Math")}.imul(${key}, 0x9e3779b1)`;
  return `const slot = ${product} >>> ${32 - slotBits(context)};`;
}

export function caches(context: FlagsContext): Code {
  const { self, naming, flags, isTuned } = context;
  if (!isTuned) return undefined;
  const table = (name: string, item: string): Code => {
    const array = `new ${naming.global("Array")}<${item} | undefined>(${2 ** slotBits(context)})`;
    return code`static readonly ${name} = ${pureCall(context, array)};`;
  };
  if (!flags.isWide) {
    return lines(
      isDirect(context)
        ? "// The sets made so far, by value."
        : "// Recent sets, by a hash of their value.",
      table("#sets", self),
    );
  }
  return lines(
    "// Recent results of `with` and `without`, by a hash of their operands' ids.",
    table("#steps", naming.beside("Step")),
    "static #count = 0;",
    "#id: number | undefined;",
    "// These are worked out when they are first worth having.",
    flags.width <= MAX_ROOMY_WIDTH && "#value: bigint | undefined;",
    "#digits: string | undefined;",
    "#positions: number[] | undefined;",
    "#tests = 0;",
  );
}

export function stepType({ self, naming, flags, isTuned }: FlagsContext): Code {
  const parts = `set: ${self}; flag: ${self}; isOn: boolean; result: ${self}`;
  return isTuned && flags.isWide && `type ${naming.beside("Step")} = { ${parts} };`;
}

export function cachedValue(value: string, { flags, isTuned }: FlagsContext): string {
  return isTuned && flags.width <= MAX_ROOMY_WIDTH ? `(this.#value ??= ${value})` : value;
}

/** The body of `#of` for numbers. `found` gives the set with some bits where the cache has none. */
export function narrowLookup(found: (bits: string) => string, context: FlagsContext): Code {
  const { self } = context;
  if (isDirect(context)) return `return (${self}.#sets[value] ??= ${found("value")});`;
  return lines(
    "const bits = value >>> 0;",
    slotOf("bits", context),
    `const set = ${self}.#sets[slot];`,
    "if (set !== undefined && set.value === bits) return set;",
    `return (${self}.#sets[slot] = ${found("bits")});`,
  );
}

/** The body of `has` or `hasAny` on bigints, which ends in `otherwise` for a large or new mask. */
export function wideTest(isAll: boolean, otherwise: string): Code {
  return lines(
    "if (flags.bit !== undefined) return this.#hasBit(flags.bit);",
    "const bits = flags.#positions ?? flags.#findPositions();",
    "const digits = this.#digits ?? this.#findDigits();",
    block(`if (!bits || bits.length > ${FEW_FLAGS} || digits === undefined)`, otherwise),
    // `for…of` and `every` take half as long again.
    block(
      "for (let index = 0; index < bits.length; index++)",
      "const digit = digits.length - 1 - bits[index]!;",
      isAll
        ? "if (digit < 0 || digits.charCodeAt(digit) !== 0x31) return false;"
        : "if (digit >= 0 && digits.charCodeAt(digit) === 0x31) return true;",
    ),
    `return ${isAll};`,
  );
}

export function wideHelpers(context: FlagsContext): Code {
  const { self, naming, flags, isTuned } = context;
  if (!isTuned || !flags.isWide) return undefined;
  const id = (set: string): string => `(${set}.#id ??= ${self}.#count++)`;
  return paragraphs(
    // Where a private instance method names its class, tsc emits statics that cannot reach the class.
    block(
      `static #step(set: ${self}, flag: ${self}, isOn: boolean): ${self}`,
      `const key = ${id("set")} * 8191 + ${id("flag")};`,
      slotOf("isOn ? key : ~key", context),
      `const step = ${self}.#steps[slot];`,
      "if (step?.set === set && step.flag === flag && step.isOn === isOn) return step.result;",
      `const result = ${self}.#of(isOn ? set.value | flag.value : set.value & ~flag.value);`,
      `${self}.#steps[slot] = { set, flag, isOn, result };`,
      "return result;",
    ),
    lines(
      "/** Reads one binary digit, where `&` would make a bigint as wide as the set. */",
      block(
        "#hasBit(bit: number): boolean",
        "if (this.bit !== undefined) return this.bit === bit;",
        "const digits = this.#digits ?? this.#findDigits();",
        `if (digits === undefined) return ((this.value >> ${naming.global("BigInt")}(bit)) & 1n) === 1n;`,
        "return bit < digits.length && digits.charCodeAt(digits.length - 1 - bit) === 0x31;",
      ),
    ),
    lines(
      "/** Spelling a set out costs as much as several tests, so the first few do without. */",
      block(
        "#findDigits(): string | undefined",
        `return this.#tests++ < ${COLD_TESTS} ? undefined : (this.#digits ??= this.mask?.toString(2));`,
      ),
    ),
    lines(
      "/** The positions of its flags, or enough of them to tell that they are many. */",
      block(
        "#findPositions(): number[] | undefined",
        "const digits = this.#findDigits();",
        "if (digits === undefined) return undefined;",
        "const bits: number[] = [];",
        'let index = digits.indexOf("1");',
        block(
          `while (index >= 0 && bits.length <= ${FEW_FLAGS})`,
          "bits.push(digits.length - 1 - index);",
          'index = digits.indexOf("1", index + 1);',
        ),
        "return (this.#positions = bits);",
      ),
    ),
  );
}

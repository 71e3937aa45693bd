import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED, values } from "../testing/model.ts";
import { readNumber, writeNumber } from "./numbers.ts";

const PREFIXES = { 2: "0b", 8: "0o", 10: "", 16: "0x" };
const radixes = fc.constantFrom(2, 8, 10, 16);
const read = (text, width = 8, radix = 10) => readNumber(text, { radix, width });

test("what is written is a JavaScript literal, and is read back", () => {
  fc.assert(
    fc.property(values, radixes, (value, radix) => {
      const text = writeNumber(value, radix);
      expect(new Function(`return ${text}n`)()).toBe(value);
      expect([read(text, 8, radix), read(text)]).toEqual([{ value }, { value }]);
    }),
    SEEDED,
  );
});

test("separators, prefixes and suffixes change nothing", () => {
  const gaps = fc.constantFrom("", " ", "_", "'", "\u00a0", "\u202f", "\n");
  const suffixes = fc.constantFrom("", "n", "L", "UL", "ul", "U", "ULL", ";", "L,");
  fc.assert(
    fc.property(values, radixes, gaps, suffixes, fc.boolean(), (value, radix, gap, suffix, up) => {
      const digits = value.toString(radix).replace(/.{3}(?=.)/g, `$&${gap}`);
      const text = ` ${PREFIXES[radix]}${digits}`;
      expect(read((up ? text.toUpperCase() : text) + suffix).value).toBe(value);
      expect(read(`${value.toString(radix)}${suffix}`, 8, radix).value).toBe(value);
    }),
    SEEDED,
  );
});

test("thousands are read as each locale writes them", () => {
  const locales = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN");
  fc.assert(
    fc.property(values, locales, (value, locale) => {
      expect(read(value.toLocaleString(locale))).toEqual({ value });
    }),
    SEEDED,
  );
});

test("signed 32- and 64-bit forms give the same bits", () => {
  fc.assert(
    fc.property(values, (value) => {
      const [int, long] = [value % 2n ** 32n, value % 2n ** 64n];
      const signed = new BigInt64Array([long])[0];
      expect(read(String(Number(int) | 0), 32).value).toBe(int);
      expect(read(`${signed}L`, 8).value).toBe(long);
      expect(read(`${signed}`, 33).value).toBe(long);
    }),
    SEEDED,
  );
});

test.each([
  ["", { value: 0n }],
  ['"12"', { value: 12n }],
  ["12.0", { value: 12n }],
  ["−1", { value: 0xffffffffn, note: "Read as a signed 32-bit integer." }],
  ["-2147483649", { value: 0xffffffff7fffffffn, note: "Read as a signed 64-bit integer." }],
  ["0755", { value: 755n, note: "Read as decimal. For octal, write 0o755." }],
])("reads %j", (text, reading) => expect(read(text)).toEqual(reading));

test("in the hex field, 0b is two digits", () => expect(read("0b11", 8, 16).value).toBe(0xb11n));

test.each([
  ["1.5", "whole number"],
  ["1,2,4", "whole number"],
  ["1.2e+21", "lost its low bits"],
  ["ff", "For hex, start with 0x"],
  ["0b12", "“2” is not a binary digit"],
  ["0x", "digits are missing"],
  ["-", "digits are missing"],
  ["-9223372036854775809", "fit in 64 bits"],
  [`0x1${"0".repeat(16_384)}`, "above 65,535"],
])("refuses bad text (%#)", (text, problem) => expect(read(text).problem).toContain(problem));

test("no text makes it throw", () => {
  const unit = fc.constantFrom(...'019abefxonLU-+.,_ "\n😀');
  fc.assert(
    fc.property(fc.string({ unit }), radixes, (text, radix) => {
      const { value, problem } = read(text, 8, radix);
      return problem ? value === undefined : value >= 0n;
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

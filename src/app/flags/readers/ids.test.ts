import fc from "fast-check";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { SEEDED, unionOf, values } from "../testing/model.ts";
import { fromClassId, ID_FORMATS, toClassId } from "./ids.ts";

function bytesOf(value: bigint) {
  const bytes = [];
  for (; value > 0n; value /= 256n) bytes.push(Number(value % 256n));
  return Buffer.from(bytes);
}
const idOf = (value: bigint) => bytesOf(value).toString("base64url") || "0";

test.each([
  [[0], "YwQA", "AQ", "AAE"],
  [[8], "Y2AEAA==", "AAE", "AQg"],
  [[0, 100], "Y2RAAAEA", "AQAAAAAAAAAAAAAAEA", "AgBj"],
])("the ids that InfiniteEnumFlags gives bits %j", (bits, deflated, plain, packed) => {
  expect(idOf(unionOf(bits))).toBe(plain);
  expect(toClassId(deflated, "ief-0.3")).toEqual({ value: plain });
  expect(toClassId(plain, "enumsmith")).toEqual({ value: plain });
  expect(toClassId(packed, "ief-0.6")).toEqual({ value: plain });
  expect(fromClassId(plain, "ief-0.6")).toBe(packed);
});

test("the empty set", () => {
  expect(fromClassId("0", "ief-0.6")).toBe("0");
  expect(toClassId("0", "ief-0.6")).toEqual({ value: "0" });
});

test.each(ID_FORMATS)("$label reads what it writes", ({ id: format }) => {
  fc.assert(
    fc.property(values, (value) => {
      expect(toClassId(fromClassId(idOf(value), format), format)).toEqual({ value: idOf(value) });
    }),
    SEEDED,
  );
});

test("0.3 agrees with zlib, whatever zeros trail", () => {
  fc.assert(
    fc.property(values, fc.nat(9), (value, zeros) => {
      const padded = Buffer.concat([bytesOf(value), Buffer.alloc(zeros)]);
      expect(toClassId(deflateRawSync(padded).toString("base64"), "ief-0.3").value).toBe(
        idOf(value),
      );
      const written = Buffer.from(fromClassId(idOf(value), "ief-0.3"), "base64");
      expect(inflateRawSync(written)).toEqual(bytesOf(value));
    }),
    SEEDED,
  );
});

test("0.6 writes the shorter form, the dense one on a tie, and reads both", () => {
  const leb = (n) => (n < 128 ? [n] : [128 + (n % 128), Math.floor(n / 128)]);
  fc.assert(
    fc.property(values.filter(Boolean), (value) => {
      const gaps = [...value.toString(2)].reverse().join("").split("1").slice(0, -1);
      const sparse = Buffer.from([gaps, ...gaps].flatMap(({ length }) => leb(length)));
      const dense = Buffer.from([0, ...bytesOf(value)]);
      const shorter = sparse.length < dense.length ? sparse : dense;
      expect(fromClassId(idOf(value), "ief-0.6")).toBe(shorter.toString("base64url"));
      for (const form of [sparse, dense])
        expect(toClassId(form.toString("base64url"), "ief-0.6").value).toBe(idOf(value));
    }),
    SEEDED,
  );
});

test.each([
  ["A!", "enumsmith", "has no “!”"],
  ["AQAAA", "enumsmith", "cut short"],
  ["AQ", "ief-0.6", "count of flags"],
  ["AYA", "ief-0.6", "count of flags"],
  ["AYCABA", "ief-0.6", "above 65,535"],
  ["AAE", "ief-0.3", "does not inflate"],
  [deflateRawSync(Buffer.alloc(9000, 1)).toString("base64"), "ief-0.3", "above 65,535"],
])("refuses %s as %s", (text, format, problem) => {
  expect(toClassId(text, format).problem).toContain(problem);
});

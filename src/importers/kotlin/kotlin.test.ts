import { expect, test } from "vitest";
import { column, imported, importedSample } from "../testing/imported.ts";

const kotlin = (text) => imported("kotlin", text);

test("named, default and rest arguments, and overrides, become fields", async () => {
  const { exports, definition, said, codes } = await importedSample("kotlin", "Levels.kt");
  const { Level, Sink } = exports;
  expect(column(Level, "weight")).toEqual([2n, 17n, 4294967295n, 9223372036854775806n]);
  expect(column(Level, "label")).toEqual(["log-3", 'In"fo $5', "a\\b", "log-9223372036854775807"]);
  expect(column(Level, "sink")).toEqual([null, null, Sink.FILE, null]);
  expect(column(Level, "marks")).toEqual([[], [], ["!", "\n"], []]);
  expect(column(Level, "colour")).toEqual(["grey", "grey", "red", "grey"]);
  expect(JSON.stringify(Level.values)).toBe('["debug","info","NO TICE","FATAL"]');
  expect([column(Sink, "value"), column(Sink, "port")]).toEqual([
    [-1, -6, -11],
    [null, null, 514],
  ]);
  expect([said, codes]).toEqual([["5 import-left"], []]);
  await expect(definition).toMatchFileSnapshot("samples/Levels.definition.ts");
});

test("a member's body may stand on one line", async () => {
  const { exports } = await kotlin(`enum class Op {
    TWICE { override fun of(n: Int) = n * 2 },
    SAME { override fun of(n: Int): Int { require(n > 0) { "a } b" }; return n } };
    abstract fun of(n: Int): Int
  }`);
  expect([exports.Op.TWICE.of(4), exports.Op.SAME.of(4)]).toEqual([8, 4]);
  expect(() => exports.Op.SAME.of(0)).toThrow("a } b");
});

test.each([
  ["1 + 2 shl 3", 24],
  ["1 or 2 shl 1", 6],
  ["1 shl 1 + 1", 4],
  ["-1.inv()", 2],
  ["-Int.MAX_VALUE", -2147483647],
  ["-128.toByte().toInt()", 128],
  ["256 + 1.toByte()", 257],
  ["2 * -3 + 1", -5],
  ["10 - 3 - 2", 5],
  ["-K + 1", -6],
  ["-K * 2 - 1", -15],
  ["-8 ushr 28", 15],
  ["0xFFu.toInt()", 255],
  ["'a'.code + 1", 98],
  ["1 + 2.toLong() * 3", 7],
  ["if (K > 1) 1 else 2 + 3", 1],
])("%s is %d", async (expression, expected) => {
  const { exports } = await kotlin(
    `const val K = 7\nenum class E(val n: Int) { A(${expression}) }\n`,
  );
  expect(exports.E.A.n).toBe(expected);
});

test("an init block sets fields, and what else it does is reported", async () => {
  const { exports, said } = await kotlin(`enum class E(n: Int) {
    A(2);
    val twice: Int
    init {
      require(n > 0)
      twice = n * 2
    }
  }`);
  expect([exports.E.A.twice, said]).toEqual([4, ["5 import-code"]]);
});

test("an enum on one line with its outer class is found", async () => {
  const { exports } = await kotlin(
    "class A { enum class E(val n: Int) { X(1), Y(2); fun f() = n } }",
  );
  expect(column(exports.E, "f")).toEqual([1, 2]);
});

test("a member may be named like a modifier", async () => {
  const { exports } = await kotlin(
    "enum class E(val n: Int = 0) {\n  enum,\n  data(1),\n  open\n}",
  );
  expect(exports.E.names).toEqual(["enum", "data", "open"]);
});

test("a variable called enum is no enum", async () => {
  const { said } = await kotlin(
    "enum class E { A }\nfun f() {\n  for (enum in listOf(1)) println(enum to enum)\n}\n",
  );
  expect(said).toEqual(["2 import-left"]);
});

import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { EXAMPLES } from "../examples/examples.ts";
import { calculate } from "../expression/calculate.ts";
import { notationsOf } from "../fields/notations.ts";
import { ID_FORMATS } from "../readers/ids.ts";
import { EDGES, flagsAt, kitsOf, SEEDED, start, unionOf, values } from "../testing/model.ts";

async function running(definition: string) {
  const type = await start(definition);
  onTestFinished(type.close);
  return type;
}
const read = (label, text, type) =>
  notationsOf(type)
    .find((each) => each.label === label)
    .read(text, type, "enumsmith");

test("the class holds none of the user's code or comments", async () => {
  const [kit, ...others] = await kitsOf(`
    console.log("SECRET");
    enum Other { A }
    /** SECRET
     * @style plain
     * @omit parse, id */
    export enum P {
      /** @deprecated SECRET */
      A = 1 << 0, // SECRET
      B = 1 << 1,
    }
    const labels: Record<P, string> = { [P.A]: String("SECRET"), [P.B]: "" };
    export function isA(p: P) { return labels[p] === "SECRET"; }
    export namespace P { export const extra = console.log("SECRET"); }`);
  expect(others).toEqual([]);
  expect(kit.declared + kit.open).not.toContain("SECRET");
  expect(kit.declared).toContain("toId()");
});

test("names and labels stay text", async () => {
  const name = '"); throw 1; //';
  const { flags } = await running(`/** @flags */ enum Map {
    ${JSON.stringify(name)},
    /** @display \`\${1}" \\ */
    all, values, fromValue, toString }`);
  expect(flags.map((flag) => flag.name)).toEqual([name, "all", "values", "fromValue", "toString"]);
  expect(flags[1].displayName).toBe('`${1}" \\');
});

test.each(["flags", "exports", "Object"])("a flag set may be called %s", async (name) => {
  const type = await running(`enum ${name} { A = 1 << 0, B = 1 << 1 }`);
  expect([type.kit.name, await type.apply("with", 1n, 2n)]).toEqual([name, 3n]);
});

test.each([31, 32, 33, 54, 66])("every field reads what it writes, at %i bits", async (width) => {
  const bits = EDGES.filter((bit) => bit < width);
  const type = await running(flagsAt(bits));
  await fc.assert(
    fc.asyncProperty(
      values,
      fc.boolean(),
      fc.constantFrom(...ID_FORMATS),
      async (any, isKnown, { id }) => {
        const value = isKnown ? any & unionOf(bits) : any;
        const set = await type.ask("describe", value);
        expect(set.unknown).toBe(value & ~unionOf(bits));
        expect(set.refusal !== undefined).toBe(set.unknown !== 0n);
        if (isKnown) expect(set.json).toBe(width > 32 ? `"${value}"` : `${value}`);
        for (const notation of notationsOf(type)) {
          const reading = await notation.read(notation.write(set, id), type, id);
          expect(reading, notation.label).toEqual({ value });
        }
      },
    ),
    { ...SEEDED, numRuns: 60 },
  );
});

test("-1 is the member that the enum writes as ~0", async () => {
  const type = await running("enum P { R = 1 << 0, W = 1 << 1, All = ~0 }");
  expect(await read("Decimal", "-1", type)).toEqual({
    value: 3n,
    note: "The class reads -1 as All.",
  });
  expect(await read("JSON", "-1", type)).toEqual({ value: 3n });
  expect((await type.ask("describe", 1n)).holds).toEqual(["some"]);
});

test("JSON follows @json, and optional parts stay out", async () => {
  const type = await running(`/**
    * @json name
    * @include drizzle, schema
    */
    enum P { Read = 1 << 0, Write = 1 << 1 }`);
  expect((await type.ask("describe", 3n)).json).toBe('["Read","Write"]');
  expect(await read("JSON", '["Write"]', type)).toEqual({ value: 2n });
  expect((await read("JSON", '["Run"]', type)).problem).toContain('"Run"');
  expect(type.kit.declared).not.toContain("~standard");
});

test("names are read in any case, and a slip gets a suggestion", async () => {
  const type = await running("enum P { Read = 1 << 0, Write = 1 << 1 }");
  expect(await read("Names", "read, P.Write |", type)).toEqual({ value: 3n });
  expect((await read("Names", "Read | Wirte", type)).problem).toBe(
    "P has no flag “Wirte”. Did you mean Write?",
  );
  expect((await read("JSON", "9007199254740993", type)).problem).toContain("rounds");
});

test("the examples have their sizes, known values and working expressions", async () => {
  const sizes = {};
  for (const { id, definition, value, expression } of EXAMPLES) {
    const type = await running(definition);
    sizes[id] = type.flags.length;
    expect((await type.ask("describe", BigInt(`0x${value}`))).unknown).toBe(0n);
    const { steps } = await calculate(expression, type, BigInt(`0x${value}`));
    const { result } = steps.at(-1);
    expect(result === true || result.value > 0n, expression).toBe(true);
  }
  expect(sizes).toEqual({
    "file-modes": 12,
    "discord-permissions": 52,
    "discord-intents": 21,
    "linux-capabilities": 41,
    "windows-attributes": 21,
    "tcp-flags": 8,
    "chat-permissions": 50,
    "feature-switches": 200,
  });
});

test.each([
  ["enum Access { Read = 1, Write = 2, Exec = 4 }", 7n],
  ["enum Access { None, Read = 0x1, Write = 0x8, Both = 9, All = -1 }", 9n],
  ["export const Access = { Read: 1n << 0n, Far: 1n << 70n } as const;", (1n << 70n) + 1n],
  [
    "const Access = { A: 1, B: 4 } as const;\ntype Access = (typeof Access)[keyof typeof Access];",
    5n,
  ],
  ["enum Code { Ok = 200 } const TEXT = { a: 'x' } as const; enum Access { A = 2 }", 2n],
])("values that add up are flags without the tag: %s", async (definition, all) => {
  expect(await running(definition)).toMatchObject({
    all,
    kit: { name: "Access", isImplied: true },
  });
});

test("other enums are no flags, and stated flags come first", async () => {
  const kits = await kitsOf(`
    enum Counted { A, B, C }
    enum Stray { A = 1, B = 2, C = 13 }
    enum Zero { A = 0 }
    /** @flags off */
    enum Unit { B = 1, KB = 1024 }
    enum Implied { A = 1, B = 2 }
    enum Stated { A = 1 << 0, B = 1 << 1 }`);
  expect(kits.map(({ name }) => name)).toEqual(["Stated", "Implied"]);
});

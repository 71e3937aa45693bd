import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { build, BUILD_TIMEOUT, hasDotnet } from "../../6-emit/csharp/testing/dotnet.ts";
import { generated } from "../../testing/oracle.ts";
import { patternOf } from "./patterns.ts";

const DEFINITION = String.raw`
/** @namespace Shop */
export enum Currency { Euro = "EUR", Dollar = "USD" }

/** An address. @valueObject */
export type Email = string;
function normalizeEmail(email: Email): Email { return email.trim().toLowerCase(); }
function validateEmail(email: Email): string | undefined {
  return /^[^@\s]+@[^@\s]+$/.test(email) ? undefined : "an address needs one @";
}

const CODE = /^[a-k]\d{2}$/i;
/** @valueObject */
export type Code = string;
const normalizeCode = (code: Code): Code => code.replace(/-/g, "");
const validateCode = (code: Code) => !CODE.test(code) && "a letter and two digits";

/** @valueObject @namespace Shop.Sizes */
export type Share = number;
function validateShare(share: Share) {
  const half = 1 / 2;
  if (share < 0 || Math.round(share) > 1 + half) return "too far";
}

/** @valueObject */
export type Big = bigint;
/** @valueObject */
export type Flag = boolean;

/** @valueObject */
export interface Invoice {
  cents: number;
  currency: Currency;
  recipients: Email[];
  share?: Share;
  note?: string;
  rebate?: number;
  grid?: bigint[][];
}
function normalizeInvoice(invoice: Invoice): Invoice { return { ...invoice, cents: Math.abs(invoice.cents) }; }
function validateInvoice({ cents, currency, recipients, note, rebate }: Invoice): string | undefined {
  if (!Number.isInteger(cents)) return "cents must be whole";
  if (currency === Currency.Dollar && recipients.some((each) => each.endsWith(".eu"))) return "not in dollars";
  if (note !== undefined && note.length > 3) return "a long note";
  else if (rebate !== undefined && rebate > cents) return "a large rebate";
  return undefined;
}

/** @collection Carriers @ignoreCase */
export abstract class Carrier {
  abstract readonly id: number;
  /** @lookup many */
  abstract readonly currency: Currency;
  abstract price(grams: number): number;
  label(name: string): string { return name + this.id; }
}
export class Post extends Carrier {
  readonly id = 1;
  readonly currency: Currency = Currency.Euro;
  price(grams: number): number { return grams < 500 ? 3 : 6; }
}
/** @as Air */
export class AirFreight extends Carrier {
  readonly id = 2;
  readonly currency: Currency = Currency.Dollar;
  price(grams: number): number { return 20 + grams / 100; }
}`;

const INVOICE = { cents: -5, currency: "EUR", recipients: [" A@b.eu"] };
const INPUTS = {
  Email: [" Ann@Example.org\ufeff", "a@b\u0085", "a\u00a0b@c", "a@b@c", 5, null],
  Code: ["a-12", "K12", "\u212a12", "a12\n", "a\u0661\u0662"],
  "Sizes.Share": [0.25, 1.49, 1.5, -1, "1"],
  Big: ["123456789012345678901234567890", "-1", "1.0", 1, "+1"],
  Flag: [true, "true"],
  Invoice: [
    ...[
      {},
      { cents: 1.5 },
      { currency: "USD" },
      { currency: "GBP" },
      { recipients: ["x"] },
      { recipients: [null] },
    ],
    ...[
      { share: 1, note: "abc", rebate: 2, grid: [["1"], []], extra: 1 },
      { note: "long" },
      { note: null },
      { rebate: 6 },
      { cents: undefined },
    ],
  ].map((changes) => ({ ...INVOICE, ...changes })),
};

const DRIVER = `using System;
using System.Text.Json;
using Shop;

while (Console.ReadLine()?.Split(' ', 2) is [var name, var json])
{
    var type = Type.GetType("Shop." + name)!;
    try
    {
        var value = JsonSerializer.Deserialize(json, type);
        Console.WriteLine(value is null ? "false" : $"[{JsonSerializer.Serialize(value)}, {(value.Equals(JsonSerializer.Deserialize(json, type)) ? 1 : 0)}]");
    }
    catch (JsonException) { Console.WriteLine("false"); }
}
Console.WriteLine(JsonSerializer.Serialize(new object[] {
    Carriers.FromName("air").Price(50), Carriers.FromId(1).Label("no. "), Carriers.AllByCurrency(Currency.Euro).Count, Carriers.TryFromId(3, out _) }));`;

test.skipIf(!hasDotnet)(
  "value objects and collections answer in C# as they do in TypeScript",
  async () => {
    const { code, diagnostics } = generate(DEFINITION, { target: "csharp" });
    expect(diagnostics.map((each) => each.code)).toEqual(["file-only"]);
    const { exports } = generated(DEFINITION);
    const cases = Object.entries(INPUTS).flatMap(([name, inputs]) =>
      inputs.map((input) => [name, JSON.stringify(input)]),
    );
    const expected = cases.map(([name, json]) => {
      try {
        return [
          JSON.parse(JSON.stringify(exports[name.split(".").at(-1)].fromJSON(JSON.parse(json)))),
          1,
        ];
      } catch {
        return false;
      }
    });
    expect(expected.filter(Boolean)).toHaveLength(11);
    const built = await build({ files: { "Types.cs": code, "Driver.cs": DRIVER } });
    try {
      const ascii = (text) =>
        text.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
      const answers = built.run(cases.map((each) => `${ascii(each.join(" "))}\n`).join(""));
      expect(
        answers
          .trim()
          .split("\n")
          .map((line) => JSON.parse(line)),
      ).toEqual([...expected, [20.5, "no. 1", 1, false]]);
    } finally {
      built.remove();
    }
  },
  BUILD_TIMEOUT,
);

test("a validator that cannot cross must be written before the class compiles", () => {
  const source = `/** @valueObject */ export type Link = string;
    function validateLink(link: Link) {
      return decodeURI(link) === link ? undefined : "escaped";
    }`;
  const { code, diagnostics } = generate(source, { target: "csharp" });
  expect(diagnostics).toMatchObject([{ code: "unfinished-csharp", severity: "warning", line: 3 }]);
  expect(code).toContain("private static partial string? Validate(string value);");
});

test("what a collection cannot take along is named on its line", () => {
  const source = `/** @collection Shapes */ export abstract class Shape {
    uses = 0;
    abstract draw(): string;
  }
  export class Dot extends Shape {
    draw() { return new Date().toString(); }
    readonly radius = 1;
  }`;
  const { code, diagnostics } = generate(source, { target: "csharp" });
  const warnings = diagnostics.filter((each) => each.code === "unfinished-csharp");
  expect(warnings.map(({ line }) => line)).toEqual([2, 3, 7]);
  expect(code).not.toMatch(/Uses|Draw|Radius/);
});

test.each([
  ["\\bword", ""],
  ["(a)\\1", ""],
  ["^a$", "m"],
  [".", "u"],
])("/%s/%s has no exact pattern", (source, flags) => {
  expect(patternOf(source, flags)).toBeUndefined();
});

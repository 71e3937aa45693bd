import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generate } from "../../node/index.ts";
import { enumsmith, workIn } from "../testing/enumsmith.ts";

const SIZE = 'export enum Size { Small = "s", Large = "l" }\n';

test.each([
  ["json-schema", "out/size.schema.json", (document) => document.$defs],
  ["openapi", "out/size.openapi.json", (document) => document.components.schemas],
])("--target %s prints, writes and checks %s", async (target, path, schemasOf) => {
  workIn({ "size.ts": SIZE });
  const call = `generate size.ts --target ${target}`;
  const { status, stdout } = await enumsmith(call);
  expect([status, stdout]).toEqual([0, generate(SIZE, { target }).code]);
  expect(schemasOf(JSON.parse(stdout)).Size.enum).toEqual(["s", "l"]);

  expect((await enumsmith(`${call} --out out/ --check`)).status).toBe(1);
  await enumsmith(`${call} --out out/`);
  expect(readFileSync(path, "utf8")).toBe(stdout);
  expect((await enumsmith(`${call} --out out/ --check`)).status).toBe(0);
});

test("--target csharp writes a class, and names what it leaves out", async () => {
  const source = `${SIZE}export const fits = (size: Size, day: Date) => day.getDay() > 0;\n`;
  workIn({ "size.ts": source });
  const { status, stderr } = await enumsmith("generate size.ts --target csharp --out out/");
  expect(status).toBe(0);
  expect(stderr).toContain("size.ts:2:48 - warning untranslated-csharp: Size.fits is only a");
  expect(readFileSync("out/size.g.cs", "utf8")).toBe(generate(source, { target: "csharp" }).code);
});

const SHOP = `/** @namespace Shop.Orders */\n${SIZE}export enum Tone { Calm }\n`;

test("--target java writes a file for each type, in its package's folder", async () => {
  workIn({ "enums/shop.ts": SHOP, "one.ts": "export enum Plain { A }" });
  const call = "generate enums/shop.ts one.ts --target java --out out/";
  expect((await enumsmith(`${call} --check`)).status).toBe(1);
  expect((await enumsmith(call)).status).toBe(0);
  expect(readFileSync("out/shop/orders/Tone.java", "utf8")).toMatch(/^package shop\.orders;/);
  expect(readFileSync("out/Plain.java", "utf8")).toContain("public enum Plain");
  expect((await enumsmith(`${call} --check`)).status).toBe(0);
});

test("an imported enum gets the file that its target names", async () => {
  workIn({ "enums.cs": "public enum Size { Small }" });
  expect((await enumsmith("generate enums.cs --target kotlin --out out/")).status).toBe(0);
  expect(readFileSync("out/Size.kt", "utf8")).toContain("SMALL(0)");
});

test.each([
  ["a.ts --out Size.java", "the output is 2 files"],
  ["a.ts b.ts --out out/", "a.ts and b.ts would both go to"],
])("--target java loses no file in %s", async (rest, message) => {
  workIn({ "a.ts": SHOP, "b.ts": SHOP });
  const { status, stderr } = await enumsmith(`generate ${rest} --target java`);
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});

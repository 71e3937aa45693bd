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

/** Each code block in docs/ that is marked `definition` must give code that compiles and runs. */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generate } from "../node/index.ts";
import { TAGS } from "./base/tags/catalogue.ts";
import { generated } from "./testing/oracle.ts";

const folder = new URL("../../docs/", import.meta.url);
const read = (page: string) => readFileSync(new URL(page, folder), "utf8");
const blocks = readdirSync(folder, { recursive: true, encoding: "utf8" })
  .filter((page) => page.endsWith(".md"))
  .flatMap((page) =>
    [...read(page).matchAll(/^```ts definition\b.*\n([^]*?)^```/gm)].map((match) => [
      page,
      match[1],
    ]),
  );

test.each(blocks)("a definition in %s (%#)", (_page, source) => {
  expect(generated(source).diagnostics.filter(({ severity }) => severity !== "notice")).toEqual([]);
});

test("the first page shows the start of the class that its definition gives", () => {
  const page = read("getting-started.md");
  const [, source] = /```ts definition\n([^]*?)```/.exec(page);
  const [, start] = /```ts output\n([^]*?) +\/\//.exec(page);
  expect(generate(source, { lean: true }).code).toContain(start);
});

test("every tag is documented", () => {
  const page = read("definitions.md") + read("beyond-enums.md");
  expect(TAGS.filter(({ name }) => !new RegExp(`\`@${name}\\b`).test(page))).toEqual([]);
});

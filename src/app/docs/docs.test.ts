import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { childrenOf, parseMarkdown } from "../markdown/parse.ts";
import { docHash, resolveDocLink } from "./doc-links.ts";
import { MANUAL } from "./manual.ts";
import { searchDocs, splitAtMatches } from "./search.ts";

const DOCS = new URL("../../../docs/", import.meta.url);
const read = (path: string) => readFileSync(new URL(path, DOCS), "utf8");

test("every file in docs/ is a page, with an id of its own", () => {
  const files = readdirSync(DOCS, { recursive: true, encoding: "utf8" });
  expect(MANUAL.map(({ path }) => path).sort()).toEqual(
    files.flatMap((name) => (name.endsWith(".md") ? name.replaceAll("\\", "/") : [])).sort(),
  );
  expect(new Set(MANUAL.map(({ id }) => id)).size).toBe(MANUAL.length);
});

test("the manual for users has at most 14 pages and 15,000 words, as `wc -w` counts them", () => {
  const pages = MANUAL.filter((page) => !page.isForContributors);
  expect(pages.length).toBeLessThanOrEqual(14);
  expect(pages.flatMap(({ path }) => read(path).match(/\S+/g)).length).toBeLessThanOrEqual(15_000);
});

test("every link in the docs and the README leads to a file and a heading", () => {
  const routes = MANUAL.flatMap(({ id, slugs }) =>
    ["", ...slugs.values()].map((slug) => docHash(id, slug)),
  );
  const linksIn = (token: Parameters<typeof childrenOf>[0]): string[] =>
    token.type === "link" ? [token.href] : childrenOf(token).flatMap(linksIn);
  const readme = { id: "", path: "../README.md", tokens: parseMarkdown(read("../README.md")) };
  const links = [...MANUAL, readme].flatMap(({ id, path, tokens }) =>
    tokens.flatMap(linksIn).flatMap((href) => (/^https?:/.test(href) ? [] : { id, path, href })),
  );
  const broken = links.filter(
    ({ id, path, href }) =>
      !routes.includes(resolveDocLink(href, id)!) ||
      !existsSync(new URL(href, new URL(path, DOCS))),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(broken).toEqual([]);
});

test("the README lists every page", () => {
  const readme = read("../README.md");
  expect(
    MANUAL.map(({ path }) => path).filter((path) => !readme.includes(`(docs/${path})`)),
  ).toEqual([]);
});

test.each([
  ["flags.md", "#/docs/flags"],
  ["./flags.md#ids", "#/docs/flags/ids"],
  ["../../docs/flags.md", "#/docs/flags"],
  ["contributing/rules.md#proof", "#/docs/rules/proof"],
  ["../flags.md", "#/docs/flags"],
  ["#try-it", "#/docs/playground/try-it"],
  ["../src/cli/main.ts", undefined],
  ["javascript:alert(1)", undefined],
])("the link %s", (href, route) => {
  expect(resolveDocLink(href, "playground")).toBe(route);
});

test("search puts a heading before a mention, and needs every word", () => {
  const [first] = searchDocs(MANUAL, "Reverse-Keys");
  expect([first?.page.id, first?.section.slug]).toEqual(["diagnostics", "reverse-keys"]);
  expect(searchDocs(MANUAL, "@lookup many")[0]?.excerpt).toContain("@lookup many");
  expect(searchDocs(MANUAL, "parse")[0]?.section.title).toBe("Parsing");
  expect(searchDocs(MANUAL, "lookup zzzz")).toEqual([]);
  expect(searchDocs(MANUAL, "  ")).toEqual([]);
});

test("search puts the pages for users before those for contributors", () => {
  const sides = searchDocs(MANUAL, "proof").map(({ page }) => page.isForContributors);
  expect([sides[0], sides.at(-1)]).toEqual([false, true]);
});

test("a query is text, not a pattern", () => {
  expect(splitAtMatches("call Match( once.", "match( .")).toEqual([
    "call ",
    "Match(",
    " once",
    ".",
    "",
  ]);
});

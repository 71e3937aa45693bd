import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { childrenOf } from "../markdown/parse.ts";
import { docHash, resolveDocLink } from "./doc-links.ts";
import { MANUAL } from "./manual.ts";
import { searchDocs, splitAtMatches } from "./search.ts";

test("every file in docs/ is a page, once", () => {
  const files = readdirSync(new URL("../../../docs/", import.meta.url));
  expect(MANUAL.map(({ id }) => `${id}.md`).sort()).toEqual(
    files.filter((name) => name.endsWith(".md")).sort(),
  );
});

test("every link between pages leads to a page and a heading", () => {
  const routes = MANUAL.flatMap(({ id, slugs }) =>
    ["", ...slugs.values()].map((slug) => docHash(id, slug)),
  );
  const linksIn = (token: Parameters<typeof childrenOf>[0]): string[] =>
    token.type === "link" ? [token.href] : childrenOf(token).flatMap(linksIn);
  const links = MANUAL.flatMap(({ id, tokens }) =>
    tokens.flatMap(linksIn).map((href) => ({ id, href, route: resolveDocLink(href, id) })),
  ).filter(({ route }) => route !== undefined);
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter(({ route }) => !routes.includes(route!))).toEqual([]);
});

test.each([
  ["flags.md", "#/docs/flags"],
  ["./flags.md#ids", "#/docs/flags/ids"],
  ["../../docs/flags.md", "#/docs/flags"],
  ["#the-sandbox", "#/docs/links/the-sandbox"],
  ["../src/cli/main.ts", undefined],
  ["javascript:alert(1)", undefined],
])("the link %s", (href, route) => {
  expect(resolveDocLink(href, "links")).toBe(route);
});

test("search puts a heading before a mention, and needs every word", () => {
  const [first] = searchDocs(MANUAL, "Reverse-Keys");
  expect([first?.page.id, first?.section.slug]).toEqual(["diagnostics", "reverse-keys"]);
  expect(searchDocs(MANUAL, "@lookup many")[0]?.excerpt).toContain("@lookup many");
  expect(searchDocs(MANUAL, "parse")[0]?.section.title).toBe("Parsing");
  expect(searchDocs(MANUAL, "lookup zzzz")).toEqual([]);
  expect(searchDocs(MANUAL, "  ")).toEqual([]);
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

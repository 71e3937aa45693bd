import { expect, test } from "vitest";
import { embedSnippet, embedThemeOf, embedUrl, isEmbedUrl, withoutEmbedding } from "./embedding.ts";

test.each([
  [
    "https://a.test/tool/#/flags?example=x",
    "system",
    "https://a.test/tool/?embed#/flags?example=x",
  ],
  ["https://a.test/index.html?v=1#/", "dark", "https://a.test/index.html?v=1&embed=dark#/"],
] as const)("%s is embedded and comes back", (url, theme, embedded) => {
  expect(embedUrl(url, theme)).toBe(embedded);
  expect(embedUrl(embedded, theme)).toBe(embedded);
  expect([isEmbedUrl(url), isEmbedUrl(embedded)]).toEqual([false, true]);
  expect(withoutEmbedding(embedded)).toBe(url);
});

test.each([
  ["#/embed?example=planets&theme=dark", "dark"],
  ["?embed=light#/lessons/first-class", "light"],
  ["?embed=pink#/flags", undefined],
  ["#/flags?theme=dark", undefined],
])("the theme of %s is %s", (address, theme) => {
  expect(embedThemeOf(`https://a.test/${address}`)).toBe(theme);
});

test("a title cannot leave its attribute", () => {
  expect(embedSnippet("https://a.test/?a&b", 'x" onload="y')).toContain(
    'src="https://a.test/?a&amp;b" title="x&quot; onload=&quot;y"',
  );
});

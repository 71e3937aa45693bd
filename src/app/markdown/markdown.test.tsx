import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { Markdown } from "./Markdown.tsx";
import { highlightLines } from "./highlight.ts";
import { headingSlugs, parseMarkdown } from "./parse.ts";

const html = (source: string) => renderToStaticMarkup(<Markdown source={source} />);

test.each([
  "<script>alert(1)</script>",
  "a <img src=x onerror=alert(1)> b",
  '<iframe src="https://example.com"></iframe>',
  "<style>@import 'https://example.com/a.css';</style>",
  "<!-- a --><link rel=prefetch href=//example.com><!-- b -->",
  "![picture](https://example.com/a.png)",
  "![picture](data:image/svg+xml,abc)",
  "[a](javascript:alert(1)) [b](JaVa&#115;cript:alert(1)) [c](data:text/html,x) [d](//example.com)",
])("%s runs and loads nothing", (source) => {
  expect(html(source)).not.toMatch(/<(script|img|iframe|style|link)|href="(?!https:)/);
});

test("tags and entities are read as text", () => {
  expect(html("`a<b>` and Array<Role> &amp; &#65;&#x42;")).toMatch(
    /a&lt;b&gt;<\/code> and Array&lt;Role&gt; &amp; AB/,
  );
});

test("a link to another site opens apart from the page", () => {
  expect(html("[x](https://example.com)")).toContain('target="_blank" rel="noopener noreferrer"');
});

test("text that is nested without end is shown as it is", () => {
  expect(html(`${">".repeat(5000)} deep`)).toContain("&gt;&gt; deep</p>");
});

test("a paragraph with a crowd of marks is shown as it is, and the others are read", () => {
  expect(html(`**a** ${"[](".repeat(3000)}\n\n**b**`)).toMatch(/<p>\*\*a\*\* \[.*<strong>b</);
});

test("only a definition opens in the playground", () => {
  expect(html("```ts definition\nenum A { B }\n```")).toContain('href="#/?code=2.');
  expect(html("```ts\nenum A { B }\n```")).not.toContain("href");
});

test("headings get the anchors that GitHub gives them", () => {
  const tokens = parseMarkdown("# C# and `@flags`\n## Ids\n## Ids\n### no-enum");
  expect([...headingSlugs(tokens).values()]).toEqual(["c-and-flags", "ids", "ids-1", "no-enum"]);
});

test("highlighting keeps the text, and a colour across lines", () => {
  const code = "/* a\nb */\nconst x = `${1}<`;";
  const lines = highlightLines(code, "ts");
  expect(lines.map((line) => line.map(({ text }) => text).join("")).join("\n")).toBe(code);
  expect(lines.map(([first]) => first?.color)).toEqual(["comment", "comment", "keyword"]);
});

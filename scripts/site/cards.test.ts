import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CARD, cardTags, readSiteUrl, sitemap } from "./cards.ts";

const SITE = "https://example.org/tools/";
const PAGE = { path: "docs/flags.html", title: 'Set<"A">', description: "Bits & sets." };

test.each(["https://example.org/tools", SITE, `${SITE}index.html`])("%s names a folder", (url) => {
  expect(readSiteUrl(url)).toBe(SITE);
});

test.each(["example.org", "/tools/", `${SITE}#/docs`, "https://exa mple.org"])(
  "%s is refused",
  (url) => expect(() => readSiteUrl(url)).toThrow(`SITE_URL is ${url}.`),
);

test("with the site's address, a card's addresses are absolute", () => {
  expect(cardTags(PAGE, SITE)).toEqual(
    expect.arrayContaining([
      '<meta property="og:title" content="Set&#60;&#34;A&#34;&#62;" />',
      `<meta property="og:image" content="${SITE}static/card.png" />`,
      `<meta property="og:url" content="${SITE}docs/flags.html" />`,
      `<link rel="canonical" href="${SITE}docs/flags.html" />`,
    ]),
  );
});

test("without it, the picture is relative and no address is claimed", () => {
  const tags = cardTags(PAGE, readSiteUrl("")).join("");
  expect(tags).toContain('"og:image" content="../static/card.png"');
  expect(tags).not.toMatch(/og:url|canonical/);
});

test("the sitemap names the front page by its folder", () => {
  const listed = sitemap(["index.html", PAGE.path], SITE).match(/(?<=<loc>)[^<]+/g);
  expect(listed).toEqual([SITE, `${SITE}docs/flags.html`]);
});

test("the picture has the size that the tags give", () => {
  const png = readFileSync(new URL("card.png", import.meta.url));
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([CARD.width, CARD.height]);
});

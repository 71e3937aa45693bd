/**
 * Gives index.html its preview card, and writes each docs page and lesson as a file of its own. They
 * are written after the bundle and outside `assets`, so the service worker never stores them.
 */
import { cp, mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { InlineConfig, Plugin } from "vite";
import type { StaticPage } from "../../src/app/static/draw-pages.tsx";
import { buildForNode } from "./build-for-node.ts";
import { CARD, cardTags, type Described, escapeHtml, readSiteUrl, sitemap } from "./cards.ts";
import { withPolicy } from "./security-policy.ts";

const MARK = "<!-- card -->";

/** Holds the pages' style sheet, fonts and pictures. */
const FOLDER = dirname(CARD.path);

const FRONT_PAGE: Described = {
  path: "index.html",
  title: "Enumsmith: paste an enum, get an enum class",
  description:
    "Paste an enum with its tables and helpers, and get an enum class as you type. Every decision about a member stands beside that member.",
};

const DRAWING: InlineConfig = {
  build: {
    ssr: "src/app/static/draw-pages.tsx",
    assetsDir: FOLDER,
    emitAssets: true,
    ssrEmitAssets: true,
    cssCodeSplit: false,
    cssMinify: true,
  },
  experimental: {
    renderBuiltUrl: (file, { hostType }) => (hostType === "css" ? basename(file) : `../${file}`),
  },
};

export function staticPages(): Plugin {
  const siteUrl = readSiteUrl(process.env.SITE_URL);
  let root = "";
  return {
    name: "static-pages",
    apply: "build",
    configResolved: (config) => void (root = config.root),
    transformIndexHtml(html) {
      if (!html.includes(MARK)) throw new Error(`index.html lacks ${MARK}.`);
      return html.replace(MARK, () => cardTags(FRONT_PAGE, siteUrl).join("\n    "));
    },
    async writeBundle({ dir = "" }) {
      const pages = await buildForNode({ root, ...DRAWING }, async (built) => {
        await cp(join(built, FOLDER), join(dir, FOLDER), { recursive: true });
        const { drawPages } = await import(pathToFileURL(join(built, "draw-pages.js")).href);
        return drawPages() as StaticPage[];
      });
      await cp(join(root, "scripts/site/card.png"), join(dir, CARD.path));

      const head = await sharedHead(root, dir);
      for (const page of pages) {
        await mkdir(dirname(join(dir, page.path)), { recursive: true });
        await writeFile(
          join(dir, page.path),
          documentOf(page, [...cardTags(page, siteUrl), ...head]),
        );
      }
      const paths = [FRONT_PAGE, ...pages].map(({ path }) => path);
      if (siteUrl) await writeFile(join(dir, "sitemap.xml"), sitemap(paths, siteUrl));
    },
  };
}

/** The only script is the one with which index.html picks the theme. */
async function sharedHead(root: string, site: string): Promise<string[]> {
  const theme = /<script>.*?<\/script>/s.exec(await readFile(join(root, "index.html"), "utf8"));
  if (!theme) throw new Error("index.html lacks the script that picks the theme.");
  const styles = (await readdir(join(site, FOLDER))).filter((name) => name.endsWith(".css"));
  return [
    '<link rel="icon" type="image/svg+xml" href="../favicon.svg" />',
    ...styles.map((name) => `<link rel="stylesheet" href="../${FOLDER}/${name}" />`),
    theme[0],
  ];
}

function documentOf({ title, body }: StaticPage, head: readonly string[]): string {
  return withPolicy(`<!doctype html>
<html lang="en">
  <head>
    <meta charset="UTF-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${escapeHtml(title)} · Enumsmith</title>
    ${head.join("\n    ")}
  </head>
  <body>${body}</body>
</html>
`);
}

/**
 * Puts the first visit's page into index.html, so that it can be read before any script arrives.
 * The real components draw it and the real generator makes its class, so it cannot fall behind.
 */
import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { HtmlTagDescriptor, Plugin, Rolldown } from "vite";
import { buildForNode } from "./build-for-node.ts";
import type { Drawing } from "./draw-page.ts";

const SCREEN_WIDTHS = { wide: 1440, narrow: 390 };
const PLAYGROUND = "src/app/playground/Page.tsx";
const MARK = "<!-- first paint -->";

/** The editors need a real browser. While they seem to load, their previews are drawn. */
const withoutEditors: Plugin = {
  name: "without-editors",
  enforce: "pre",
  resolveId: (_id, importer, { kind }) =>
    kind === "dynamic-import" && /\/src\/(app\/editor|importers)\//.test(importer ?? "")
      ? "\0never"
      : undefined,
  load: (id) => (id === "\0never" ? "await new Promise(() => {});" : undefined),
};

export function firstPaint(): Plugin {
  let root = "";
  return {
    name: "first-paint",
    apply: "build",
    configResolved: (config) => void (root = config.root),
    transformIndexHtml: {
      order: "post",
      async handler(html, { bundle = {} }) {
        if (!html.includes(MARK)) throw new Error(`index.html lacks ${MARK}.`);
        const [wide, narrow] = await draw(root);
        const markup = [
          `<template id="first-paint-wide">${wide.html}</template>`,
          `<template id="first-paint-narrow">${narrow.html}</template>`,
          `<script type="application/json" id="first-output">${wide.firstOutput}</script>`,
        ].join("");
        const tags = linksOf(bundle).filter(({ attrs }) => !html.includes(String(attrs?.href)));
        return { html: html.replace(MARK, () => markup), tags };
      },
    },
  };
}

function draw(root: string): Promise<[wide: Drawing, narrow: Drawing]> {
  const config = { root, plugins: [withoutEditors], build: { ssr: "scripts/site/draw-page.ts" } };
  return buildForNode(config, async (outDir) => {
    // The page's modules read the browser's globals as they load, so each width takes a thread.
    const drawAt = async (width: number, firstOutput?: string): Promise<Drawing> => {
      const workerData = { width, firstOutput };
      const worker = new Worker(join(outDir, "draw-page.js"), { workerData, execArgv: [] });
      const [drawing] = await once(worker, "message");
      await worker.terminate();
      return drawing;
    };
    const wide = await drawAt(SCREEN_WIDTHS.wide);
    return [wide, await drawAt(SCREEN_WIDTHS.narrow, wide.firstOutput)];
  });
}

/** The playground's styles and fonts, which the markup needs, and the scripts that replace it. */
function linksOf(bundle: Rolldown.OutputBundle): HtmlTagDescriptor[] {
  const seen = new Set<string>();
  const styles = new Set<string>();
  function visit(name: string): void {
    const chunk = bundle[name];
    if (chunk?.type !== "chunk" || seen.has(name)) return;
    seen.add(name);
    chunk.imports.forEach(visit);
    chunk.viteMetadata?.importedCss.forEach((style) => styles.add(style));
  }
  const page = Object.values(bundle).find(
    (file) => file.type === "chunk" && file.moduleIds.some((id) => id.endsWith(PLAYGROUND)),
  );
  if (!page) throw new Error(`No chunk holds ${PLAYGROUND}.`);
  visit(page.fileName);

  const link = (name: string, attrs: Record<string, string>): HtmlTagDescriptor => ({
    tag: "link",
    attrs: { ...attrs, crossorigin: true, href: `./${name}` },
    injectTo: "head",
  });
  const fonts = Object.keys(bundle).filter((name) => name.endsWith(".woff2"));
  return [
    ...[...styles].map((name) => link(name, { rel: "stylesheet" })),
    ...fonts.map((name) => link(name, { rel: "preload", as: "font", type: "font/woff2" })),
    ...[...seen].map((name) => link(name, { rel: "modulepreload", fetchpriority: "low" })),
  ];
}

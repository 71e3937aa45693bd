/** Makes scripts/site/card.png, the picture of the preview cards: `npx tsx scripts/draw-card.ts`. */
import { chromium } from "@playwright/test";
import { readFileSync } from "node:fs";
import { SYNTAX_COLORS } from "../src/app/editor/syntax-colors.ts";
import { highlightLines } from "../src/app/markdown/highlight.ts";
import { findChromium } from "./chromium.ts";
import { CARD, escapeHtml } from "./site/cards.ts";

const IMAGE = "scripts/site/card.png";

const BEFORE = `enum State { Active, Banned }

const CAN_LOG_IN = {
  [State.Active]: true,
  [State.Banned]: false,
};`;

const AFTER = `class State {
  static readonly Active =
    new State({ canLogIn: true });
  static readonly Banned =
    new State({ canLogIn: false });
}`;

function pane(code: string): string {
  const lines = highlightLines(code, "ts").map((pieces) =>
    pieces
      .map(({ text, color }) =>
        color
          ? `<span style="color: ${SYNTAX_COLORS.light[color]}">${escapeHtml(text)}</span>`
          : text,
      )
      .join(""),
  );
  return `<pre>${lines.join("\n")}</pre>`;
}

function font(family: string, name: string): string {
  const file = `node_modules/@fontsource-variable/${name}/files/${name}-latin-wght-normal.woff2`;
  const source = `url(data:font/woff2;base64,${readFileSync(file, "base64")})`;
  return `@font-face { font-family: "${family}"; font-weight: 100 900; src: ${source} }`;
}

const html = `<style>
  ${font("Inter Variable", "inter")}
  ${font("JetBrains Mono Variable", "jetbrains-mono")}
  ${readFileSync("src/app/styles/tokens.css", "utf8")}
  body { margin: 56px 60px; background: var(--bg); color: var(--text); font-family: var(--font-sans) }
  div { display: flex; align-items: center; gap: 18px; font-size: 40px; font-weight: 680 }
  svg { width: 60px }
  h1 { margin: 34px 0 40px; font-size: 64px; font-weight: 700; letter-spacing: -0.03em }
  b { color: var(--accent) }
  pre { flex: auto; margin: 0; padding: 30px 26px; border: 2px solid var(--border); border-radius: 18px;
    background: var(--surface); font: 23px / 38px var(--font-mono); font-variant-ligatures: none }
</style>
<div>${readFileSync("public/favicon.svg", "utf8")} Enumsmith</div>
<h1>Paste an enum, get an <b>enum class</b>.</h1>
<div>${pane(BEFORE)} <b>›</b> ${pane(AFTER)}</div>`;

const browser = await chromium.launch({ executablePath: findChromium() });
try {
  const page = await browser.newPage({ viewport: { width: CARD.width, height: CARD.height } });
  await page.setContent(html);
  await page.screenshot({ path: IMAGE });
  console.log(`Wrote ${IMAGE}`);
} finally {
  await browser.close();
}

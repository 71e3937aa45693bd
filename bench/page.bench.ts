/**
 * The page against stock Monaco with its own TypeScript worker, both built in this run and opened
 * in turn. `PAGE_BENCH_DIR` keeps the builds in a folder, and uses those that are already there.
 */
import { chromium, type Page } from "@playwright/test";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { findChromium } from "../scripts/chromium.ts";
import { type Holdings, holdingsOf } from "./page/growth.ts";
import { BASELINE, buildInto, serve, type Site } from "./page/sites.ts";
import { type Timing, Typist } from "./page/typing.ts";
import { compareAmounts, compareTimes } from "./report.ts";

const kept = process.env.PAGE_BENCH_DIR;
const folder = kept ? resolve(kept) : mkdtempSync(join(tmpdir(), "enumsmith-page-bench-"));
for (const [name, config] of Object.entries({ site: {}, baseline: BASELINE })) {
  if (!existsSync(join(folder, name, "index.html"))) await buildInto(join(folder, name), config);
}
const ours = await serve(join(folder, "site"));
const stock = await serve(join(folder, "baseline"));
const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });

/** A visitor with an empty cache. The copy for use offline is made later, and is left out. */
async function newVisitor(site: Site): Promise<Page> {
  site.requested.clear();
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    serviceWorkers: "block",
  });
  page.setDefaultTimeout(120_000);
  await page.addInitScript({ path: "bench/page/probe.js" });
  return page;
}

async function visit(site: Site): Promise<{ page: Page; readyMs: number }> {
  const page = await newVisitor(site);
  await page.goto(site.url);
  const ready = await page.waitForFunction(
    () => Math.max(window.times.drawn ?? NaN, window.times.answered ?? NaN),
    undefined,
    { polling: 200 },
  );
  return { page, readyMs: await ready.jsonValue() };
}

async function firstPaint(): Promise<void> {
  const page = await newVisitor(ours);
  await page.route("**/*.js", (route) => route.abort());
  await page.goto(ours.url, { waitUntil: "networkidle" });
  await page.getByText("export class").waitFor();
  const size = ours.gzippedBytes(ours.requested) / 1000;
  compareAmounts("First paint with its fonts, against its budget", size, 120, "KB", 1);
  await page.close();
}

async function loading(): Promise<void> {
  const times = new Map<Site, number[]>([ours, stock].map((site) => [site, []]));
  for (let round = 0; round < 6; round++) {
    for (const [site, list] of times) {
      const { page, readyMs } = await visit(site);
      list.push(readyMs);
      // Whatever the first edit fetches is needed to edit.
      if (round === 5) await new Typist(page).paste(20).then(() => page.waitForTimeout(1500));
      await page.close();
    }
  }
  const size = (site: Site): number => site.gzippedBytes(site.requested) / 1000;
  compareAmounts(
    "Bytes to edit and generate, against the baseline",
    size(ours),
    size(stock),
    "KB",
    0.85,
  );
  compareTimes("Time until ready, against the baseline", times.get(ours)!, times.get(stock)!, 1);
}

type Timings = Record<keyof Timing, number[]>;

async function editing(): Promise<void> {
  const pages = [(await visit(ours)).page, (await visit(stock)).page] as const;
  const typists = pages.map((page) => new Typist(page));
  async function measure(
    members: number,
    rounds: number,
    how: "edit" | "editWhileBusy",
  ): Promise<[Timings, Timings]> {
    const runs = typists.map((): Timing[] => []);
    for (const typist of typists) await typist.paste(members);
    for (let round = 0; round < rounds; round++) {
      for (const [index, typist] of typists.entries()) {
        // Both pages check the text again after a pause. That is over before the next key.
        await pages[0].waitForTimeout(members > 500 ? 2000 : 650);
        runs[index]!.push(await typist[how]());
      }
    }
    return runs.map((run) => ({
      echo: run.map(({ echo }) => echo),
      answer: run.map(({ answer }) => answer),
      checked: run.map(({ checked }) => checked),
    })) as [Timings, Timings];
  }
  // Both compilers are warm, as they are after a few lines of typing.
  for (const typist of typists) {
    await typist.paste(20);
    for (let key = 0; key < 30; key++) await typist.edit();
  }
  const [small, baseline] = await measure(20, 21, "edit");
  compareTimes("Key to drawn output, against the baseline", small.answer, baseline.answer, 1);
  compareTimes("Key to confirmed output, against the baseline", small.checked, baseline.checked);
  const lean = pages[0].getByRole("switch", { name: "Lean" });
  await lean.uncheck();
  const [whole, again] = await measure(20, 11, "edit");
  compareTimes(
    "Key to drawn output with Lean off, against the baseline",
    whole.answer,
    again.answer,
  );
  await lean.check();
  const [medium] = await measure(500, 5, "edit");
  compareTimes("Key to drawn output, 500 members against 20", medium.answer, small.answer, 25);
  const [large] = await measure(5000, 3, "edit");
  compareTimes("Key to drawn output, 5,000 members against 500", large.answer, medium.answer, 12);
  const [busy, busyBaseline] = await measure(5000, 3, "editWhileBusy");
  compareTimes(
    "Key to letter while 5,000 members generate, against the baseline",
    busy.echo,
    busyBaseline.echo,
  );
  compareTimes("The same, against the time to their output", busy.echo, large.answer, 0.1);
  for (const page of pages) await page.close();
}

async function growth(): Promise<void> {
  const { page } = await visit(ours);
  const typist = new Typist(page);
  async function use(edits: number, routeChanges: number): Promise<Holdings> {
    for (let edit = 0; edit < edits; edit++) {
      if (edit % 50 === 0) await typist.paste(20);
      else await typist.edit();
    }
    for (let change = 0; change < routeChanges; change++) {
      const [hash, drawn] = ROUTES[change % ROUTES.length]!;
      await page.evaluate((hash) => void (location.hash = hash), hash);
      await page.locator(drawn).first().waitFor();
    }
    return holdingsOf(page);
  }
  // The engine compiles ever more of the compiler during the first thousand edits, and the code that
  // it makes counts as heap. A leak would go on in the second thousand.
  const cold = await use(200, 20);
  const before = await use(1000, 100);
  const after = await use(1000, 100);
  const [early, warm] = [cold.workerBytes / 1000, before.workerBytes / 1000];
  compareAmounts("Worker heaps after the first such round", warm, early, "KB");
  const what = "after 1,000 more edits and 100 route changes";
  compareAmounts(`Page heap ${what}`, after.pageBytes / 1000, before.pageBytes / 1000, "KB", 1.1);
  compareAmounts(
    `Worker heaps ${what}`,
    after.workerBytes / 1000,
    before.workerBytes / 1000,
    "KB",
    1.1,
  );
  compareAmounts(`DOM nodes ${what}`, after.nodes, before.nodes, "nodes", 1.1);
  compareAmounts(`Models ${what}`, after.models, before.models, "models", 1);
  compareAmounts(`Workers ${what}`, after.workers, before.workers, "workers", 1);
  await page.close();
}

/** Each route, and what shows that it is drawn. */
const ROUTES = [
  ["#/lessons", 'main a[href^="#/lessons/"]'],
  ["#/flags", '[role="grid"]'],
  ["#/docs", 'nav[aria-label="Docs pages"]'],
  ["#/", '[data-uri$="/generated.ts"] .view-line'],
] as const;

const PARTS = { firstPaint, loading, editing, growth };
const chosen = process.argv.slice(2);
try {
  for (const [name, part] of Object.entries(PARTS)) {
    if (chosen.length === 0 || chosen.includes(name)) await part();
  }
} finally {
  await browser.close();
  ours.close();
  stock.close();
  if (!kept) rmSync(folder, { recursive: true });
}

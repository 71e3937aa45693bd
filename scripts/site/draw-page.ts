/** A thread of first-paint.ts: opens the playground in a simulated browser and posts its markup. */
import { Window } from "happy-dom";
import { parentPort, workerData } from "node:worker_threads";
import { EXAMPLES } from "../../src/app/playground/examples/examples.ts";
import type { FirstOutput } from "../../src/app/playground/first-output.ts";

export interface Drawing {
  readonly html: string;
  /** JSON for src/app/playground/first-output.ts, fit to stand inside a script element. */
  readonly firstOutput: string;
}

async function generateFirstOutput(): Promise<string> {
  const { Workspace } = await import("../../src/compiler/workspace.ts");
  const { generate } = await import("../../src/compiler/requests/generate.ts");
  const { DEFINITION_PATH } = await import("../../src/app/playground/workspace.ts");
  const { definition: source = "", tryIt } = EXAMPLES[0] ?? {};
  const extent = { lean: true, usedBy: tryIt };
  const workspace = new Workspace(() => Promise.reject());
  await workspace.update([[DEFINITION_PATH, source]]);
  const result = generate(workspace.open(DEFINITION_PATH), extent);
  if (result.code === undefined) {
    throw new Error(`The first example gives no class: ${result.diagnostics[0]?.message}`);
  }
  const first: FirstOutput = { source, extent, result: { ...result, changes: [] } };
  return JSON.stringify(first).replaceAll("<", "\\u003c");
}

function simulateBrowser(width: number): void {
  const window = new Window({ url: "http://localhost/", width, height: 900 });
  const idleWorker = class {};
  const globals: Record<string, unknown> = { window, Worker: idleWorker };
  for (const [name, value] of Object.entries(window)) {
    if (!(name in globalThis)) globals[name] ??= value;
  }
  const { document, location, history, localStorage, navigator } = window;
  Object.assign(globals, { document, location, history, localStorage, navigator });
  globals.matchMedia = (query: string): unknown => window.matchMedia(query);
  for (const [name, value] of Object.entries(globals)) {
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  }
}

const firstOutput: string = workerData.firstOutput ?? (await generateFirstOutput());
simulateBrowser(workerData.width);
document.body.innerHTML = `<script type="application/json" id="first-output">${firstOutput}</script>`;
const root = document.body.appendChild(document.createElement("div"));

const { createElement } = await import("react");
const { flushSync } = await import("react-dom");
const { createRoot } = await import("react-dom/client");
const { PAGES } = await import("../../src/app/pages.ts");
const { App } = await import("../../src/app/shell/App.tsx");
await PAGES.find(({ page }) => page === "playground")?.preload();
flushSync(() => createRoot(root).render(createElement(App)));
if (!/\bclass \w+/.test(root.textContent)) {
  throw new Error(`The first paint shows no class, but: ${root.textContent}`);
}

// Until the scripts arrive, the controls are only a picture.
for (const control of root.querySelectorAll("button, input, [role=separator], [role=tablist]")) {
  control.setAttribute("inert", "");
  control.setAttribute("aria-hidden", "true");
}
parentPort?.postMessage({ html: root.innerHTML, firstOutput } satisfies Drawing);

/**
 * Keeps each build's files in a cache of its own, for as long as a tab runs that build. The page
 * comes from the network where possible, so a reload always gives the newest build.
 * scripts/site/offline.ts makes a classic script of this file, so it can import nothing.
 */

export interface Build {
  readonly version: string;
  /** Stored on the first visit. */
  readonly files: readonly string[];
  /** Stored when first used. */
  readonly onDemand: readonly string[];
}

interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const BUILD: Build;
// TypeScript's declarations for workers cannot share a program with those of the DOM.
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(): Promise<{ postMessage(message: unknown): void }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = self.registration;

/** Frozen: a tab holds a lock with the name of its build's cache. See app/shell/stay-current.ts. */
const CACHE_PREFIX = `enumsmith ${scope} `;
const CACHE = CACHE_PREFIX + BUILD.version;

/** How long a connection may keep the page waiting before the stored one is shown. */
const PATIENCE_MS = 3_000;

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { url, method } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const name = url.slice(scope.length).replace(/[?#].*/s, "");
  if (name === "" || name === "index.html") {
    event.respondWith(newestPage(event.request));
    event.waitUntil(dropUnusedBuilds());
  } else if (isAsset(name) || BUILD.files.includes(name)) {
    event.respondWith(storedFile(name, event));
  }
});

/** An asset's name holds a hash of its content, so any build's copy will do. */
function isAsset(name: string): boolean {
  return name.startsWith("assets/");
}

/** A touch device has an editor of its own, and is spared Monaco. */
function isNeeded(name: string): boolean {
  const isMonaco = /monaco|editor\.worker|codicon/.test(name);
  return BUILD.files.includes(name) && !(isMonaco && location.search === "?touch");
}

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  await Promise.all(
    [...BUILD.files, ...BUILD.onDemand].map(async (name) => {
      const known = isAsset(name) ? await caches.match(scope + name) : undefined;
      if (known) await cache.put(scope + name, known);
      else if (isNeeded(name)) await cache.put(scope + name, await download(name));
    }),
  );
  await self.skipWaiting();
}

/** Throws on a half-finished upload, which leaves the earlier build in charge until the next try. */
async function download(name: string): Promise<Response> {
  const response = await fetch(scope + name, { cache: isAsset(name) ? "default" : "no-cache" });
  const isOtherBuild =
    name === "index.html" && !(await response.clone().text()).includes(BUILD.version);
  if (!isFile(name, response) || isOtherBuild) throw new Error(`The server lacks ${name}.`);
  // Some hosts redirect to drop `.html`, and a frame refuses a response that was redirected.
  return new Response(response.body, response);
}

/** Some hosts answer with their front page for a file that they lack. */
function isFile(name: string, { status, headers }: Response): boolean {
  return status === 200 && !(isAsset(name) && headers.get("Content-Type")?.includes("text/html"));
}

async function activate(): Promise<void> {
  await self.clients.claim();
  for (const tab of await self.clients.matchAll()) tab.postMessage({ version: BUILD.version });
  await dropUnusedBuilds();
}

async function dropUnusedBuilds(): Promise<void> {
  const names = await caches.keys();
  const { held = [] } = await navigator.locks.query();
  if (self.registration.installing || self.registration.waiting) return;
  const used = new Set([CACHE, ...held.map(({ name }) => name)]);
  const unused = names.filter((name) => name.startsWith(CACHE_PREFIX) && !used.has(name));
  await Promise.all(unused.map((name) => caches.delete(name)));
}

async function newestPage(request: Request): Promise<Response> {
  const fresh = fetch(request, { cache: "no-cache" });
  const inTime = Promise.race([
    fresh.catch(() => undefined),
    new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS)),
  ]);
  const response = await inTime;
  if (response && response.status < 500) return response;
  return (await caches.match(`${scope}index.html`, { cacheName: CACHE })) ?? fresh;
}

async function storedFile(name: string, event: WorkerEvent): Promise<Response> {
  const stored = await caches.match(scope + name, isAsset(name) ? {} : { cacheName: CACHE });
  if (stored) return stored;
  const response = await fetch(event.request);
  if (isAsset(name) && isFile(name, response)) {
    const copy = response.clone();
    event.waitUntil(caches.open(CACHE).then((cache) => cache.put(scope + name, copy)));
  }
  return response;
}

import { once } from "node:events";
import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";
import { pipeline } from "node:stream/promises";

export const LOOPBACK = "127.0.0.1";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".ico": "image/x-icon",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
  ".xml": "application/xml",
};

interface SiteFile {
  readonly path: string;
  readonly size: number;
  readonly etag: string;
}

/** Serves the files under `folder`, and nothing else, on loopback. Port 0 takes a free port. */
export async function serveSite(folder: string, port: number): Promise<Server> {
  const root = await realpath(folder);
  const server = createServer((request, response) => {
    // A browser that leaves in the middle of a download is no reason to stop serving.
    respond(root, request, response).catch(() => response.destroy());
  });
  await once(server.listen(port, LOOPBACK), "listening");
  return server;
}

async function respond(
  root: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  response.setHeader("X-Content-Type-Options", "nosniff");
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { Allow: "GET, HEAD" }).end();
    return;
  }
  const file = await findFile(root, request.url ?? "/");
  if (!file) {
    response.writeHead(404, { "Content-Type": CONTENT_TYPES[".txt"] }).end("Not found\n");
    return;
  }
  response.setHeader("Cache-Control", "no-cache").setHeader("ETag", file.etag);
  if (request.headers["if-none-match"] === file.etag) {
    response.writeHead(304).end();
    return;
  }
  response.writeHead(200, {
    "Content-Type": CONTENT_TYPES[extname(file.path)] ?? "application/octet-stream",
    "Content-Length": file.size,
  });
  if (request.method === "HEAD") response.end();
  else await pipeline(createReadStream(file.path), response);
}

async function findFile(root: string, url: string): Promise<SiteFile | undefined> {
  try {
    const name = decodeURIComponent(url.replace(/\?.*/s, ""));
    const path = await realpath(join(root, name.endsWith("/") ? `${name}index.html` : name));
    if (!path.startsWith(root + sep)) return undefined;
    const stats = await stat(path);
    if (!stats.isFile()) return undefined;
    return { path, size: stats.size, etag: `W/"${stats.size}-${stats.ctimeMs}"` };
  } catch {
    return undefined;
  }
}

import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";

const PATH = "/tools/enumsmith/";
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/**
 * The least that a static host does: the site under a sub-path, four content types, no other
 * headers. It copies its files from the site under test.
 */
export async function startHost(site: string) {
  let release = "";
  const requests: string[] = [];
  const lost = new Set<string>();

  // A later release has other names for all of its scripts, and the earlier ones are gone.
  async function read(name: string): Promise<Buffer | undefined> {
    const isScript = /^assets\/.*\.js$/.test(name);
    if (lost.has(name) || (isScript && !name.endsWith(`${release}.js`))) return undefined;
    const response = await fetch(site + (isScript ? name.replace(`${release}.js`, ".js") : name));
    if (!response.ok) return undefined;
    const body = Buffer.from(await response.arrayBuffer());
    if (!release || !/\.(js|html)$/.test(name)) return body;
    const text = body
      .toString()
      .replace(/(?<=-[\w-]{8})\.js(?=["'`])/g, `${release}.js`)
      .replace(/(?<=name="build" content="|"version":")[\da-f]{16}/, `$&${release}`);
    return Buffer.from(text);
  }

  const server = createServer(async ({ url = "" }, response) => {
    requests.push(url);
    const name = url.slice(PATH.length).replace(/\?.*/, "") || "index.html";
    const body = url.startsWith(PATH) ? await read(name) : undefined;
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    response.writeHead(body ? 200 : 404, { "Content-Type": type }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${PATH}`,
    requests,
    /** Files that the host does not have, as during an upload. */
    lost,
    deploy: (name: string) => void (release = `.${name}`),
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}

export type Host = Awaited<ReturnType<typeof startHost>>;

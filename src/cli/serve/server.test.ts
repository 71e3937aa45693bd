import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../../node/testing/scratch-folder.ts";
import { serveSite } from "./server.ts";

async function startServer() {
  const folder = scratchFolder({
    "site/index.html": "<p>page",
    "site/assets/a b.js": "code",
    "site-notes.txt": "private",
  });
  symlinkSync("../site-notes.txt", join(folder, "site/link.txt"));
  const server = await serveSite(join(folder, "site"), 0);
  onTestFinished(() => void server.close());
  const { address: host, port } = server.address();
  // `fetch` would tidy the path before sending it.
  async function request(path, options = {}) {
    const [response] = await once(get({ host, port, path, agent: false, ...options }), "response");
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  return { host, request };
}

test("serves the site on loopback", async () => {
  const { host, request } = await startServer();
  expect(host).toBe("127.0.0.1");
  expect(await request("/?from=link")).toMatchObject({ status: 200, body: "<p>page" });
  const { headers, body } = await request("/assets/a%20b.js");
  expect([headers["content-type"], body]).toEqual(["text/javascript; charset=utf-8", "code"]);
  const again = await request("/assets/a%20b.js", { headers: { "If-None-Match": headers.etag } });
  expect(again.status).toBe(304);
  expect((await request("/", { method: "POST" })).status).toBe(405);
});

test.each(["/../site-notes.txt", "/..%2fsite-notes.txt", "/link.txt", "/assets", "/%", "/%00"])(
  "does not serve %s",
  async (path) => {
    const { request } = await startServer();
    expect(await request(path)).toMatchObject({ status: 404, body: "Not found\n" });
  },
);

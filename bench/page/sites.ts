/** Builds and serves the site and its baseline. */
import { readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type InlineConfig } from "vite";
import { serveSite } from "../../src/cli/serve/server.ts";

export interface Site {
  readonly url: string;
  /** The paths that the server was asked for, the workers' included. */
  readonly requested: Set<string>;
  gzippedBytes(paths: Iterable<string>): number;
  close(): void;
}

export const BASELINE: InlineConfig = {
  configFile: false,
  root: "bench/page/baseline",
  worker: { format: "es" },
  build: { target: "es2022", reportCompressedSize: false },
};

export async function buildInto(outDir: string, config: InlineConfig = {}): Promise<void> {
  await build({ ...config, logLevel: "error", build: { ...config.build, outDir } });
}

export async function serve(folder: string): Promise<Site> {
  const server = await serveSite(folder, 0);
  const requested = new Set<string>();
  server.on("request", ({ url = "" }) => {
    if (url !== "/favicon.ico") requested.add(url === "/" ? "/index.html" : url);
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    requested,
    gzippedBytes: (paths) =>
      [...paths].reduce((sum, path) => sum + gzipSync(readFileSync(join(folder, path))).length, 0),
    close: () => void server.close().closeAllConnections(),
  };
}

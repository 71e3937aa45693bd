import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, type InlineConfig, mergeConfig } from "vite";

/** Builds a part of the page for Node, into a folder that lasts until `use` is done with it. */
export async function buildForNode<Result>(
  config: InlineConfig,
  use: (folder: string) => Promise<Result>,
): Promise<Result> {
  const outDir = await mkdtemp(join(tmpdir(), "enumsmith-build-"));
  const shared: InlineConfig = {
    configFile: false,
    publicDir: false,
    logLevel: "error",
    ssr: { noExternal: true },
    build: {
      outDir,
      rolldownOptions: {
        // These are large, so they stay where they are installed.
        external: ["typescript", "happy-dom"],
        output: { paths: (id) => (id.startsWith(".") ? id : import.meta.resolve(id)) },
      },
    },
  };
  try {
    await build(mergeConfig(shared, config));
    await writeFile(join(outDir, "package.json"), '{ "type": "module" }');
    return await use(outDir);
  } finally {
    await rm(outDir, { recursive: true, force: true });
  }
}

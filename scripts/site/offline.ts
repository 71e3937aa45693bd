/** Names the build after its content, and writes the service worker with the list of its files. */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Plugin, type ResolvedConfig, transformWithOxc } from "vite";
import type { Build } from "../../src/offline/service-worker.ts";

const SOURCE = "src/offline/service-worker.ts";

/** Seldom needed: other languages' reader, grammars and emitters, diagrams, the DOM's declarations, and the manual's picture. */
const ON_DEMAND =
  /\.wasm$|\/(reader-worker|emitter|kotlin|java|StateDiagram|state-diagrams)-|\/lib\.dom\.|\/playground-.*\.png$/;

/** The targets of these folders work offline before their first use. */
const STORED_EMITTERS = /\/6-emit\/(csharp|schema|typed|typescript)\//;

/** Names the chunks that only the other targets need, so that they can be told apart. */
export function workerChunkName({ moduleIds }: { readonly moduleIds: readonly string[] }): string {
  const emitting = moduleIds.filter((id) => id.includes("/6-emit/"));
  const isLate = emitting.length > 0 && !emitting.some((id) => STORED_EMITTERS.test(id));
  return `assets/${isLate ? "emitter" : "[name]"}-[hash].js`;
}

export function offline(): Plugin {
  let config: ResolvedConfig;
  return {
    name: "offline",
    apply: "build",
    configResolved: (resolved) => void (config = resolved),
    generateBundle: {
      order: "post",
      async handler(_options, bundle) {
        const page = bundle["index.html"];
        if (page?.type !== "asset") throw new Error("The build has no index.html.");
        const source = readFileSync(join(config.root, SOURCE), "utf8");
        const copied = readdirSync(config.publicDir);
        const names = [...Object.keys(bundle), ...copied].sort();

        // The names of the other files hold a hash of their content.
        const hash = createHash("sha256").update(names.join()).update(page.source).update(source);
        for (const name of copied) hash.update(readFileSync(join(config.publicDir, name)));
        const build: Build = {
          version: hash.digest("hex").slice(0, 16),
          files: names.filter((name) => !ON_DEMAND.test(name)),
          onDemand: names.filter((name) => ON_DEMAND.test(name)),
        };

        const meta = `<meta name="build" content="${build.version}" />`;
        page.source = String(page.source).replace("</head>", `  ${meta}\n  </head>`);
        const { code } = await transformWithOxc(source, SOURCE);
        // A classic script, which every browser takes for a service worker.
        const script = code.replace(/^export \{\};?$/m, "");
        this.emitFile({
          type: "asset",
          fileName: "service-worker.js",
          source: `const BUILD = ${JSON.stringify(build)};\n${script}`,
        });
      },
    },
  };
}

/** Bundles the command and the package's export. vite.config.ts builds the page. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { defineConfig, type Plugin } from "vite";
import { WASM_FILES } from "./src/node/wasm-files.ts";

/** Node scans a CommonJS module for its exports before an `import`, but not before a `require`. */
const requireTypeScript: Plugin = {
  name: "require-typescript",
  enforce: "pre",
  resolveId: (id) => (id === "typescript" ? "\0typescript" : undefined),
  load: (id) =>
    id === "\0typescript"
      ? `import { createRequire } from "node:module";
         export default createRequire(import.meta.url)("typescript");`
      : undefined,
};

/** The grammars' packages would bring native code, so the installed package has only these files. */
const copyGrammars: Plugin = {
  name: "copy-grammars",
  generateBundle() {
    for (const [name, file] of Object.entries(WASM_FILES)) {
      const source = readFileSync(createRequire(import.meta.url).resolve(file));
      this.emitFile({ type: "asset", fileName: `wasm/${name}.wasm`, source });
    }
  },
};

export default defineConfig({
  plugins: [requireTypeScript, copyGrammars],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: "node20.19",
    outDir: "dist/node",
    rolldownOptions: {
      input: { cli: "src/cli/main.ts", index: "src/node/index.ts" },
      // tree-sitter's loader has an `eval` for kinds of module that no grammar is.
      checks: { eval: false },
    },
  },
});

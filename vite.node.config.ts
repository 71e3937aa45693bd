/** Bundles the command and the package's export. vite.config.ts builds the page. */
import { defineConfig, type Plugin } from "vite";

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

export default defineConfig({
  plugins: [requireTypeScript],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20.19",
    outDir: "dist/node",
    rolldownOptions: { input: { cli: "src/cli/main.ts", index: "src/node/index.ts" } },
  },
});

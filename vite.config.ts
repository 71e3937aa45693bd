import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { firstPaint } from "./scripts/site/first-paint.ts";
import { offline, workerChunkName } from "./scripts/site/offline.ts";
import { securityPolicy } from "./scripts/site/security-policy.ts";
import { staticPages } from "./scripts/site/static-pages.ts";
import { trimMonaco } from "./scripts/site/trim-monaco.ts";
import { trimTypeScript } from "./scripts/site/trim-typescript.ts";

export default defineConfig({
  // Relative addresses let the site work on any static host, under any path.
  base: "./",
  plugins: [react(), trimMonaco(), firstPaint(), securityPolicy(), offline(), staticPages()],
  worker: {
    format: "es",
    plugins: () => [trimTypeScript()],
    // tree-sitter's loader has an `eval` for kinds of module that no grammar is.
    rolldownOptions: {
      checks: { eval: false, bundlerTimings: false },
      output: { chunkFileNames: workerChunkName },
    },
  },
  build: {
    outDir: "dist/site",
    target: "es2022",
    // The controls would move if their font came late, so it travels inside the style sheet.
    assetsInlineLimit: (file) => file.includes("inter-latin") || undefined,
    // Monaco is one large chunk by nature, and it loads after the page's frame is drawn.
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
    // `npm start` would greet a new user with a table of the plugins' times.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});

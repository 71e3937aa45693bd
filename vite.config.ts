import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the site work on any static host, under any path.
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  build: {
    outDir: "dist/site",
    target: "es2022",
    // Monaco is one large chunk by nature, and it loads after the page's frame is drawn.
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
  },
});

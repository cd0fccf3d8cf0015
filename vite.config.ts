import { defineConfig } from "vite";
import { BINARY } from "./common/site-names.ts";
import { listInputs } from "./scripts/notices/list-inputs.ts";

// This builds the page without any assessment. `leeway publish` makes a site of it. The mode
// "whole" is for a single-file site, which cannot load scripts on demand.
export default defineConfig(({ mode }) => ({
  root: "web",
  base: "./",
  publicDir: false,
  plugins: [listInputs()],
  worker: { plugins: () => [listInputs()] },
  build: {
    outDir: mode === "whole" ? "../build/whole-page" : "../build/page",
    emptyOutDir: true,
    target: "es2022",
    assetsInlineLimit: 0,
    modulePreload: false,
    rollupOptions: {
      output: {
        inlineDynamicImports: mode === "whole",
        assetFileNames: ({ names }) =>
          `assets/[name]-[hash][extname]${names[0]?.endsWith(".woff2") ? BINARY : ""}`,
      },
    },
  },
}));

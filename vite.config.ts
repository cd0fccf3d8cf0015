import { defineConfig } from "vite";

// This builds the page without any assessment. `leeway publish` makes a site of it. The mode
// "whole" is for a single-file site, which cannot load scripts on demand.
export default defineConfig(({ mode }) => ({
  root: "web",
  base: "./",
  publicDir: false,
  build: {
    outDir: mode === "whole" ? "../build/cli/whole-page" : "../build/cli/page",
    emptyOutDir: true,
    target: "es2022",
    assetsInlineLimit: 0,
    modulePreload: false,
    rollupOptions: { output: { inlineDynamicImports: mode === "whole" } },
  },
}));

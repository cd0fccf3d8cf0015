import { defineConfig } from "vite";

// This builds the page without any assessment. `leeway publish` makes a site of it.
export default defineConfig({
  root: "web",
  base: "./",
  publicDir: false,
  build: {
    outDir: "../build/cli/page",
    emptyOutDir: true,
    target: "es2022",
    assetsInlineLimit: 0,
    modulePreload: false,
  },
});

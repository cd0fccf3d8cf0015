import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin } from "vite";

const inputs = new Set<string>();

/** A Vite plugin that lists the files of which something is left in the page or its worker. */
export function listInputs(): Plugin {
  let root = "";
  return {
    name: "list-inputs",
    configResolved(config) {
      root = config.root;
    },
    generateBundle(_, bundle) {
      for (const output of Object.values(bundle)) {
        if (output.type === "asset") {
          for (const name of output.originalFileNames) inputs.add(resolve(root, name));
          continue;
        }
        for (const [id, { renderedLength }] of Object.entries(output.modules)) {
          if (renderedLength === 0) continue;
          inputs.add(id.startsWith("\0vite/") ? "node_modules/vite" : id.replace("\0", ""));
        }
      }
      writeFileSync("build/page-inputs.json", JSON.stringify([...inputs]));
    },
  };
}

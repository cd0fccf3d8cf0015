// Packs the two builds of the page into the kit from which every site is made (common/site.ts).

import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { pack } from "../wasm/archive.ts";

const kit: Record<string, Uint8Array> = {};
for (const build of ["page", "whole-page"]) {
  for (const folder of ["", "assets/"]) {
    for (const name of readdirSync(`build/${build}/${folder}`).sort()) {
      const path = `${build}/${folder}${name}`;
      if (statSync(`build/${path}`).isDirectory()) continue;
      const isRepeated = name.endsWith(".wasm") || (folder && `page/${folder}${name}` in kit);
      kit[path] = isRepeated ? new Uint8Array() : readFileSync(`build/${path}`);
    }
  }
}
writeFileSync("build/cli/kit.zip", pack(kit));

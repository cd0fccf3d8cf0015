// Copies the table of programs out of the module, so that help and hints need not load it.

import { readFileSync, writeFileSync } from "node:fs";
import createModule from "#workshop";

const wasmBinary = readFileSync("build/wasm/workshop.wasm");
const module = await createModule({ wasmBinary, locateFile: (name) => name });
writeFileSync("build/wasm/programs.mjs", `export default ${module.programs()};\n`);

// Copies the table of programs out of the module, so that help and hints need not load it.

import { readFileSync, writeFileSync } from "node:fs";
import createModule from "#module";

const wasmBinary = readFileSync("build/wasm/leeway.wasm");
const module = await createModule({ wasmBinary, locateFile: (name) => name });
writeFileSync("build/wasm/programs.mjs", `export default ${module.programs()};\n`);

// Writes the SAM-shaped example from which the shipped made-up haddock is imported.

import { writeFileSync } from "node:fs";
import { gzipSync } from "fflate";
import { samFile } from "./sam-fit.ts";

writeFileSync("examples/made-up-haddock.rds", gzipSync(samFile().bytes, { mtime: 0 }));

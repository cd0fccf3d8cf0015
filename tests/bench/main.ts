// npm run bench [-- PART...]. Ratios within one run are what count; docs/performance.md explains them.

import { cpus } from "node:os";
import {
  againstJavaScript,
  growthWithDraws,
  solveAgainstTable,
  tuningAgainstRule,
} from "./engine.ts";
import { effectiveDrawRates, gradientRates, growthWithYears } from "./fit.ts";
import { costOfOpening } from "./opening.ts";
import { growthWithRows, laplaceAgainstTmb } from "./samples.ts";
import { costOfStructure } from "./structure.ts";

const parts = {
  engine: againstJavaScript,
  structure: costOfStructure,
  solve: solveAgainstTable,
  tune: tuningAgainstRule,
  draws: growthWithDraws,
  gradient: gradientRates,
  years: growthWithYears,
  sampler: effectiveDrawRates,
  opening: costOfOpening,
  samples: growthWithRows,
  laplace: laplaceAgainstTmb,
  // Loaded last: Playwright slows the JavaScript baseline, which would flatter the ratios.
  first: async () => (await import("./page.ts")).firstView(),
  page: async () => (await import("./page.ts")).sliderToPaint(),
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
console.log(`${cpus()[0]?.model}, Node ${process.version}\n`);
for (const name of chosen) {
  if (!Object.hasOwn(parts, name)) throw new Error(`Choose from: ${Object.keys(parts).join(", ")}`);
  await parts[name]();
}

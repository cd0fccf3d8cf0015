// npm run bench [-- PART...]. Ratios within one run are what count; docs/performance.md explains them.

import { cpus } from "node:os";
import { againstJavaScript, growthWithDraws, solveAgainstTable } from "./engine.ts";
import { sliderToPaint } from "./page.ts";

const parts = {
  engine: againstJavaScript,
  solve: solveAgainstTable,
  draws: growthWithDraws,
  page: sliderToPaint,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
console.log(`${cpus()[0]?.model}, Node ${process.version}\n`);
for (const name of chosen) {
  if (!Object.hasOwn(parts, name)) throw new Error(`Choose from: ${Object.keys(parts).join(", ")}`);
  await parts[name]();
}

// npm run coverage [-- REPLICATES]. How often 95% intervals hold the truth of simulated stocks.

import { CASES, recovery } from "../helpers/coverage.ts";

const replicates = Number(process.argv[2] ?? 200);
for (const [method, count, options] of [
  ["the mode and the delta method", replicates, {}],
  ["NUTS", Math.ceil(replicates / 5), { draws: 400, thin: 1, warmup: 100 }],
]) {
  console.log(`\nBy ${method}, ${count} stocks each. Coverage, and (mean error in SDs):`);
  for (const name of Object.keys(CASES)) {
    const scores = Object.entries(recovery(name, count, options).scores);
    console.log(
      `  ${name}: ${scores.map(([key, { covered, bias }]) => `${key} ${(100 * covered).toFixed(0)}% (${bias.toFixed(2)})`).join(", ")}`,
    );
  }
}

import { dividedFiles, plainDividedProjection } from "../helpers/divided-stock.ts";
import { loadEngine } from "../helpers/engine.ts";
import { largestRelativeDifference, recruitmentFactors } from "../helpers/plain-projection.ts";
import { syntheticStock } from "../helpers/synthetic.ts";
import { ms, timeInTurn, times } from "./timing.ts";

export async function costOfStructure() {
  const engine = await loadEngine();
  const cases = {
    "Annual, one fleet": {},
    "Annual, eight fleets with shares of F": { fleets: 8 },
    "The same, with F as a mean over eight ages": { fleets: 8, measure: "mean_of_ages" },
    "Four seasons, eight fleets": { seasons: 4, fleets: 8 },
    "Four seasons, four areas with movement, eight fleets": { seasons: 4, areas: 4, fleets: 8 },
  };
  const catches = Array.from({ length: 22 }, (_, i) => 1000 * i);
  const plans = catches.map((tonnes) => ({ catch: [tonnes] }));
  const stocks = Object.values(cases).map((options) =>
    engine.open(dividedFiles(options), "divided"),
  );
  const taken = timeInTurn(
    stocks.map((stock) => () => stock.biomass(plans, 2031)),
    3,
  );
  console.log("22 catches × 1,000 draws × 10 years, by the stock's structure");
  console.table(
    Object.fromEntries(
      Object.entries(cases).map(([name, { seasons = 1, areas = 1 }], i) => [
        name,
        {
          time: ms(taken[i]),
          "÷ annual": times(taken[i] / taken[0]),
          "for each season and area": times(taken[i] / taken[0] / seasons / areas),
        },
      ]),
    ),
  );

  // A tenth of the draws, since JavaScript is slow.
  const options = { seasons: 4, areas: 4, fleets: 8, count: 100 };
  const model = syntheticStock({ draws: options.count });
  const [stock, factors] = [engine.open(dividedFiles(options), ""), recruitmentFactors(model, 10)];
  const jobs = [
    () => plainDividedProjection(options, model, catches, 10, factors),
    () => stock.biomass(plans, 2031),
  ];
  const [js, wasm] = timeInTurn(jobs, 3);
  const difference = largestRelativeDifference(jobs[0](), jobs[1]());
  if (!(difference < 1e-7)) process.exitCode = 1;
  console.log(
    `Four seasons and four areas, 100 draws: JavaScript ${ms(js)}, WASM ${ms(wasm)}, ${times(js / wasm)}; largest difference ${difference.toExponential(0)}\n`,
  );
}

import { loadEngine } from "../helpers/engine.ts";
import { syntheticStock } from "../helpers/synthetic.ts";
import { ms, timeInTurn, times } from "./timing.ts";

const many = (length, value) => Array.from({ length }, (_, i) => value(i));

/** The synthetic flounder's first draw, spread evenly over seasons, areas and fleets that hold shares of F. */
function filesOf({ seasons = 1, areas = 1, fleets = 1, measure = "summed" }) {
  const { ages, weight, maturity, sigma, draws } = syntheticStock({ draws: 1000 });
  const [{ M, N, selectivity, h }] = draws;
  const byGroup = (cells, factor = () => 1) =>
    many(2 * areas, (g) => many(ages, (a) => cells[(g % 2) * ages + a] * factor(g >> 1)));
  const moving = many(2 * areas, (g) =>
    many(areas, (to) => many(ages, () => (to === g >> 1 ? 0.9 : 0) + 0.1 / areas)),
  );
  const stock = {
    name: "Divided flounder",
    year: 2022,
    ages: [1, ages],
    sexes: ["female", "male"],
    fleets: many(fleets, (k) => `Fleet ${k + 1}`),
    seasons: many(seasons, () => 1 / seasons),
    areas: many(areas, (area) => `Area ${area + 1}`),
    groups: many(2 * areas, (g) => ({ sex: (g % 2) + 1, area: (g >> 1) + 1 })),
    removals: "baranov",
    recruitment: "beverton-holt",
    policy: { F_measure: { kind: measure, first_age: 5, last_age: 12 } },
    values: {
      h,
      sigma_R: sigma,
      M: many(2 * areas, (g) => M[g % 2]),
      N: byGroup(N, () => 1 / areas),
      weight: byGroup(weight),
      maturity: byGroup(maturity),
      recruit_share: many(2 * areas, () => 0.5 / areas),
      selectivity: many(fleets, (k) =>
        many(seasons, () => byGroup(selectivity[0], (area) => Number(area === k % areas))),
      ),
      F_share: many(fleets, () => many(seasons, () => 1 / fleets / seasons)),
      ...(areas > 1 && { movement: many(seasons, () => moving) }),
    },
  };
  const csv = `R0\n${draws.map(({ R0 }) => R0).join("\n")}\n`;
  return Object.entries({ "stock.json": JSON.stringify(stock), "draws.csv": csv }).map(
    ([path, text]) => ({ path, bytes: Buffer.from(text) }),
  );
}

export async function costOfStructure() {
  const engine = await loadEngine();
  const cases = {
    "Annual, one fleet": {},
    "Annual, eight fleets with shares of F": { fleets: 8 },
    "The same, with F as a mean over eight ages": { fleets: 8, measure: "mean_of_ages" },
    "Four seasons, eight fleets": { seasons: 4, fleets: 8 },
    "Four seasons, four areas with movement, eight fleets": { seasons: 4, areas: 4, fleets: 8 },
  };
  const plans = many(22, (i) => ({ catch: [1000 * i] }));
  const stocks = Object.values(cases).map((options) => engine.open(filesOf(options), "divided"));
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
}

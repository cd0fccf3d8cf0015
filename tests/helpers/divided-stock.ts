// A made-up stock in seasons and areas, and its projection in plain typed-array JavaScript, written
// from docs/equations.md: the benchmark's baseline, and an independent check on the module.

import { syntheticStock } from "./synthetic.ts";

const many = (length, value) => Array.from({ length }, (_, i) => value(i));

/** The synthetic flounder's first draw, spread evenly over seasons, areas and fleets that hold shares of F. */
export function dividedFiles({
  seasons = 1,
  areas = 1,
  fleets = 1,
  count = 1000,
  measure = "summed",
}) {
  const { ages, weight, maturity, sigma, draws } = syntheticStock({ draws: count });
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

/** One year at F: its catch and that's slope in F. The survivors are left in `work.N`. */
function fishYear(start, F, { seasons, M, v, weight, move }, work) {
  const { N, slope } = work;
  N.set(start);
  slope.fill(0);
  work.caught = 0;
  work.gain = 0;
  for (let season = 0; season < seasons; season++) {
    if (season > 0) move(N);
    if (season > 0) move(slope);
    let [caught, gain] = [0, 0];
    for (let c = 0; c < N.length; c++) {
      const Z = M[c] + F * v[c];
      const S = Math.exp(-Z);
      const g = (1 - S) / Z;
      const perFish = weight[c] * v[c];
      caught += F * perFish * N[c] * g;
      gain += perFish * (N[c] * g + F * (slope[c] * g + (N[c] * v[c] * (S - g)) / Z));
      slope[c] = (slope[c] - N[c] * v[c]) * S;
      N[c] *= S;
    }
    work.caught += caught;
    work.gain += gain;
  }
}

/** Spawning biomass by catch, then year, then draw, for the same options as `dividedFiles`. */
export function plainDividedProjection(options, stock, catches, years, factors) {
  const { seasons, areas, fleets } = options;
  const { ages, weight, maturity, draws } = stock;
  const [first] = draws;
  const size = 2 * ages;
  const byCell = (value) =>
    Float64Array.from({ length: size * areas }, (_, c) => value(c % size, Math.floor(c / size)));
  const fleetsIn = (area) => many(fleets, (k) => k % areas).filter((own) => own === area).length;
  const shares = Float64Array.from({ length: areas * areas * size }, (_, i) => {
    const route = Math.floor(i / size);
    return (route % (areas + 1) === 0 ? 0.9 : 0) + 0.1 / areas;
  });
  const before = new Float64Array(size * areas);
  const move = (fish) => {
    before.set(fish);
    fish.fill(0);
    for (let from = 0, i = 0; from < areas; from++) {
      for (let to = 0; to < areas; to++) {
        for (let c = 0; c < size; c++) fish[to * size + c] += before[from * size + c] * shares[i++];
      }
    }
  };
  const M = byCell((c) => first.M[c < ages ? 0 : 1] / seasons);
  const v = byCell((c, area) => (first.selectivity[0][c] * fleetsIn(area)) / fleets / seasons);
  const model = { seasons, M, v, weight: byCell((c) => weight[c]), move };
  const fecundity = byCell((c) => weight[c] * maturity[c]);
  const start = byCell((c) => first.N[c] / areas);
  const perRecruit = many(size, (c) => {
    const [rate, age] = [M[c] * seasons, c % ages];
    return (
      (fecundity[c] * Math.exp(-rate * age)) / (age === ages - 1 ? 1 - Math.exp(-rate) : 1) / 2
    );
  }).reduce((a, b) => a + b);

  const N = byCell(() => 0);
  const work = { N: byCell(() => 0), slope: byCell(() => 0), caught: 0.5, gain: 0.5 };
  const out = new Float64Array(catches.length * years * draws.length);
  const { h } = first;
  for (const [d, { R0 }] of draws.entries()) {
    for (const [k, tac] of catches.entries()) {
      N.set(start);
      for (let t = 0, F = 0; t < years; t++) {
        let B = 0;
        for (let c = 0; c < N.length; c++) B += N[c] * fecundity[c];
        out[(k * years + t) * draws.length + d] = B;
        for (let step = 0; step < 100; step++) {
          fishYear(N, F, model, work);
          const next = Math.min(Math.max(F + (tac - work.caught) / work.gain, F / 4), 5);
          if (Math.abs(next - F) < 1e-10) break;
          F = next;
        }
        if (t + 1 === years) break;
        const R = (4 * h * R0 * B) / ((1 - h) * R0 * perRecruit + (5 * h - 1) * B);
        for (let c = 0; c < N.length; c++) N[c] = c % ages === 0 ? 0 : work.N[c - 1];
        for (let c = ages - 1; c < N.length; c += ages) N[c] += work.N[c];
        move(N);
        for (let c = 0; c < N.length; c += ages)
          N[c] = (R * factors[d * years + t + 1]) / 2 / areas;
      }
    }
  }
  return out;
}

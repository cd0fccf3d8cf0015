// Simulates a plaice stock, apart from the core, as raw tables of fish, tows and landings.
// `npx tsx tests/helpers/raw-stock.ts examples` writes the tutorial's, and a made-up climate.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generator, logistic } from "./simulate.ts";

const sum = (list) => list.reduce((a, b) => a + b, 0);
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
export const table = (path, header, rows) => ({
  path,
  bytes: Buffer.from(`${[header, ...rows].join("\n")}\n`),
});

export const PLAICE = {
  years: [2005, 2024],
  ages: [1, 12],
  female: { M: 0.2, Linf: 50, k: 0.2, t0: -0.5, a50: 4 },
  male: { M: 0.25, Linf: 40, k: 0.27, t0: -0.5, a50: 3 },
  sigma: 0.08,
  log_a: -11.5,
  b: 3,
  q: 0.5,
  fisheryA50: 4,
};

/** Three bands of 40 by 60 km, each deeper than the last. The fish like the middle one. */
const STRATA = { shallow: 0.8, middle: 1.7, deep: 0.5 };
const AREA = 40 * 60;

const CELLS = ["female", "male"].flatMap((sex) =>
  range(...PLAICE.ages).map((age) => {
    const { Linf, k, t0, a50, M } = PLAICE[sex];
    const length = Linf * (1 - Math.exp(-k * (age - t0)));
    const weight = Math.exp(PLAICE.log_a) * length ** PLAICE.b;
    return { sex, age, M, length, weight, mature: logistic(a50, 1.5)(age) };
  }),
);

function fishFrom(abundance, random) {
  let left = random.uniform() * sum(abundance);
  const cell = CELLS.find((_, c) => {
    left -= abundance[c];
    return left <= 0;
  });
  const length = cell.length * Math.exp(PLAICE.sigma * random.normal() - PLAICE.sigma ** 2 / 2);
  const weight = Math.exp(PLAICE.log_a + 0.08 * random.normal()) * length ** PLAICE.b;
  const stage = random.uniform() < cell.mature ? 4 : 1;
  return [cell.sex, cell.age, length.toFixed(1), weight.toPrecision(3), stage];
}

/** `seen` is the thousands of fish in each cell that the survey's gear would take. */
function survey(year, seen, effort, random, tables) {
  const tonnes = sum(seen.map((n, c) => n * CELLS[c].weight));
  for (const [band, [stratum, liking]] of Object.entries(STRATA).entries()) {
    for (let i = 0; i < 10 * effort; i++) {
      const [x, y] = [40 * (band + random.uniform()), 60 * random.uniform()];
      const density = (tonnes / (3 * AREA)) * liking * (1 + 0.7 * Math.cos((Math.PI * y) / 60));
      const swept = 0.08 + 0.04 * random.uniform();
      // A tenth of the tows find nothing, and the rest are gamma with a shape of 2.
      const luck =
        random.uniform() < 0.1 ? 0 : -Math.log(random.uniform() * random.uniform()) / 1.8;
      const tow = tables.tows.length + 1;
      const place = [x.toFixed(1), y.toFixed(1), Math.round(30 + 1.5 * x)];
      const caught = (1000 * density * swept * luck).toFixed(1);
      tables.tows.push([year, tow, stratum, ...place, swept.toFixed(3), caught]);
      for (let fish = 0; fish < 12 && luck > 0 && i % 2 === 0; fish++)
        tables.fish.push([year, tow, stratum, ...fishFrom(seen, random)]);
    }
  }
}

function fishery(year, caught, effort, random, tables) {
  const tonnes = sum(caught.map((n, c) => n * CELLS[c].weight));
  for (const [i, share] of [0.35, 0.15, 0.2, 0.3].entries())
    tables.landings.push([year, i + 1, (tonnes * share).toFixed(1)]);
  for (let month = 0; month < 12 * effort; month++) {
    const trip = [
      year,
      (month % 12) + 1,
      `${year}-${month + 1}`,
      Math.round(500 + 2000 * random.uniform()),
    ];
    for (let fish = 0; fish < 14; fish++)
      tables.port.push([...trip, ...fishFrom(caught, random).slice(0, 3)]);
  }
}

export const PLAICE_MODEL = {
  name: "Simulated plaice",
  years: PLAICE.years,
  ages: PLAICE.ages,
  sexes: 2,
  fleets: { Trawl: { selectivity: { form: "logistic" } } },
  surveys: { Survey: { selectivity: { form: "logistic" }, timing: 0 } },
  parameters: {
    M_female: { fixed: 0.2 },
    M_male: { fixed: 0.25 },
    h: { fixed: 0.8 },
    sigma_R: { fixed: 0.5 },
  },
};

const OF_SURVEY = { tows: "survey-tows.csv", strata: "strata.csv" };
export const PLAICE_RECIPE = {
  biology: { fish: "survey-fish.csv" },
  catch: { Trawl: { catches: "landings.csv" } },
  indices: { Survey: OF_SURVEY },
  ages: {
    Trawl: { fish: "port-samples.csv", catches: "landings.csv" },
    Survey: { fish: "survey-fish.csv", ...OF_SURVEY },
  },
};

/** `effort` multiplies the tows and the trips. The truth is in tonnes, by year. */
export function rawStock(seed, { effort = 1, model = PLAICE_MODEL, recipe = PLAICE_RECIPE } = {}) {
  const random = generator(seed);
  const recruits = () => 20_000 * Math.exp(0.5 * random.normal() - 0.125);
  const oldest = PLAICE.ages[1];
  const cohorts = range(1, oldest).map(recruits);
  let N = CELLS.map(
    ({ age, M }) =>
      (cohorts[age - 1] * Math.exp(-M * (age - 1))) / (age === oldest ? 1 - Math.exp(-M) : 1),
  );
  const tables = { tows: [], fish: [], landings: [], port: [] };
  const truth = { B: [], surveyed: [] };
  for (const [t, year] of range(...PLAICE.years).entries()) {
    const F = 0.08 + 0.4 * Math.sin((0.8 * Math.PI * t) / 20) ** 2;
    const fishing = CELLS.map(({ age }) => F * logistic(PLAICE.fisheryA50, 1.5)(age));
    const S = CELLS.map(({ M }, c) => Math.exp(-M - fishing[c]));
    const seen = CELLS.map(({ age }, c) => PLAICE.q * N[c] * logistic(2, 2)(age));
    truth.B.push(
      sum(CELLS.map(({ sex, weight, mature }, c) => (sex === "female") * N[c] * weight * mature)),
    );
    truth.surveyed.push(sum(seen.map((n, c) => n * CELLS[c].weight)));
    survey(year, seen, effort, random, tables);
    const caught = CELLS.map(({ M }, c) => (N[c] * (1 - S[c]) * fishing[c]) / (M + fishing[c]));
    fishery(year, caught, effort, random, tables);
    const young = recruits();
    N = CELLS.map(({ age }, c) =>
      age === 1 ? young : N[c - 1] * S[c - 1] + (age === oldest) * N[c] * S[c],
    );
  }
  const json = (path, value) => table(path, JSON.stringify(value, null, 2), []);
  const files = [
    json("model.json", model),
    json("prepare.json", recipe),
    table("survey-tows.csv", "year,tow,stratum,x_km,y_km,depth_m,swept_km2,catch_kg", tables.tows),
    table("survey-fish.csv", "year,tow,stratum,sex,age,length_cm,weight_kg,maturity", tables.fish),
    table(
      "strata.csv",
      "stratum,area_km2",
      Object.keys(STRATA).map((name) => [name, AREA]),
    ),
    table("landings.csv", "year,quarter,catch_t", tables.landings),
    table("port-samples.csv", "year,month,trip,catch_kg,sex,age,length_cm", tables.port),
  ];
  return { files, truth };
}

/** A fishery's tows, whose true catch rate in tonnes an hour is `rates`, by year from 2015. */
export function commercialTows(seed, count, rates = [0.2, 0.3, 0.15, 0.25]) {
  const random = generator(seed);
  const skill = range(1, 12).map(() => 0.3 * random.normal());
  const rows = range(0, count - 1).map((i) => {
    const t = i % rates.length;
    // The fleet moves to the richer depth as the years go by, which the raw rate mistakes for fish.
    const isDeep = random.uniform() < 0.1 + 0.2 * t;
    const [vessel, hours] = [Math.floor(12 * random.uniform()), 1 + 2 * random.uniform()];
    const mean = 1000 * rates[t] * Math.exp(skill[vessel]) * (isDeep ? 3 : 1);
    // Tweedie with a power of 1.5 and a dispersion of 10: a Poisson number of exponential lumps.
    const lumps = Math.sqrt(mean) / 5;
    let rate = 0;
    const wait = () => -Math.log(random.uniform());
    for (let time = wait(); time < lumps; time += wait()) rate += (mean / lumps) * wait();
    return [2015 + t, `V${vessel}`, isDeep ? 210 : 110, 60 * hours, rate * hours];
  });
  return table("tows.csv", "year,vessel,depth_m,minutes,catch_kg", rows);
}

function madeUpClimate() {
  const random = generator(7);
  let warmth = 0;
  const rows = range(1935, 2026).map((year) => {
    warmth = 0.5 * warmth + random.normal();
    return [year, warmth.toFixed(2), random.normal().toFixed(2)];
  });
  return table("made-up-climate.csv", "year,warmth,upwelling", rows);
}

if (process.argv[1]?.endsWith("raw-stock.ts")) {
  const folder = join(process.argv[2], "raw-stock");
  mkdirSync(folder, { recursive: true });
  for (const { path, bytes } of rawStock(1).files) writeFileSync(join(folder, path), bytes);
  const { path, bytes } = madeUpClimate();
  writeFileSync(join(process.argv[2], path), bytes);
}

// Simulates a stock and its data, apart from the core, as the files of Leeway's model format.
// `npx tsx tests/helpers/simulate.ts FOLDER` writes the tutorial's stock.

import { writeFileSync } from "node:fs";
import { join } from "node:path";

const sum = (list) => list.reduce((a, b) => a + b, 0);
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const shares = (list) => list.map((x) => x / sum(list));
export const logistic = (a50, slope) => (age) => 1 / (1 + Math.exp(-slope * (age - a50)));

/** L'Ecuyer's multiplier in a Lehmer generator. */
export function generator(seed) {
  let state = 12345 + 7919 * seed;
  const uniform = () => {
    state = (state * 40692) % 2147483399;
    return state / 2147483399;
  };
  for (let i = 0; i < 20; i++) uniform();
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal };
}

export const TUTORIAL = {
  years: [1995, 2024],
  ages: [1, 10],
  M: 0.25,
  R0: 20_000,
  h: 0.75,
  sigma: 0.5,
  rho: 0,
  /** The age at which a fish would weigh nothing, and that at which half are mature. */
  t0: 0,
  matureAt: 4,
  /** Years with no fishing. */
  closed: [],
  removals: "baranov",
  catchSd: 0.05,
  q: 0.6,
  cv: 0.2,
  /** Of the index's errors from one year to the next. */
  correlation: 0,
  indexErrors: "lognormal",
  sampleSize: 150,
  /** Above 0, ages have multivariate-logistic errors of this SD, and are not multinomial. */
  ageSd: 0,
  /** The chance of reading an age one year out, each way. */
  misread: 0,
  /** Each takes the generator, and gives selectivity by age and year. */
  fishery: () => logistic(4, 1.5),
  survey: () => logistic(2, 2),
  model: {
    name: "Simulated cod",
    fleets: { Trawl: { selectivity: { form: "logistic" } } },
    surveys: { Survey: { selectivity: { form: "logistic" }, timing: 0.5 } },
    parameters: {
      M: { estimate: true, prior: { family: "lognormal", log_mean: -1.4, log_sd: 0.2 } },
      h: { fixed: 0.75 },
      sigma_R: { fixed: 0.5 },
    },
  },
};

function sampleAges(expected, s, random) {
  const last = expected.length - 1;
  const read = expected.map(
    (x, a) => x + s.misread * ((expected[a - 1] ?? x) + (a < last ? expected[a + 1] : x) - 2 * x),
  );
  if (s.ageSd > 0) return shares(read.map((x) => x * Math.exp(s.ageSd * random.normal())));
  const counts = read.map(() => 0);
  for (let fish = 0; fish < s.sampleSize; fish++) {
    let left = random.uniform() * sum(read);
    const age = read.findIndex((x) => {
      left -= x;
      return left <= 0;
    });
    counts[age < 0 ? last : age]++;
  }
  return shares(counts);
}

export function simulate(seed, changes = {}) {
  const s = { ...TUTORIAL, ...changes };
  const random = generator(seed);
  const [years, ages] = [range(...s.years), range(...s.ages)];
  const weight = ages.map((age) =>
    Number((4 * (1 - Math.exp(-0.25 * (age - s.t0))) ** 3).toFixed(3)),
  );
  const maturity = ages.map((age) => Number(logistic(s.matureAt, 1.8)(age).toFixed(3)));
  const [fishery, survey] = [s.fishery(random), s.survey(random)];
  const spawners = (N) => sum(N.map((n, a) => n * weight[a] * maturity[a]));
  const unfished = ages.map(
    (_, a) => Math.exp(-s.M * a) / (a === ages.length - 1 ? 1 - Math.exp(-s.M) : 1),
  );
  const B0 = s.R0 * spawners(unfished);
  const curve = (B) =>
    B === undefined || s.h === undefined
      ? s.R0
      : (4 * s.h * s.R0 * B) / ((1 - s.h) * B0 + (5 * s.h - 1) * B);
  const spread = s.sigma / Math.sqrt(1 - s.rho ** 2);
  let deviation = spread * random.normal();
  const luck = () => {
    deviation = s.rho * deviation + s.sigma * random.normal();
    return Math.exp(deviation - spread ** 2 / 2);
  };
  const older = (N, S) =>
    N.map((n, a) => (N[a - 1] ?? 0) * (S[a - 1] ?? 0) + (a === N.length - 1 ? n * S[a] : 0));

  let N = [...unfished]
    .reverse()
    .map((l) => l * s.R0 * luck())
    .reverse();
  let replay = N;
  const truth = { B0, B: [], dynamicB0: [] };
  const tables = { catch: [], indices: [], ages: [], covariances: [] };
  let error = random.normal();
  for (const [t, year] of years.entries()) {
    if (t > 0) {
      const factor = luck();
      // Recruits of age 0 come from their own year's spawners, which they are among.
      for (let step = 0; step < (ages[0] === 0 ? 100 : 1); step++) {
        N[0] = factor * curve(ages[0] === 0 ? spawners(N) : truth.B[t - ages[0]]);
        replay[0] = factor * curve(ages[0] === 0 ? spawners(replay) : truth.dynamicB0[t - ages[0]]);
      }
    }
    truth.B.push(spawners(N));
    truth.dynamicB0.push(spawners(replay));
    const effort = 0.05 + 0.45 * Math.sin((0.85 * Math.PI * t) / years.length) ** 2;
    const F = s.closed.includes(year) ? 0 : effort;
    const u = 1 - Math.exp(-F);
    const v = ages.map((age) => fishery(age, year));
    const S = v.map((x) =>
      s.removals === "baranov" ? Math.exp(-s.M - F * x) : Math.exp(-s.M) * (1 - u * x),
    );
    const caught = N.map((n, a) =>
      s.removals === "baranov"
        ? (n * F * v[a] * (1 - S[a])) / (s.M + F * v[a])
        : n * u * v[a] * (s.removals === "midyear" ? Math.exp(-s.M / 2) : 1),
    );
    const halfway = (a) =>
      ({
        baranov: Math.sqrt(S[a]),
        midyear: Math.exp(-s.M / 2) * (1 - (u * v[a]) / 2),
        "start-of-year": 1 - u / 2,
      })[s.removals];
    const seen = N.map((n, a) => n * halfway(a) * survey(ages[a], year));
    const landed = sum(caught.map((n, a) => n * weight[a]));
    tables.catch.push([
      year,
      "Trawl",
      (landed * Math.exp(s.removals === "baranov" ? s.catchSd * random.normal() : 0)).toFixed(1),
    ]);

    error = s.correlation * error + Math.sqrt(1 - s.correlation ** 2) * random.normal();
    const expected = s.q * sum(seen.map((n, a) => n * weight[a]));
    const logSd = Math.sqrt(Math.log(1 + s.cv ** 2));
    const index =
      expected * (s.indexErrors === "normal" ? 1 + s.cv * error : Math.exp(logSd * error));
    const hasCv = s.correlation === 0 && !s.model.variance_ratio;
    const cv = s.indexErrors === "normal" ? ((s.cv * expected) / index).toFixed(5) : s.cv;
    tables.indices.push([year, "Survey", index.toFixed(1), hasCv ? cv : ""]);
    for (const other of s.correlation === 0 ? [] : range(years[0], year)) {
      tables.covariances.push([
        "Survey",
        year,
        other,
        logSd ** 2 * s.correlation ** (year - other),
      ]);
    }
    const catchAges = s.removals === "midyear" ? N.map((n, a) => n * v[a] * halfway(a)) : caught;
    for (const [series, abundance] of [
      ...(F === 0 ? [] : [["Trawl", catchAges]]),
      ...(s.model.surveys.Survey.selectivity.same_as ? [] : [["Survey", seen]]),
    ]) {
      for (const [a, p] of sampleAges(abundance, s, random).entries())
        tables.ages.push([year, series, ages[a], p.toFixed(5), s.sampleSize]);
    }
    N = older(N, S);
    replay = older(
      replay,
      S.map(() => Math.exp(-s.M)),
    );
  }

  const csv = (header, rows) => `${[header, ...rows].join("\n")}\n`;
  const { name, ...model } = s.model;
  const texts = {
    "model.json": `${JSON.stringify({ name, years: s.years, ages: s.ages, maturity, ...model }, null, 2)}\n`,
    "catch.csv": csv("year,fleet,catch", tables.catch),
    "weights.csv": csv(
      "age,weight",
      ages.map((age, a) => [age, weight[a]]),
    ),
    "indices.csv": csv("year,series,value,cv", tables.indices),
    "ages.csv": csv("year,series,age,proportion,sample_size", tables.ages),
    ...(s.correlation === 0
      ? {}
      : { "covariances.csv": csv("series,year,other_year,covariance", tables.covariances) }),
  };
  return {
    files: Object.entries(texts).map(([path, text]) => ({ path, bytes: Buffer.from(text) })),
    truth,
  };
}

if (process.argv[1]?.endsWith("simulate.ts")) {
  for (const { path, bytes } of simulate(1).files)
    writeFileSync(join(process.argv[2], path), bytes);
}

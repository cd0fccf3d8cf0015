// A made-up AGEPRO run, projected here apart from the core: four years, ages 1 to 3, two fleets that
// discard alike, two years at an F and then two of quotas. As it starts, nothing in it is random.

const YEARS = [2020, 2021, 2022, 2023];
const AGES = [0, 1, 2];
const DRAWS = [
  [9, 5, 4],
  [10, 6, 3],
  [12, 7, 5],
]; // millions
const ADJUSTMENT = [0.8, 0.9, 1];
const JANUARY = [0.2, 0.7, 1.5];
const SPAWNING = YEARS.map((_, t) => JANUARY.map((w) => w * (1.1 + 0.05 * t)));
const MID_YEAR = [0.3, 0.9, 1.8];
const LANDED = [
  [0.4, 1, 2],
  [0.5, 1.2, 2.2],
];
const DISCARDED = [0.6, 0.2, 0];
const M = [0.4, 0.3, 0.2];
const MATURE = [0.1, 0.6, 1];
/** By fleet and year. The largest is not 1, so AGEPRO rescales it. */
const SELECTED = [YEARS.map((_, t) => [0.1 + 0.05 * t, 0.5, 0.8]), YEARS.map(() => [0.6, 1, 0.4])];
const BEFORE_SPAWNING = { F: [0.1, 0.2, 0.3, 0.3], M: [0.5, 0.5, 0.4, 0.4] };
const RECRUITS = [8000, 11000, 7000, 9000]; // thousands
const HARVEST = [
  [0.2, 0.1, 900, 300],
  [0.1, 0.3, 600, 700],
];
const NO_NOISE = [0, 0, 0];

const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Each year's B, dead catch, landings and F, from thousands at age. Its quotas are of landings. */
function project(first) {
  let N = first;
  return YEARS.map((_, t) => {
    const selected = SELECTED.map((years) => years[t].map((s) => s / Math.max(...years[t])));
    const F_at = (F, a) => sum(F.map((f, g) => f * selected[g][a]));
    const weigh = (F, g, weight) =>
      sum(
        AGES.map((a) => {
          const Z = M[a] + F_at(F, a);
          return (N[a] * F[g] * selected[g][a] * (1 - Math.exp(-Z)) * weight(a)) / Z;
        }),
      );
    const landed = (F, g) => weigh(F, g, (a) => (1 - DISCARDED[a]) * LANDED[g][a]);
    let F = HARVEST.map((levels) => (t < 2 ? levels[t] : 0.1));
    for (let i = 0; t >= 2 && i < 100; i++) F = F.map((f, g) => (f * HARVEST[g][t]) / landed(F, g));
    const survival = (a) => BEFORE_SPAWNING.F[t] * F_at(F, a) + BEFORE_SPAWNING.M[t] * M[a];
    const B = sum(AGES.map((a) => N[a] * MATURE[a] * SPAWNING[t][a] * Math.exp(-survival(a))));
    const landings = landed(F, 0) + landed(F, 1);
    const discards = sum([0, 1].map((g) => weigh(F, g, (a) => DISCARDED[a] * MID_YEAR[a])));
    const left = AGES.map((a) => N[a] * Math.exp(-M[a] - F_at(F, a)));
    N = [RECRUITS[t], left[0], left[1] + left[2]];
    return { B, catch: landings + discards, landings, discards, F: sum(F) };
  });
}

/** A list of numbers is one line. */
const linesOf = (rows) => rows.map((row) => (Array.isArray(row) ? row.join("  ") : row));
const textFile = (path, rows) => ({
  path,
  bytes: Buffer.from(`${linesOf(rows).join("\r\n")}\r\n`),
});

const SECTIONS = {
  CASEID: ["Made-up hake"],
  GENERAL: ["2020 2023 1 3 1 2 1 1 77"],
  BOOTSTRAP: ["3 1000000", "C:\\Runs\\Hake 2020\\HAKE.bsn"],
  STOCK_WEIGHT: ["0 0", JANUARY, NO_NOISE],
  SSB_WEIGHT: ["0 1", ...SPAWNING, NO_NOISE],
  MEAN_WEIGHT: ["0 0", MID_YEAR, NO_NOISE],
  CATCH_WEIGHT: ["0 0", ...LANDED, NO_NOISE, NO_NOISE],
  DISC_WEIGHT: ["-3 0"],
  NATMORT: ["0 0", M, NO_NOISE],
  BIOLOGICAL: ["1", BEFORE_SPAWNING.F, BEFORE_SPAWNING.M],
  MATURITY: ["0 0", MATURE, NO_NOISE],
  FISHERY: ["0 1", ...SELECTED.flat(), NO_NOISE, NO_NOISE],
  DISCARD: ["0 0", DISCARDED, DISCARDED, NO_NOISE, NO_NOISE],
  RECRUIT: ["1000 1000 50", "20", "1", "1", "1", "1", "4", RECRUITS],
  HARVEST: ["0 0 1 1", ...HARVEST],
  RETROADJUST: [ADJUSTMENT],
  REFPOINT: ["9000 0 0 0.35"],
  OPTIONS: ["1 0 0"],
};

function outputFile(medians) {
  const table = (name, key, unit) => [
    `${name} Distribution`,
    "",
    "Year 1% 5% 10% 25% 50% 75% 90% 95% 99%",
    ...medians.map((year, t) => [YEARS[t], ...Array(9).fill((year[key] / unit).toFixed(4))]),
  ];
  return textFile("hake.out", [
    "AGEPRO VERSION 4.2",
    "",
    "Made-up hake",
    "Spawning Stock Biomass  x       1000 MT",
    ...table("Spawning Stock Biomass", "B", 1000),
    "Combined Catch Biomass  x       1000 MT",
    ...table("Combined Catch", "catch", 1000),
    "Landings  x       1000 MT",
    ...table("Landings", "landings", 1000),
    ...table("Total Fishing Mortality", "F", 1),
  ]);
}

/** `changes` replaces sections' lines, or with null removes them. The output ignores them. */
export function ageproRun(changes = {}) {
  const futures = DRAWS.map((draw) => project(draw.map((n, a) => 1000 * n * ADJUSTMENT[a])));
  const median = (t, key) => futures.map((years) => years[t][key]).sort((a, b) => a - b)[1];
  const medians = futures[0].map((year, t) =>
    Object.fromEntries(Object.keys(year).map((key) => [key, median(t, key)])),
  );
  const sections = Object.entries({ ...SECTIONS, ...changes });
  const input = sections.flatMap(([keyword, rows]) => (rows ? [`[${keyword}]`, ...rows] : []));
  const files = [
    textFile("hake.INP", ["AGEPRO VERSION 4.0", ...input]),
    textFile("hake.BSN", DRAWS),
  ];
  return { files: [...files, outputFile(medians)], medians };
}

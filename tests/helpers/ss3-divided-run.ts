// A made-up Stock Synthesis 3.30 run with its forecast worked out here, apart from the core: one
// sex, two seasons, two areas with movement, two settlements, a fleet in each area and discards.
// Spawning is in April, so the January settlers are the year before's. It has a Hessian, F is the
// mean of ages 2 and 3, the first forecast catch is fixed, and a 40-10 rule follows.

import { file } from "./ss3-run.ts";

const AGES = [0, 1, 2, 3, 4, 5];
const YEARS = [2017, 2018, 2019, 2020, 2021, 2022, 2023];
const FIRST = 2021;
const BOTH = [0, 1];
const LENGTHS = [0.4, 0.6];
const [M, R0, SPAWN_TIME] = [0.3, 4000, 0.25];
/** By code: the parameters after R0, and recruits at B / B0 = x, as Stock Synthesis defines them. */
const CURVES = {
  2: [{ SR_Ricker_beta: 1.5 }, (x) => R0 * x * Math.exp(1.5 * (1 - x))],
  3: [{ SR_BH_steep: 0.75 }, (x) => (3 * R0 * x) / (0.25 + 2.75 * x)],
  6: [{ SR_BH_flat_steep: 0.6 }, (x) => (2.4 * R0 * Math.min(x, 1)) / (0.4 + 2 * Math.min(x, 1))],
  7: [
    { SR_surv_zfrac: 0.6, SR_surv_Beta: 2 },
    (x, B0) => x * B0 * Math.exp(Math.log(B0 / R0) * (0.6 * (1 - x ** 2) - 1)),
  ],
  9: [
    { SR_RkrPower_steep: 1.2, SR_RkrPower_gamma: 1.7 },
    (x) => R0 * x * Math.exp(Math.log(6) * (Math.max(1 - x, 0) / 0.8) ** 1.7),
  ],
};
/** By morph: the first settles in January, and the second 0.1 years into the second season. */
const SETTLEMENT = [
  { month: 1, season: 0, time: 0, delay: 1, shares: [0.3, 0.1] },
  { month: 7, season: 1, time: 0.1, delay: 0, shares: [0.2, 0.4] },
];
const FECUNDITY = [0, 0.1, 0.6, 1.2, 1.8, 2.2];
const SELECTIVITY = [
  [0.05, 0.4, 0.9, 1, 1, 1],
  [0, 0.1, 0.4, 0.9, 1, 0.7],
];
const KEPT = [0, 0.5, 1, 1, 1, 1];
/** The share that leaves each area at the end of the first season. */
const LEAVING = [0.2, 0.05];
/** F by fleet and season at the full rate, and the share of it in each year before the rule. */
const FULL_F = [
  [0.3, 0.1],
  [0.05, 0.2],
];
const EFFORT = { 2017: 3, 2018: 4, 2019: 4, 2020: 3, 2021: 0.5 };
const [UPPER, LOWER, BUFFER] = [0.8, 0.1, 0.9];

const sum = (list) => list.flat(3).reduce((a, b) => a + b, 0);
const weightOf = (season, morph) =>
  AGES.map((a) => 0.1 + 0.4 * (a + 0.4 * season - 0.3 * morph + 0.3));
const each = (value) =>
  BOTH.map((area) => BOTH.map((morph) => AGES.map((a) => value(area, morph, a))));

/** One year from N[area][morph][age]; `recruitsOf(B)` gives this year's, and `earlier` are last year's. */
function live(start, effort, earlier, recruitsOf) {
  const year = { N: [], dead: [[], []], landed: [[], []], B: [0, 0], R: 0 };
  let N = start;
  for (const s of BOTH) {
    const { season, time, delay, shares } = SETTLEMENT[s];
    const settling = (delay ? earlier : year.R) * Math.exp(M * time);
    N = each((k, m, a) => N[k][m][a] + (m === season && a === 0 ? settling * shares[k] : 0));
    year.N.push(N);
    const F = (k, a) => effort * FULL_F[k][s] * SELECTIVITY[k][a];
    const surviving = (t) => each((k, m, a) => N[k][m][a] * Math.exp(-(M + F(k, a)) * t));
    if (s === 0) {
      year.B = surviving(SPAWN_TIME).map((area) =>
        sum(area.map((n) => n.map((x, a) => x * FECUNDITY[a]))),
      );
      year.R = recruitsOf(sum(year.B));
    }
    const left = surviving(LENGTHS[s]);
    const tonnes = each(
      (k, m, a) => ((N[k][m][a] - left[k][m][a]) * F(k, a) * weightOf(s, m)[a]) / (M + F(k, a)),
    );
    for (const k of BOTH) {
      year.dead[k].push(sum(tonnes[k]));
      year.landed[k].push(sum(tonnes[k].map((n) => n.map((x, a) => x * KEPT[a]))));
    }
    N =
      s === 0
        ? each((k, m, a) => left[k][m][a] * (1 - LEAVING[k]) + left[1 - k][m][a] * LEAVING[1 - k])
        : left;
  }
  const atAge = (fish, a) => sum(fish.map((area) => area.map((n) => n[a])));
  year.F = sum([2, 3].map((a) => Math.log(atAge(start, a) / atAge(N, a)) - M)) / 2;
  year.next = each((k, m, a) => (a === 0 ? 0 : N[k][m][a - 1] + (a === 5 ? N[k][m][5] : 0)));
  return year;
}

function history(code) {
  let year = { next: each(() => 0), R: R0 };
  for (let t = 0; t < 150; t++) year = live(year.next, 0, R0, () => R0);
  const virgin = year;
  const B0 = sum(virgin.B);
  const curve = (B) => CURVES[code][1](B / B0, B0);
  const years = YEARS.map((when) => {
    const before = year;
    const fished = (effort) => live(before.next, effort, before.R, curve);
    // The rule looks at B before that year's fishing.
    const d = sum(fished(0).B) / B0;
    const effort =
      EFFORT[when] ?? BUFFER * Math.min((UPPER / d) * ((d - LOWER) / (UPPER - LOWER)), 1);
    year = { ...fished(effort), year: when, effort };
    return year;
  });
  return { virgin, B0, years, code };
}

/** [label, value, CV], in the report's order. */
function derivedOf({ B0, years }) {
  return [
    ["SSB_Virgin", B0, 0.1],
    ["SSB_Initial", B0, 0.1],
    ...years.map(({ year, B }) => [`SSB_${year}`, sum(B), 0.25]),
    ["Recr_Virgin", R0, 0.1],
    ["Recr_Initial", R0, 0.1],
    ...years.map(({ year, R }) => [`Recr_${year}`, R, 0.4]),
    ...years.map(({ year, F }) => [`F_${year}`, F, 0.3]),
    ...years.map(({ year, B }) => [`Bratio_${year}`, sum(B) / B0, 0.2]),
    ...Object.entries({
      SSB_unfished: 0.9 * B0,
      SSB_Btgt: 0.36 * B0,
      SSB_SPR: 0.33 * B0,
      annF_SPR: 0.14,
      SSB_MSY: 0.33 * B0,
      annF_MSY: 0.14,
      Dead_Catch_MSY: 900,
    }).map((entry) => [...entry, 0.1]),
  ];
}

function reportOf(run, derived) {
  const eachOf = (row) => BOTH.flatMap((i) => BOTH.flatMap((j) => row(i, j)));
  const seriesRow = (area, s, era, year, { B, dead, landed, effort = 0, N }) => [
    [area + 1, year, era, s + 1, s === 0 ? B[area] : "_", N[s][area][s][0]],
    BOTH.map((k) => (k === area ? [dead[k][s], landed[k][s], effort * FULL_F[k][s]] : [0, 0, 0])),
  ];
  const factor = (name, values) =>
    BOTH.flatMap((k) =>
      eachOf((s, m) => [[name, k + 1, FIRST, s + 1, 1, m + 1, "x", values(k, s, m)]]),
    );
  const deadWeight = (k, s, m) => SELECTIVITY[k].map((v, a) => v * weightOf(s, m)[a]);
  return [
    "#V3.30.22.00;_safe",
    "Data_File: data.ss",
    "DEFINITIONS report:1",
    ["Season_Durations:", LENGTHS],
    ["Spawn_timing_in_season:", SPAWN_TIME],
    "PARAMETERS report:5\nNum Label Value",
    [1, "SR_LN(R0)", Math.log(R0)],
    ...Object.entries({ ...CURVES[run.code][0], SR_sigmaR: 0.5 }).map((row, i) => [i + 2, row]),
    "DERIVED_QUANTITIES report:6",
    "F_report_basis: _abs_F;_with_F=Z-M;_for_ages_unweighted_2_3",
    "B_ratio_denominator: 100%*Virgin_Biomass",
    ...derived.map(([label, value, cv]) => [label, value, cv * value]),
    "MGparm_By_Year_after_adjustments",
    "RECRUITMENT_DIST report:10",
    "Settle# settle_timing# G_pattern Area Settle_Month Seas Age Time_w/in_seas Frac/sex",
    ...eachOf((m, area) => {
      const { month, season, time, shares } = SETTLEMENT[m];
      return [[2 * m + area + 1, m + 1, 1, area + 1, month, season + 1, 0, time, shares[area]]];
    }),
    "MOVEMENT report:13",
    ["Seas GP Source_area Dest_area minage maxage", AGES],
    ...BOTH.map((k) => [1, 1, k + 1, 2 - k, 0, 5, AGES.map(() => LEAVING[k])]),
    "TIME_SERIES report:16 BioSmry_age:_1 Continuous_F",
    [
      "Area Yr Era Seas SpawnBio Recruit_0",
      [1, 2].map((f) => `dead(B):_${f} retain(B):_${f} F:_${f}`),
    ],
    ...BOTH.flatMap((area) => [
      seriesRow(area, 0, "VIRG", 2015, run.virgin),
      ...run.years.flatMap((one) =>
        BOTH.map((s) => seriesRow(area, s, one.year < FIRST ? "TIME" : "FORE", one.year, one)),
      ),
    ]),
    `SPAWN_RECRUIT report:19\n${run.code} # SR_Function`,
    "Yr SpawnBio exp_recr with_regime bias_adjusted pred_recr dev",
    ...run.years.map(({ year, B, R }) => [year, sum(B), R, R, R, R, 0]),
    "AGE_SELEX report:32",
    ["Factor Fleet Yr Seas Sex Morph Label", AGES],
    ...BOTH.map((m) => ["Fecund NA", FIRST, 1, 1, m + 1, "x", FECUNDITY]),
    ...factor("dead_nums", (k) => SELECTIVITY[k]),
    ...factor("dead*wt", deadWeight),
    ...factor("sel*ret*wt", (k, s, m) => deadWeight(k, s, m).map((w, a) => w * KEPT[a])),
    "NUMBERS_AT_AGE report:35",
    ["Area Bio_Pattern Sex Settlement Morph Yr Seas Beg/Mid", AGES],
    ...eachOf((k, m) =>
      run.years.flatMap(({ year, N }) =>
        BOTH.map((s) => [k + 1, 1, 1, m + 1, m + 1, year, s + 1, "B", N[s][k][m]]),
      ),
    ),
    "Natural_Mortality report:43",
    ["Bio_Pattern Sex Settlement Seas", AGES],
    ...eachOf((m, s) => [[1, 1, m + 1, s + 1, AGES.map(() => M)]]),
    "Growth_Parameters",
  ];
}

/** `correlations` is "covar" or "cor" for that file, in which every pair's is 0.3. */
export function dividedSs3Run({ correlations = "", curve = 3 } = {}) {
  const run = history(curve);
  const derived = derivedOf(run);
  const drawn = derived.filter(([label]) => /^(SSB|Recr)_(Virgin|Initial|\d)/.test(label));
  const files = [
    file("Report.sso", reportOf(run, derived)),
    file("forecast.ss", [
      "1\n1\n0.45 # SPR target\n0.4\n0 0 0 0 0 0 0 0 0 0\n1\n1 # Forecast\n3\n1\n0 0 0 0 0 0\n0",
      [1, UPPER, LOWER, BUFFER],
      "3 3 0 0 0\n2030\n0\n0\n1999\n2002\n1\n2\n-9999 -1\n-9999 -1\n-9999 -1\n2",
      ...BOTH.flatMap((k) => BOTH.map((s) => [FIRST, s + 1, k + 1, run.years[4].dead[k][s]])),
      "-9999 1 1 0\n999",
    ]),
  ];
  if (correlations === "cor") {
    const rows = drawn.map(([label, value, cv], i) => [
      i + 1,
      label[0] === "S" ? "SSB_std" : "recr_std",
      value,
      cv * value,
      Array(i).fill(0.3),
      1,
    ]);
    files.push(file("ss.cor", ["The logarithm of the determinant of the hessian = 1", ...rows]));
  }
  if (correlations === "covar") {
    const rows = drawn.flatMap(([label, value, cv], i) => [
      [i + 1, 0, i + 1, 0, "Der Std", label, "_", cv * value],
      ...drawn
        .slice(0, i)
        .map(([other], j) => [i + 1, j + 1, i + 1, j + 1, "Der Der", label, other, 0.3]),
    ]);
    files.push(
      file("covar.sso", [
        "active-i active-j all-i all-j Par?-i Par?-j label-i label-j corr",
        ...rows,
      ]),
    );
  }
  const totals = ({ year, B, R, F, dead, landed }) => [
    year,
    { B: sum(B), R, F, dead: sum(dead), landed: sum(landed) },
  ];
  const recruitsAt = (B) => CURVES[curve][1](B / run.B0, run.B0);
  return { files, B0: run.B0, recruitsAt, expected: Object.fromEntries(run.years.map(totals)) };
}

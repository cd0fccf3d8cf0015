// A made-up stock, laid out as SAM saves a fit. Nothing was fitted: its history follows SAM's
// equations from the recruits and Fbar below, and its covariance is simply stated.

import { matrix, rds, withAttributes } from "./r-file.ts";

export const FIRST_YEAR = 2001;
export const LAST_YEAR = 2025;
export const SURVIVAL_SD = 0.08;

/** Millions at age 1. */
const RECRUITS = [
  190, 120, 310, 150, 95, 130, 80, 175, 70, 105, 60, 240, 115, 90, 160, 135, 290, 110, 85, 205, 150,
  75, 125, 180, 140,
];
const FBAR = [
  0.52, 0.56, 0.61, 0.66, 0.7, 0.74, 0.76, 0.73, 0.69, 0.63, 0.56, 0.49, 0.43, 0.39, 0.36, 0.34,
  0.33, 0.34, 0.36, 0.39, 0.42, 0.44, 0.45, 0.43, 0.41,
];
const WEIGHT = [0.11, 0.29, 0.52, 0.78, 1.05, 1.31, 1.55, 1.9];
const MATURITY = [0, 0.2, 0.65, 0.92, 1, 1, 1, 1];
const M = [0.45, 0.32, 0.26, 0.23, 0.21, 0.2, 0.2, 0.2];
const LANDED = [0.05, 0.45, 0.85, 0.97, 1, 1, 1, 1];

const YEARS = RECRUITS.map((_, t) => FIRST_YEAR + t);
export const sum = (values) => values.reduce((a, b) => a + b, 0);
const transposed = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
export const fbarOf = (F) => sum(F.slice(2, 6)) / 4;

/** One year of SAM's equations, in thousands, kg and tonnes. */
export function fished(N, F, biology) {
  const { natMor, propM, propF, propMat, landFrac } = biology;
  const Z = F.map((f, a) => f + natMor[a]);
  const caught = N.map((n, a) => ((n * F[a]) / Z[a]) * (1 - Math.exp(-Z[a])));
  const spawning = N.map((n, a) => n * Math.exp(-propM[a] * natMor[a] - propF[a] * F[a]));
  const alive = N.map((n, a) => n * Math.exp(-Z[a]));
  return {
    B: sum(spawning.map((n, a) => n * propMat[a] * biology.stockMeanWeight[a])),
    catch: sum(caught.map((n, a) => n * biology.catchMeanWeight[a])),
    landings: sum(caught.map((n, a) => n * landFrac[a] * biology.landMeanWeight[a])),
    survivors: [...alive.slice(0, -2), alive.at(-2) + alive.at(-1)],
  };
}

function biologyIn(year, { propF = 0, propM = 0 }) {
  const stockMeanWeight = WEIGHT.map((w, a) => w * (1 + 0.07 * Math.sin(0.7 * year + 0.3 * a)));
  const catchMeanWeight = stockMeanWeight.map((w) => 0.08 + 1.04 * w);
  return {
    stockMeanWeight,
    catchMeanWeight,
    landMeanWeight: catchMeanWeight.map((w, a) => w * (1 + 0.2 * (1 - LANDED[a]))),
    landFrac: LANDED,
    propMat: MATURITY.map((m) => m ** (1 + 0.1 * Math.cos(year))),
    natMor: M.map((m) => m * (1 + 0.03 * Math.sin(0.4 * year))),
    propF: M.map(() => propF),
    propM: M.map(() => propM),
  };
}

/** By year. `keys` gives each age's F state, as keyLogFsta does. */
function historyOf(keys, options) {
  let survivors = [95, 52, 24, 11, 5, 2.5, 2].map((millions) => 1000 * millions);
  return YEARS.map((year, t) => {
    const shape = Array.from({ length: Math.max(...keys) + 1 }, (_, state) => {
      const age = keys.indexOf(state) + 1;
      return 1 / (1 + Math.exp(1.6 * (2.2 + 0.025 * t - age)));
    });
    const byAge = (states) => keys.map((key) => (key < 0 ? 0 : states[key]));
    const states = shape.map((s) => (s * FBAR[t]) / fbarOf(byAge(shape)));
    const [N, F, biology] = [
      [1000 * RECRUITS[t], ...survivors],
      byAge(states),
      biologyIn(year, options),
    ];
    const outcome = fished(N, F, biology);
    survivors = outcome.survivors;
    return { year, N, F, states, biology, ...outcome };
  });
}

/** Of log N and then log F: each is correlated within itself, and the two are opposed. */
function covarianceOf(ages, states) {
  const parts = [
    ...Array.from({ length: ages }, (_, a) => ({ sd: 0.17 + 0.25 * 0.4 ** a, shared: 0.7 })),
    ...Array.from({ length: states }, () => ({ sd: 0.2, shared: -0.8 })),
  ];
  return parts.map((x, i) =>
    parts.map((y, j) => x.sd * y.sd * (i === j ? 1 : x.shared * y.shared)),
  );
}

/**
 * With `surveyYear`, the last year has no catch, and the catch's tables are a row short. `extents`
 * of [1] gives those tables the third dimension that SAM 0.12 does.
 */
export function madeUpFit(options = {}) {
  const { keys = [0, 1, 2, 3, 4, 5, 5, 5], surveyYear = false, extents = [1] } = options;
  const history = historyOf(keys, options);
  const withCatch = surveyYear ? history.slice(0, -1) : history;
  const table = (name) => {
    const isOfCatch = /^(catch|land)/.test(name);
    const years = isOfCatch ? withCatch : history;
    const layout = { rowNames: years.map(({ year }) => year), extents: isOfCatch ? extents : [] };
    return [
      name,
      matrix(
        years.map(({ biology }) => biology[name]),
        layout,
      ),
    ];
  };
  const logs = (name) => matrix(transposed(history.map((year) => year[name].map(Math.log))));
  const reported = [
    ["logssb", history, ({ B }) => B, 0.14],
    ["logfbar", history, ({ F }) => fbarOf(F), 0.17],
    ["logCatch", withCatch, (year) => year.catch, 0.05],
    ["logR", history, ({ N }) => N[0], 0.42],
  ].flatMap(([name, years, pick, lastSd]) =>
    years.map((one) => ({
      name,
      value: Math.log(pick(one)),
      sd: lastSd * (0.45 + 0.55 * 0.65 ** (LAST_YEAR - one.year)),
    })),
  );
  const observations = [
    ...withCatch.map(({ year }) => [year, 1, 3]),
    ...history.map(({ year }) => [year, 2, 3]),
  ];
  const covariance = covarianceOf(keys.length, Math.max(...keys) + 1);
  const fit = {
    data: {
      fleetTypes: [0, 2],
      years: YEARS,
      aux: matrix(observations),
      logobs: observations.map(() => 1),
      ...Object.fromEntries(Object.keys(history[0].biology).map(table)),
    },
    conf: {
      minAge: 1,
      maxAge: keys.length,
      maxAgePlusGroup: [1, 0],
      keyLogFsta: matrix([keys, keys.map(() => -1)]),
      corFlag: 2,
      keyVarLogN: keys.map((_, a) => Math.min(a, 1)),
      fbarRange: [3, 6],
    },
    pl: { logN: logs("N"), logF: logs("states"), logSdLogN: [0.5, SURVIVAL_SD].map(Math.log) },
    sdrep: {
      value: withAttributes(
        reported.map(({ value }) => value),
        { names: reported.map(({ name }) => name) },
      ),
      sd: reported.map(({ sd }) => sd),
      pdHess: 1,
      covY: matrix(covariance),
      covYm1: matrix(covariance.map((row) => row.map((value) => value / 2))),
    },
    opt: { convergence: 0 },
  };
  return { fit, history, covariance };
}

export const asSam = (fit) => withAttributes(fit, { class: "sam" });
export const samFile = (options) => rds(asSam(madeUpFit(options).fit));

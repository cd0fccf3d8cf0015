// Stocks that exercise each part of the model file, and how well fits recover them.

import { fit } from "./fit.ts";
import { logistic, simulate, TUTORIAL } from "./simulate.ts";

const AGES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const known = { M: { fixed: 0.25 }, h: { fixed: 0.75 }, sigma_R: { fixed: 0.5 } };
const model = (trawl, survey, rest = {}) => ({
  name: "Simulated",
  fleets: { Trawl: { selectivity: { form: "logistic" }, ...trawl } },
  surveys: { Survey: { selectivity: { form: "logistic" }, ...survey } },
  parameters: known,
  ...rest,
});

/** A lognormal random walk by year, from 1. */
function walk(random, sd) {
  const levels = [1];
  for (let t = 1; t < 60; t++) levels.push(levels[t - 1] * Math.exp(sd * random.normal()));
  return (year) => levels[year - TUTORIAL.years[0]];
}

const DOME = [0.03, 0.12, 0.35, 0.7, 1, 1.1, 1, 0.85, 0.85, 0.85];
const misreading = AGES.map((age) =>
  AGES.map((read) =>
    read === age ? (age % 9 === 1 ? 0.9 : 0.8) : Math.abs(read - age) === 1 ? 0.1 : 0,
  ),
);
const logQ = { "log_q Survey": Math.log(TUTORIAL.q) };

/** Each has its changes to the tutorial's stock, and the true values of some of its parameters. */
export const CASES = {
  "the tutorial": [{}, { M: 0.25, "a50 Trawl": 4, "slope Survey": 2, ...logQ }],
  "nonparametric selectivity, ageing error and a normal index": [
    {
      fishery: () => (age) => DOME[age - 1],
      misread: 0.1,
      indexErrors: "normal",
      model: model(
        { selectivity: { form: "nonparametric", flat_from: 8, curvature_sd: 0.5 } },
        { index: { likelihood: "normal" } },
        { ageing_error: misreading },
      ),
    },
    {
      "log_sel Trawl[3]": Math.log(0.35 / 0.85),
      "log_sel Trawl[6]": Math.log(1.1 / 0.85),
      ...logQ,
    },
  ],
  "random walks in selectivity, and an index with a covariance": [
    {
      fishery: (random) => {
        const walks = AGES.map(() => walk(random, 0.1));
        return (age, year) =>
          DOME[age - 1] *
          (age < 6
            ? walks[age - 1](year - ((year - 1995) % 5)) ** (1 / Math.sqrt(5))
            : 1.1 / DOME[age - 1]);
      },
      survey: (random) => {
        const [a50, slope] = [walk(random, 0.04), walk(random, 0.04)];
        return (age, year) => logistic(2 * a50(year), 2 * slope(year))(age);
      },
      correlation: 0.6,
      model: model(
        {
          selectivity: {
            form: "nonparametric",
            flat_from: 6,
            random_walk: { sd: 0.1, years: [2000, 2005, 2010, 2015, 2020] },
          },
        },
        { selectivity: { form: "logistic", random_walk: { sd: 0.04 } } },
      ),
    },
    { "a50 Survey": 2, "log_sel Trawl[3]": Math.log(0.35 / 1.1), ...logQ },
  ],
  "mid-year removals and robust ages": [
    {
      removals: "midyear",
      model: model(
        { ages: { likelihood: "robust" } },
        { ages: { likelihood: "robust" } },
        { removals: "midyear" },
      ),
    },
    { "a50 Trawl": 4, ...logQ },
  ],
  "Schnute and Richards's model": [
    (() => {
      const curve = () => (age, year) =>
        1 - (1 - (year < 2015 ? 0.3 : 0.15)) * ((12 - age) / 8) ** 4;
      return {
        years: [1975, 2024],
        ages: [4, 12],
        M: 0.2,
        h: undefined,
        rho: 0.6,
        sigma: Math.sqrt(0.7) * 0.4,
        cv: Math.sqrt(Math.exp(0.3 * 0.4 ** 2) - 1),
        ageSd: 0.25,
        removals: "start-of-year",
        fishery: curve,
        survey: curve,
        model: model(
          {
            selectivity: { form: "schnute-richards", mesh_change: 2015 },
            ages: { likelihood: "logistic" },
          },
          { selectivity: { same_as: "Trawl" } },
          {
            removals: "start-of-year",
            recruitment: "mean",
            variance_ratio: 0.7,
            parameters: { M: { fixed: 0.2 }, rho_R: { estimate: true } },
          },
        ),
      };
    })(),
    { "alpha Trawl": 4, "beta1 Trawl": 0.3, "mesh_delta Trawl": 0.15, rho_R: 0.6, ...logQ },
  ],
};

/**
 * For each known parameter and the last biomass: the share of 95% intervals that hold the truth,
 * and the mean error in standard errors. With `draws` the intervals are the posterior's, and
 * otherwise the delta method's.
 */
export function recovery(name, replicates, options = {}) {
  const [changes, parameters] = CASES[name];
  const scores = {};
  let converged = 0;
  for (let seed = 1; seed <= replicates; seed++) {
    const { files, truth } = simulate(100 + seed, changes);
    const { quantity, about, stock } = fit(files, options);
    stock.close();
    converged += about.convergence.converged / replicates;
    for (const [key, value] of Object.entries({ ...parameters, "B[2024]": truth.B.at(-1) })) {
      const { mode, se, q025, q50, q975 } = quantity(key);
      const z = options.draws ? (3.92 * (q50 - value)) / (q975 - q025) : (mode - value) / se;
      scores[key] ??= { covered: 0, bias: 0 };
      scores[key].covered +=
        (options.draws ? q025 < value && value < q975 : Math.abs(z) < 1.96) / replicates;
      scores[key].bias += z / replicates;
    }
  }
  return { converged, scores };
}

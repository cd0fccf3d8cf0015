// Small valid model files of every shape, for fast-check. Their data are plausible, and no more.

import fc from "fast-check";
import { generator } from "./simulate.ts";
import { csv } from "./tiny-model.ts";

const one = fc.constantFrom;
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** In which years a series has data. */
const coverage = one("all", "gaps", "first", "last", "none");

const gear = fc.record({
  form: one("logistic", "double-half-gaussian", "nonparametric", "schnute-richards", "same"),
  changes: fc.boolean(),
  bySex: fc.boolean(),
  catches: coverage,
  index: coverage,
  indexErrors: one("lognormal", "normal", "covariance"),
  ages: coverage,
  ageErrors: one("multinomial", "robust", "dirichlet-multinomial", "logistic"),
  endsEarly: fc.boolean(),
});

export const shapes = fc.record({
  seed: fc.nat(1e5),
  years: fc.integer({ min: 5, max: 9 }),
  youngest: one(0, 1, 3, 5),
  ages: fc.integer({ min: 3, max: 5 }),
  sexes: one(1, 2),
  removals: one("baranov", "midyear", "start-of-year"),
  recruitment: one("beverton-holt", "ricker", "mean"),
  hasRatio: one(false, false, true),
  spawnsLate: fc.boolean(),
  fleets: fc.array(gear, { minLength: 1, maxLength: 3 }),
  surveys: fc.array(gear, { maxLength: 2 }),
});

function selectivityOf({ form, changes, bySex }, number, shape) {
  if (form === "same" && number > 0) return { same_as: "Gear A" };
  const isPulse = shape.removals !== "baranov";
  const own = form === "same" || (form === "nonparametric" && isPulse) ? "logistic" : form;
  const walk = { random_walk: { sd: 0.1, years: [2022] } };
  const change = { logistic: walk, nonparametric: walk, "schnute-richards": { mesh_change: 2022 } };
  return { form: own, by_sex: bySex && shape.sexes === 2, ...(changes ? change[own] : {}) };
}

/** With the years in which no fleet has a catch. */
export function filesOf(shape) {
  const { uniform } = generator(shape.seed);
  const years = range(2025 - shape.years, 2024);
  const ages = range(shape.youngest, shape.youngest + shape.ages - 1);
  const yearsOf = (kind, least = 0) => {
    const some = { all: years, first: years.slice(0, 1), last: years.slice(-1), none: [] }[kind];
    const chosen = some ?? years.filter(() => uniform() < 0.5);
    return chosen.length < least ? [2021] : chosen;
  };
  const tables = { catch: [], indices: [], ages: [], covariances: [] };
  const settings = { fleets: {}, surveys: {} };
  for (const [number, given] of [...shape.fleets, ...shape.surveys].entries()) {
    const [name, isFleet] = [`Gear ${"ABCDE"[number]}`, number < shape.fleets.length];
    const isNormal = given.indexErrors === "normal";
    settings[isFleet ? "fleets" : "surveys"][name] = {
      selectivity: selectivityOf(given, number, shape),
      index: { likelihood: isNormal ? "normal" : "lognormal" },
      ages: { likelihood: given.ageErrors },
    };
    const fished = yearsOf(given.catches, number === 0 ? 1 : 0);
    for (const year of isFleet ? years : [])
      tables.catch.push([year, name, fished.includes(year) ? 50 + 100 * uniform() : 0]);

    const sampled = yearsOf(given.ages);
    const hasCovariance = given.indexErrors === "covariance";
    for (const [i, year] of yearsOf(given.index, isFleet || sampled.length ? 0 : 1).entries()) {
      const value = isNormal && i === 1 ? 0 : 800 + 400 * uniform();
      tables.indices.push([year, name, value, hasCovariance || shape.hasRatio ? "" : 0.3]);
      if (hasCovariance) tables.covariances.push([name, year, year, 0.09]);
    }
    const seen = given.endsEarly ? ages.slice(0, -1) : ages;
    for (const year of sampled) {
      for (const sex of given.bySex && shape.sexes === 2 ? ["F", "M"] : ["both"]) {
        for (const [a, age] of seen.entries()) {
          const fish = a !== 1 && uniform() < 0.2 ? 0 : Math.ceil(30 * uniform());
          tables.ages.push([year, name, sex, a === seen.length - 1 ? `${age}+` : age, fish, 30]);
        }
      }
    }
  }
  const maturity = ages.map((_, a) => a / (ages.length - 1));
  const texts = {
    "model.json": JSON.stringify({
      name: "Any",
      years: [years[0], 2024],
      ages: [ages[0], ages.at(-1)],
      sexes: shape.sexes,
      maturity: shape.sexes === 1 ? maturity : { female: maturity },
      removals: shape.removals,
      recruitment: shape.recruitment,
      ...(shape.hasRatio ? { variance_ratio: 0.6 } : {}),
      ...(shape.spawnsLate && shape.removals === "baranov" ? { spawn_time: 0.4 } : {}),
      ...settings,
      parameters: { "M*": { fixed: 0.3 } },
    }),
    "catch.csv": csv("year,fleet,catch", tables.catch),
    "weights.csv": csv(
      "age,weight",
      ages.map((age) => [age, 0.3 * age]),
    ),
    "indices.csv": csv("year,series,value,cv", tables.indices),
    ...(tables.ages.length && {
      "ages.csv": csv("year,series,sex,age,count,sample_size", tables.ages),
    }),
    ...(tables.covariances.length && {
      "covariances.csv": csv("series,year,other_year,covariance", tables.covariances),
    }),
  };
  return {
    files: Object.entries(texts).map(([path, text]) => ({ path, bytes: Buffer.from(text) })),
    closed: years.filter((year) => !tables.catch.some((row) => row[0] === year && row[2] > 0)),
  };
}

// The speed of the analyses of raw tables.

import { loadEngine, readFile } from "../helpers/engine.ts";
import { commercialTows, PLAICE_RECIPE, rawStock } from "../helpers/raw-stock.ts";
import { lacksReferenceData, referenceData } from "../helpers/reference-data.ts";
import { analysed, figure, rowsIn } from "../helpers/samples.ts";
import { ms, timeInTurn, times } from "./timing.ts";
import { runTmb } from "./tmb.ts";

export async function growthWithRows() {
  const steps = {
    "Biology, 3,200 fish": ["biology", PLAICE_RECIPE.biology],
    "Ages, 3,400 fish": ["compositions", PLAICE_RECIPE.ages.Trawl],
    "Swept area, 600 tows": ["index", PLAICE_RECIPE.indices.Survey],
    "CPUE, 3,000 tows": ["index", { tows: "tows.csv", method: "cpue" }],
    "Geostatistical, 600 tows": [
      "index",
      { tows: "survey-tows.csv", method: "geostatistical", spacing: 20 },
    ],
  };
  const sizes = [1, 10].map((effort) => [
    ...rawStock(1, { effort }).files,
    commercialTows(1, 3000 * effort),
  ]);
  const results = {};
  for (const [name, [analysis, step]] of Object.entries(steps)) {
    const request = { analysis, step, place: "" };
    const tables = sizes.map((files) =>
      files.filter(({ path }) => Object.values(step).includes(path)),
    );
    const engine = await loadEngine();
    const [few, many] = timeInTurn(
      tables.map((files) => () => engine.prepare(files, request)),
      1,
    );
    // The module's memory only grows, so its size is the most that was needed.
    const memory = `${(engine.module.HEAPU8.length / 1e6).toFixed(0)} MB`;
    results[name] = {
      time: ms(few),
      "ten times the rows": ms(many),
      ratio: times(many / few),
      memory,
    };
  }
  console.log("Raw tables");
  console.table(results);
}

/** Arrowtooth in Queen Charlotte Sound, at 15 km: both parts with their standard errors. */
export function laplaceAgainstTmb() {
  if (lacksReferenceData) return console.log("The geostatistical index needs LEEWAY_DATA.\n");
  const files = ["bc-survey-tows", "bc-survey-grid"].map((name) =>
    readFile(referenceData(`samples/${name}.csv`)),
  );
  const step = {
    tows: files[0].path,
    grid: files[1].path,
    method: "geostatistical",
    spacing: 15,
    columns: { catch: "arrowtooth_kg" },
    where: ["survey=QCS", "year<=2021"],
  };
  const found = analysed("index", step, files);
  const [own] = timeInTurn([() => analysed("index", step, files)], 1);
  const [tows, grid] = files.map((file) =>
    rowsIn(file).filter(({ survey, year = 0 }) => survey === "QCS" && year <= 2021),
  );
  const frame = (rows, names) =>
    `data.frame(${names.map((name) => `${name} = c(${rows.map((row) => row[name]).join(",\n")})`)})`;
  const tmb = runTmb(
    "field",
    `tows <- ${frame(tows, ["year", "x_km", "y_km", "swept_km2", "arrowtooth_kg"])}\ngrid <- ${frame(grid, ["x_km", "y_km"])}\nh <- 15`,
    ["presence", "catch"].reduce(
      (sum, part) => sum + figure(found, "negative_log_likelihood", part).value,
      0,
    ),
    0.01,
  );
  const against = tmb
    ? `TMB takes ${ms(tmb)}, or ${times(tmb / own)} as long`
    : "install r-cran-tmb to compare with TMB";
  return console.log(`The geostatistical index of arrowtooth takes ${ms(own)}; ${against}\n`);
}

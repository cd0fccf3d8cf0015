import { Command, Option } from "commander";
import { indexTable } from "../../wasm/model-tables.ts";
import type { Index, IndexStep } from "../../wasm/prepare-types.ts";
import { countFrom, parseNumber, parseShare } from "../options.ts";
import { warn } from "../output.ts";
import * as raw from "../raw-tables.ts";

interface Options
  extends raw.TableOptions,
    Pick<
      IndexStep,
      "method" | "strata" | "grid" | "replicates" | "seed" | "trim" | "rare" | "spacing"
    > {
  coreTows?: number;
  depthSpline?: boolean;
  joinSurveys?: boolean;
  series?: string;
  table?: string;
}

const WORDS = {
  design: [
    "Swept-area biomass (t)",
    "The 95% limits are bias-corrected percentiles of a bootstrap within strata.",
  ],
  cpue: [
    "Standardised catch rate (t an hour)",
    "The CV and 95% limits include the uncertain level that all years share.",
  ],
  geostatistical: [
    "Geostatistical biomass (t)",
    "It is at the fields' mode, with no correction for bias, so use it as a relative index. The limits are of 95%.",
  ],
} as const;

function listingsOf(
  found?: Index,
  method: keyof typeof WORDS = "design",
  isText = false,
): Record<string, raw.Listing> {
  const [title, note] = WORDS[method];
  const columns = ["year", "value", "cv", "lower", "upper"];
  const all = [...columns, "tows", "bootstrap_cv", "nominal"];
  const records = found?.index ?? [];
  return {
    index: { title, columns: isText ? all : columns, records, note },
    years: { title, columns: all, records, note, isLong: true },
    strata: {
      title: "By stratum: density (t/km²) and biomass (t)",
      columns: ["year", "stratum", "tows", "area_km2", "density", "biomass"],
      records: found?.strata ?? [],
      isLong: true,
    },
    parameters: {
      title: "The model",
      columns: raw.FIGURE_COLUMNS,
      records: found?.parameters ?? [],
      isLong: true,
    },
    density: {
      title: "Density (t/km²)",
      columns: ["year", "x", "y", "density"],
      records: found?.density ?? [],
      isLong: true,
    },
  };
}

async function run(tows: string, options: Options): Promise<void> {
  const { method, strata, grid, replicates, seed, trim, rare, spacing, table, format } = options;
  const step = {
    ...raw.selectionOf(options),
    ...{ tows, method, strata, grid, replicates, seed, trim, rare, spacing },
    core_tows: options.coreTows,
    depth_spline: options.depthSpline,
    join_surveys: options.joinSurveys,
  };
  const shape = await raw.shapeIn(options.into);
  const found = await raw.analyse("index", step, [tows, strata, grid], table === "density");
  const series = options.series ?? (method === "cpue" ? "Fishery" : "Survey");
  if (options.into !== undefined)
    raw.writeModelTables(options.into, [indexTable(found, series, warn)], shape);
  raw.printListings(listingsOf(found, method, format === "text"), table, format);
}

const command = new Command("index")
  .summary("an index of abundance, from a table of tows")
  .description(
    "An index of abundance from a table with a row for each tow: the stratified swept-area estimate, " +
      "CPUE standardised by a Tweedie mixed model, or a geostatistical delta-gamma model. Tows with no catch must be there.",
  )
  .argument(
    "<tows>",
    "a table with year,catch_kg, and swept_km2 and stratum or x_km,y_km; for CPUE, minutes",
  )
  .addOption(new Option("--method <method>", "(default: design)").choices(Object.keys(WORDS)))
  .option("--strata <file>", "design: a table with stratum,area_km2")
  .option("--replicates <n>", "design: of the bootstrap (default: 10000)", countFrom(100))
  .option("--seed <n>", "design: of the bootstrap (default: 1)", countFrom(0))
  .option(
    "--trim <share>",
    "design: drop this share of each stratum's tows from each end",
    parseShare,
  )
  .option(
    "--core-tows <n>",
    "cpue: keep the vessels with this many tows with a catch",
    countFrom(0),
  )
  .option(
    "--rare <share>",
    "cpue: drop levels with under this share of the tows with a catch",
    parseShare,
  )
  .option("--grid <file>", "geostatistical: the cells to sum over, with x_km,y_km,area_km2")
  .option(
    "--spacing <km>",
    "geostatistical: of the lattice (default: for up to 500 vertices)",
    parseNumber,
  )
  .option("--depth-spline", "geostatistical: add a smooth effect of depth")
  .option("--join-surveys", "geostatistical: one index of surveys that take turns")
  .option("--series <name>", "its name in the model (default: Survey, or for CPUE Fishery)")
  .addOption(raw.tableOption(Object.keys(listingsOf())));

export const indexCommand = raw
  .withTableOptions(command, "this series of indices.csv")
  .addHelpText(
    "after",
    "\nExample:\n  leeway index examples/raw-stock/survey-tows.csv --strata examples/raw-stock/strata.csv",
  )
  .action(run);

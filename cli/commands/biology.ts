import { Command, Option } from "commander";
import { biologyTables } from "../../wasm/model-tables.ts";
import type { Biology, BiologyStep, Span } from "../../wasm/prepare-types.ts";
import { parseNumber, parseRate, parseRates, parseSpan, parseWhole } from "../options.ts";
import { warn } from "../output.ts";
import * as raw from "../raw-tables.ts";

interface Options
  extends raw.TableOptions,
    Pick<BiologyStep, "trim" | "ogive" | "temperature" | "weights" | "spacing"> {
  matureFrom?: number;
  observedTo?: number;
  lengthWeight?: number[];
  poolSexes?: boolean;
  ages?: Span;
  years?: Span;
  spatialCondition?: boolean;
  table?: string;
}

const WEIGHT_COLUMNS = ["year", "sex", "age", "n", "weight", "se"];

const listingsOf = (found?: Biology): Record<string, raw.Listing> => ({
  fits: {
    title: "Weight (kg), growth (cm) and maturity",
    columns: ["fit", "sex", "n", "parameter", "value", "se"],
    records: found?.fits ?? [],
  },
  mortality: {
    title: "Natural mortality, per year",
    columns: ["sex", "estimator", "oldest", "M"],
    records: found?.mortality ?? [],
    note: "These are rules of thumb. The oldest fish of a small or a fished sample is too young, which makes M too high.",
  },
  female: {
    title: "Proportion female, by weight",
    columns: ["year", "weighted", "equal_quarters", "pooled"],
    records: found?.female ?? [],
  },
  condition: {
    title: "Body condition: weight over that expected from length",
    columns: ["year", "fish", "mean_K", "se", "model_K", "model_se"],
    records: found?.condition ?? [],
  },
  parameters: {
    title: "The spatial model of condition",
    columns: raw.FIGURE_COLUMNS,
    records: found?.parameters ?? [],
  },
  means: {
    title: "Mean weight at age (kg)",
    columns: WEIGHT_COLUMNS,
    records: found?.means ?? [],
    isLong: true,
  },
  weights: {
    title: "Weight at age for a model (kg); it needs --ages",
    columns: WEIGHT_COLUMNS,
    records: found?.weights ?? [],
    isLong: true,
  },
  maturity: {
    title: "Maturity at age",
    columns: ["sex", "age", "maturity"],
    records: found?.maturity ?? [],
    isLong: true,
  },
});

async function run(fish: string, options: Options, command: Command): Promise<void> {
  const shape = await raw.shapeIn(options.into);
  const {
    trim,
    ogive,
    temperature,
    weights,
    spacing,
    ages = shape?.ages,
    years = shape?.years,
  } = options;
  if (options.into !== undefined && !ages)
    command.error("error: --into needs --ages, or a model.json in that folder");
  const step = {
    ...raw.selectionOf(options),
    ...{ fish, trim, ogive, temperature, weights, spacing, ages, years },
    mature_from: options.matureFrom,
    observed_to: options.observedTo,
    length_weight: options.lengthWeight,
    pool_sexes: options.poolSexes ?? shape?.sexes === 1,
    spatial_condition: options.spatialCondition,
  };
  const found = await raw.analyse("biology", step, [fish]);
  if (options.into !== undefined) raw.writeModelTables(options.into, biologyTables(found));
  if (shape && "maturity" in shape.model && found.maturity.length > 0)
    warn("model.json has a maturity of its own, which comes first. Remove it to use maturity.csv.");
  raw.printListings(listingsOf(found), options.table, options.format);
}

const command = new Command("biology")
  .summary("weight, growth, maturity, M, sex ratio and condition, from a table of fish")
  .description(
    "Fit length-weight, growth and maturity to each sex of a table with a row for each fish, by each " +
      "report's estimator. Also estimate M, the proportion female and body condition, as far as its columns allow.",
  )
  .argument("<fish>", "a table with some of sex,age,length_cm,weight_kg,maturity,year")
  .option(
    "--mature-from <code>",
    "the lowest maturity code of a mature fish (default: 3)",
    parseRate,
  )
  .option("--no-trim", "keep outliers in the least-squares fits")
  .option("--pool-sexes", "fit both sexes together")
  .addOption(raw.sexCodesOption())
  .option("--temperature <C>", "the water's mean, for Pauly's estimate of M", parseRate)
  .option(
    "--length-weight <A,B,A,B>",
    "log_a and b of females, then males, for unweighed fish in the proportion female",
    parseRates,
  )
  .option("--spatial-condition", "also fit the spatial model of condition")
  .option("--spacing <km>", "of that model's lattice", parseNumber)
  .option("--ages <FROM:TO>", "the model's, for its weights and maturity", parseSpan)
  .option("--years <FROM:TO>", "the model's, for weights by year", parseSpan)
  .addOption(
    new Option(
      "--weights <from>",
      "the model's: the fitted curves (default), or each year's means",
    ).choices(["curves", "means"]),
  )
  .addOption(
    new Option("--ogive <fit>", "the model's maturity (default: binomial)").choices([
      "binomial",
      "squares",
      "half-gaussian",
    ]),
  )
  .option(
    "--observed-to <age>",
    "up to this age, the ogive takes the observed proportions",
    parseWhole,
  )
  .addOption(raw.tableOption(Object.keys(listingsOf())));

export const biologyCommand = raw
  .withTableOptions(command, "weights.csv and maturity.csv")
  .addHelpText("after", "\nExample:\n  leeway biology examples/raw-stock/survey-fish.csv")
  .action(run);

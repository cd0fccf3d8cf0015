import { Command } from "commander";
import type { Climate, ClimateRequest, Span } from "../../wasm/prepare-types.ts";
import { readFile } from "../files.ts";
import {
  formatOption,
  parseSpan,
  parseWhole,
  parseYears,
  repeated,
  stockArgument,
} from "../options.ts";
import * as out from "../output.ts";
import { openWithBasis } from "../scenario.ts";
import { loadEngine } from "../stocks.ts";

interface Options extends Pick<ClimateRequest, "lag" | "months"> {
  indices: string;
  years?: Span;
  model?: string[];
  classes?: boolean;
  deviations?: boolean;
  run?: string;
  format: out.Format;
}

const COLUMNS = ["model", "covariate", "years", "q05", "median", "q95", "p_positive"] as const;

function forPeople({ effects, years, lag }: Climate, { classes, deviations }: Options): string[] {
  const change = (effect: number) =>
    `${effect > 0 ? "+" : ""}${(100 * Math.expm1(effect)).toFixed(0)}%`;
  const rows = effects.map(({ model, covariate, years: n, q05, median, q95, p_positive }) => [
    model === covariate || classes ? covariate : `${covariate} in ${model}`,
    String(n),
    ...[q05, median, q95].map((value) => value.toFixed(3)),
    `${change(q05)} to ${change(q95)}`,
    out.percent(p_positive),
  ]);
  const clear = effects
    .filter(({ q05, q95 }) => q05 > 0 || q95 < 0)
    .map(({ covariate }) => covariate);
  return [
    out.wrapped(
      `The effect on ${deviations ? "the log of recruits over the curve's" : "log recruits"} in ${years[0]} to ${years[1]}, ` +
        `of an index ${classes ? "in its middle or highest third, against its lowest," : "one SD higher"} ` +
        `${lag === 0 ? "in the same year" : `${lag} ${lag === 1 ? "year" : "years"} before`}.`,
    ),
    out.aligned(
      [["Index", "Years", "5%", "Median", "95%", "Recruits (90%)", "Above 0"], ...rows],
      1,
    ),
    out.wrapped(
      clear.length === 0
        ? "Every 90% interval includes zero, so no effect is established."
        : `The 90% interval leaves out zero for ${clear.join(", ")}. One interval in ten does so by chance, and more where ` +
            "runs of good or poor years make the years alike.",
    ),
  ];
}

async function run(name: string, options: Options): Promise<void> {
  const { stock, basis, context } = await openWithBasis(name, options);
  const { years, lag, months, classes: inClasses, deviations: ofDeviations } = options;
  const models = options.model?.map((model) => model.split(/[+,]/));
  const request = { weights: basis.weights, years, lag, months, models, inClasses, ofDeviations };
  const found = (await loadEngine()).climate(stock, readFile(options.indices), request);
  for (const warning of found.warnings) out.warn(warning);
  out.print(options.format, context, COLUMNS, found.effects, () => forPeople(found, options));
}

export const climateCommand = new Command("climate")
  .summary("whether climate indices predict recruitment")
  .description(
    "Regress log recruitment on each index in the year of birth, in every draw, and give the effect with its " +
      "90% interval. To project under one, see --climate in leeway table --help.",
  )
  .addArgument(stockArgument())
  .requiredOption(
    "--indices <file>",
    "a table with year, perhaps month, and a column for each index",
  )
  .option("--years <FROM:TO>", "of recruitment (default: those that rest on data)", parseSpan)
  .option("--lag <years>", "from the index to the recruits (default: their age)", parseWhole)
  .option(
    "--months <M,M,...>",
    "of a monthly table, the season to average (default: 12,1,2,3)",
    parseYears,
  )
  .option(
    "--model <A+B>",
    "fit these indices together; may be repeated (default: each alone)",
    repeated,
  )
  .option("--classes", "cut each index into thirds, to allow a curved response")
  .option("--deviations", "fit the deviations from the stock-recruit curve, as the what-if does")
  .option("--run <name>", "the model run to use, by name or number (default: the first)")
  .addOption(formatOption())
  .addHelpText(
    "after",
    "\nExample:\n  leeway climate pop-5abc-2017 --indices examples/made-up-climate.csv",
  )
  .action(run);

import { Command } from "commander";
import type { RiskLimit } from "../../wasm/types.ts";
import * as option from "../options.ts";
import * as out from "../output.ts";
import { type BasisOptions, openWithBasis, withBasisOptions } from "../scenario.ts";

interface Options extends BasisOptions {
  metric?: string[];
  year: number[];
  probability?: number[];
  stable?: boolean;
  format: out.Format;
}

const VERDICTS = {
  none: "No catch meets these limits, not even zero. The probabilities are those with no catch.",
  unlimited: "Every catch meets these limits. The probabilities are those at the cap on fishing.",
};

/** A year or probability that is given once serves every metric. */
function limitsOf(
  { metric = [], year, probability = [], stable }: Options,
  command: Command,
): RiskLimit[] {
  if (metric.length === 0 && !stable)
    command.error("error: give --metric and --probability, or --stable");
  const fits = (values: number[]) => values.length === 1 || values.length === metric.length;
  if (!fits(year) || (metric.length > 0 ? !fits(probability) : probability.length > 0)) {
    command.error("error: give --year and --probability once, or once for each --metric");
  }
  const pick = (values: number[], i: number) => values[i] ?? values[0] ?? Number.NaN;
  return metric.map((text, i) => ({
    metric: text,
    year: pick(year, i),
    probability: pick(probability, i),
  }));
}

async function run(name: string, options: Options, command: Command): Promise<void> {
  const limits = limitsOf(options, command);
  const { stock, basis, context } = await openWithBasis(name, options);
  if (options.stable) {
    const { baseYear } = stock.ask("overview", basis);
    limits.push({ metric: `B<B${baseYear}`, year: Math.max(...options.year), probability: 0.5 });
  }
  const { status, tonnes, achieved, binding } = stock.ask("solve", { ...basis, limits });
  if (status !== "solved" && options.format !== "text") out.warn(VERDICTS[status]);

  const records = limits.map(({ metric, year, probability }, i) => ({
    catch: tonnes,
    probability: achieved[i]?.probability ?? 0,
    mc_error: achieved[i]?.mcError ?? 0,
    metric,
    year,
    limit: probability,
    binding: binding[i] ? 1 : 0,
    status,
  }));
  const columns = [
    "catch",
    "probability",
    "mc_error",
    "metric",
    "year",
    "limit",
    "binding",
    "status",
  ] as const;
  out.print(options.format, context, columns, records, () => [
    status === "solved"
      ? `The largest constant catch within these limits is ${out.tonnes(tonnes ?? 0)} t a year.`
      : VERDICTS[status],
    out.aligned(
      [
        ["", "Limit", "Achieved", "Monte Carlo error"],
        ...records.map((r) => [
          `${r.metric} in ${r.year}`,
          ...[r.limit, r.probability, r.mc_error].map(out.percent),
          r.binding ? (status === "none" ? "not met" : "binding") : "",
        ]),
      ],
      1,
    ),
  ]);
}

const each =
  (parse: (text: string) => number) =>
  (text: string, earlier: number[] = []) => [...earlier, parse(text)];

const command = new Command("solve")
  .summary("find the largest TAC that keeps risks within limits")
  .description(
    "Find the largest constant catch at which each metric's probability is still at most P (for " +
      "B<, F> and u>) or at least P (for the others). Repeat the three options for several limits.",
  )
  .addArgument(option.stockArgument())
  .option("--metric <metric>", "the outcome to limit", option.repeated)
  .requiredOption("--year <year>", "the year to look at", each(option.parseWhole))
  .option("--probability <P>", "the limit, as 0.05 or 5%", each(option.parseShare))
  .option("--stable", "also keep the chance of a decline by that year to 50%");

export const solveCommand = withBasisOptions(command)
  .addOption(option.formatOption())
  .addHelpText(
    "after",
    `${option.METRIC_HELP}\n\nExamples:\n` +
      '  leeway solve arrowtooth-bc-2021 --metric "B<0.2B0" --year 2027 --probability 0.05\n' +
      "  leeway solve arrowtooth-bc-2021 --stable --year 2023",
  )
  .action(run);

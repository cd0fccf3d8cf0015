import { Command, Option } from "commander";
import { each, type LimitOptions, limitsOf } from "../limits.ts";
import * as option from "../options.ts";
import * as out from "../output.ts";
import { type BasisOptions, withBasisOptions } from "../scenario.ts";
import { openForPlans, type StartOptions, warnIfUnaffected, withStartOptions } from "../start.ts";
import { ratioName, ratioText } from "../table/projected.ts";

interface Options extends BasisOptions, StartOptions, LimitOptions {
  stable?: boolean;
  by: "catch" | "F";
  format: out.Format;
}

const VERDICTS = {
  none: (by: string, figures: string) =>
    `No ${by} meets these limits, not even zero. The ${figures} are those with no catch.`,
  unlimited: (by: string, figures: string) =>
    `Every ${by} meets these limits. The ${figures} are those at the cap on fishing.`,
};

async function run(name: string, options: Options, command: Command): Promise<void> {
  if (!options.metric && !options.stable)
    command.error("error: give --metric and --probability, or --stable");
  const limits = limitsOf(options, command);
  const { stock, basis, context, from } = await openForPlans(name, options);
  const metricsOf = () => stock.ask("metrics", { texts: limits.map(({ metric }) => metric) });
  if (options.stable || from > context.about.year) {
    const overview = stock.ask("overview", { ...basis, assumptions: {} });
    const year = Math.max(...options.year);
    if (options.stable) limits.push({ metric: `B<B${overview.baseYear}`, year, probability: 0.5 });
    warnIfUnaffected(
      metricsOf().map(({ quantity }, i) => ({
        year: limits[i]?.year ?? year,
        isBiomass: quantity === "B",
      })),
      overview,
    );
  }
  const withValues = context.isPointEstimate;
  const { by } = options;
  const { status, tonnes, F, achieved, binding } = stock.ask("solve", {
    ...basis,
    by,
    withValues,
    limits,
  });
  if (status !== "solved" && options.format !== "text")
    out.warn(VERDICTS[status](by, "probabilities"));

  const records = limits.map(({ metric, year, probability }, i) => ({
    catch: tonnes,
    F,
    probability: achieved[i]?.probability ?? 0,
    mc_error: achieved[i]?.mcError ?? 0,
    metric,
    year,
    limit: probability,
    binding: binding[i] ? 1 : 0,
    status,
  }));
  const columns = [
    by,
    "probability",
    "mc_error",
    "metric",
    "year",
    "limit",
    "binding",
    "status",
  ] as const;
  const role = (i: number) => (binding[i] ? (status === "none" ? "not met" : "binding") : "");
  const chances = () => [
    ["", "Limit", "Achieved", "Monte Carlo error"],
    ...records.map((r, i) => [
      `${r.metric} in ${r.year}`,
      ...[r.limit, r.probability, r.mc_error].map(out.percent),
      role(i),
    ]),
  ];
  const values = () => [
    ["", "Projected value", "Against the threshold"],
    ...metricsOf().map((metric, i) => [
      `${metric.text} in ${limits[i]?.year}`,
      out.figure(achieved[i]?.value ?? 0),
      `${ratioName(metric)} = ${ratioText(achieved[i])}`,
      role(i),
    ]),
  ];
  const start = from > context.about.year ? ` from ${from}` : "";
  out.print(options.format, context, columns, records, () => [
    out.wrapped(
      status === "solved"
        ? `The largest constant ${by === "F" ? out.nameOfF(context.about) : by} within these limits is ${F ?? `${out.tonnes(tonnes ?? 0)} t a year`}${start}.`
        : VERDICTS[status](by, withValues ? "projected values" : "probabilities"),
    ),
    out.aligned(withValues ? values() : chances(), 1),
    withValues
      ? out.wrapped(
          "Projected values are given in place of chances. Each limit was applied to the recruitment " +
            `futures alone, so this ${by} keeps no margin for error in the size of the stock.`,
        )
      : "",
  ]);
}

const command = new Command("solve")
  .summary("find the largest TAC or F that keeps risks within limits")
  .description(
    "Find the largest constant catch, or F, at which each metric's probability is still at most P (for " +
      "B<, F> and u>) or at least P (for the others). Repeat the three options for several limits.",
  )
  .addArgument(option.stockArgument())
  .option("--metric <metric>", "the outcome to limit", option.repeated)
  .requiredOption("--year <year>", "the year to look at", each(option.parseWhole))
  .option("--probability <P>", "the limit, as 0.05 or 5%", each(option.parseShare))
  .option("--stable", "also keep the chance of a decline by that year to 50%")
  .addOption(
    new Option("--by <what>", "what is held constant").choices(["catch", "F"]).default("catch"),
  );

export const solveCommand = withBasisOptions(withStartOptions(command))
  .addOption(option.formatOption())
  .addHelpText(
    "after",
    `${option.METRIC_HELP}\n\nExamples:\n` +
      '  leeway solve arrowtooth-bc-2021 --metric "B<0.2B0" --year 2027 --probability 0.05\n' +
      "  leeway solve arrowtooth-bc-2021 --stable --year 2023",
  )
  .action(run);

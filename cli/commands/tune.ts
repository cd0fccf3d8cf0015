import { Command } from "commander";
import { seesTruth } from "../../common/estimate.ts";
import { isSameRule } from "../../common/rules.ts";
import type { RiskLimit, RuleTrial, Tuning } from "../../wasm/types.ts";
import { each, type LimitOptions, limitsOf } from "../limits.ts";
import * as option from "../options.ts";
import * as out from "../output.ts";
import { SEES_TRUTH } from "../rule-errors.ts";
import * as scenario from "../scenario.ts";
import { openForPlans, type StartOptions, warnIfUnaffected, withStartOptions } from "../start.ts";
import { mostRows } from "../table/size.ts";

interface Options extends scenario.BasisOptions, scenario.PlanOptions, StartOptions, LimitOptions {
  to: number;
  maxVariability?: number;
  keepPoints?: boolean;
  format: out.Format;
}

const COLUMNS = [
  "lower",
  "upper",
  "rate",
  "mean_catch",
  "catch_variability",
  "closure",
  "metric",
  "from_year",
  "limit",
  "probability",
  "qualifies",
  "frontier",
  "start",
  "best",
] as const;

/** A search costs about as much as a table of this many catches. */
const ROWS_IN_SEARCH = 400;

const NONE = "No rule that was tried meets these limits.";

/** One for each rule and limit. */
function recordsOf({ trials, start, best }: Tuning, limits: RiskLimit[]) {
  return trials.flatMap((trial) =>
    limits.map(({ metric, year, probability }, i) => ({
      ...trial,
      mean_catch: trial.meanCatch,
      catch_variability: trial.variability,
      metric,
      from_year: year,
      limit: probability,
      probability: trial.chances[i] ?? 0,
      qualifies: Number(trial.qualifies),
      frontier: Number(trial.onFrontier),
      start: Number(isSameRule(trial, start)),
      best: Number(isSameRule(trial, best)),
    })),
  );
}

function tradeOff({ trials, start, best }: Tuning, limits: RiskLimit[]): string {
  const role = (trial: RuleTrial) =>
    [
      isSameRule(trial, best) && "best",
      isSameRule(trial, start) && "start",
      !trial.qualifies && "fails",
    ]
      .filter(Boolean)
      .join(", ");
  const hasFrontier = trials.some(({ onFrontier }) => onFrontier);
  return out.aligned([
    ["Lower", "Upper", "Rate", "Catch (t)", "Variability", ...limits.map(({ metric }) => metric)],
    ...trials
      .filter(
        (trial) =>
          !hasFrontier || trial.onFrontier || isSameRule(trial, start) || isSameRule(trial, best),
      )
      .map((trial) => [
        trial.lower,
        trial.upper,
        trial.rate,
        out.figure(trial.meanCatch),
        ...[trial.variability, ...trial.chances].map(out.percent),
        role(trial),
      ]),
  ]);
}

async function run(name: string, options: Options, command: Command): Promise<void> {
  const limits = limitsOf(options, command);
  const planFor = scenario.planOf({ ...options, rule: options.rule ?? "default" }, command);
  const { stock, basis, context, from } = await openForPlans(name, options);
  const plan = planFor?.(context.about);
  if (!plan || !("rule" in plan)) return;
  const overview = stock.ask("overview", { ...basis, assumptions: {} });
  const metrics = stock.ask("metrics", { texts: limits.map(({ metric }) => metric) });
  warnIfUnaffected(
    limits.map(({ year }, i) => ({ year, isBiomass: metrics[i]?.quantity === "B" })),
    overview,
  );
  const { to, maxVariability, keepPoints } = options;
  if (!keepPoints && mostRows(context.used, [{ year: to }]) < ROWS_IN_SEARCH)
    out.warn("this search may take minutes. --keep-points or an earlier --to shortens it.");
  const tuning = stock.ask("tune", { ...basis, ...plan, limits, to, maxVariability, keepPoints });
  const { best } = tuning;
  if (!best && options.format !== "text") out.warn(NONE);

  const verdict = ({ lower, upper, rate, meanCatch }: RuleTrial) =>
    `The most catch found within these limits is ${out.figure(meanCatch)} t a year from ${from} to ${to}, ` +
    `under ${scenario.planInWords({ rule: { ...plan.rule, lower, upper, rate } }, overview)}.`;
  out.print(options.format, context, COLUMNS, recordsOf(tuning, limits), () => [
    out.wrapped((best ? verdict(best) : NONE) + (seesTruth(basis.assumptions) ? SEES_TRUTH : "")),
    tradeOff(tuning, limits),
    out.wrapped(
      "The trade-off: rules that give the most catch for their risk. Catch and its variability are means. " +
        (context.isPointEstimate
          ? "Each percentage under a metric is a share of the futures in its worst year, and no risk: the size of the stock is taken as known."
          : "Each chance is that of the metric's worst year."),
    ),
  ]);
}

const command = new Command("tune")
  .summary("search a harvest rule for the most catch within limits")
  .description(
    "Search a harvest rule's rate and control points for the most catch at which each metric's " +
      "probability is at most P (for B<, F> and u>) or at least P (for the others), in --year and in " +
      "every later year that the catches bear on. Repeat the three options for several limits.",
  )
  .addArgument(option.stockArgument())
  .requiredOption("--metric <metric>", "the outcome to limit", option.repeated)
  .requiredOption(
    "--year <year>",
    "the first year in which the limit holds",
    each(option.parseWhole),
  )
  .requiredOption("--probability <P>", "the limit, as 0.05 or 5%", each(option.parseShare))
  .requiredOption("--to <year>", "the last year of catch, at most 100 ahead", option.parseWhole)
  .option("--max-variability <share>", "limit the mean yearly change in catch", option.parseShare)
  .option("--keep-points", "search the rate alone")
  .addOption(scenario.ruleOption());

export const tuneCommand = scenario
  .withBasisOptions(withStartOptions(scenario.withRuleSettings(command)))
  .addOption(option.formatOption())
  .addHelpText(
    "after",
    `${option.METRIC_HELP}\n\nExample:\n` +
      "  leeway tune arrowtooth-bc-2021 --rule ramp --rule-rate F40% --errors-from-fit --to 2051 \\\n" +
      '    --metric "B<0.2B0" --year 2027 --probability 0.05 --max-variability 0.15',
  )
  .action(run);

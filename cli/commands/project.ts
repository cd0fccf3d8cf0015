import { Command } from "commander";
import { seesTruth } from "../../common/estimate.ts";
import { LIGHTER_RATES, overshoots } from "../../common/rules.ts";
import type { Estimate } from "../../wasm/types.ts";
import { formatOption, parseWhole, stockArgument } from "../options.ts";
import * as out from "../output.ts";
import { SEES_TRUTH } from "../rule-errors.ts";
import * as scenario from "../scenario.ts";
import { openForPlans, type StartOptions, withStartOptions } from "../start.ts";

interface Options extends scenario.BasisOptions, scenario.PlanOptions, StartOptions {
  to: number;
  format: out.Format;
}

function measures(estimates: Estimate[], to: number, context: out.Context): string {
  const mean = (name: string) => estimates.find(({ quantity }) => quantity === name)?.mean;
  const variability = mean("catch_variability") ?? 0;
  return out.aligned(
    [
      ["Mean catch (t)", out.figure(mean("mean_catch") ?? 0)],
      [
        "Catch variability",
        context.isPointEstimate && variability < 5e-4 ? "none" : out.percent(variability),
      ],
      [
        context.isPointEstimate ? "Closure" : "Chance of closure",
        out.shareText(context)(mean("closure") ?? 0),
      ],
      ...(mean("p_healthy") === undefined
        ? []
        : [["Years to rebuild", String(mean("years_to_rebuild") ?? `not by ${to}`)]]),
    ],
    1,
  );
}

async function run(name: string, options: Options, command: Command): Promise<void> {
  const planFor =
    scenario.planOf(options, command) ??
    command.error("error: give --catch, --F, --steps or --rule");
  const { stock, basis, context, from } = await openForPlans(name, options);
  const plan = planFor(context.about);
  const estimates = stock.ask("project", { ...basis, plan, to: options.to });
  const firstShort = estimates.find((e) => e.quantity === "shortfall" && e.mean > 0);
  if (firstShort) {
    out.warn(
      `from ${firstShort.year}, some draws fall short at the cap on fishing ` +
        `(${out.capInWords(context.about)}). They stay in, with the catch that they really gave.`,
    );
  }
  const risks = estimates.filter((e) => e.quantity === "p_critical" && (e.year ?? 0) >= from);
  if ("rule" in plan && !plan.rule.rate && !context.about.policy.rule) {
    if (overshoots(risks.map(({ mean }) => mean))) {
      out.warn(
        "at its usual rate, this rule soon makes the stock much likelier to be below its limit. " +
          `A lighter one may suit: ${LIGHTER_RATES.map((rate) => `--rule-rate ${rate}`).join(" or ")}.`,
      );
    }
  }
  const overview = () => stock.ask("overview", { ...basis, assumptions: {} });
  out.printEstimates(options.format, context, estimates, () => [
    out.wrapped(
      `With ${scenario.planInWords(plan, "rule" in plan ? overview() : undefined)} from ${from}. ` +
        (context.isPointEstimate
          ? "Projected values in place of chances: medians over the recruitment futures."
          : "Medians, with a 90% interval for B.") +
        ("rule" in plan && seesTruth(basis.assumptions) ? SEES_TRUTH : ""),
    ),
    out.yearlyTable(
      estimates.filter((e) => firstShort || e.quantity !== "shortfall"),
      context,
    ),
    measures(estimates, options.to, context),
  ]);
}

const command = new Command("project")
  .description("project the stock under a catch, a fishing mortality or a harvest rule")
  .addArgument(stockArgument())
  .requiredOption("--to <year>", "the last year, at most 100 ahead", parseWhole);

export const projectCommand = scenario
  .withBasisOptions(withStartOptions(scenario.withPlanOptions(command)))
  .addOption(formatOption())
  .addHelpText(
    "after",
    "\nExamples:\n  leeway project arrowtooth-bc-2021 --catch 5000,4000,3000 --to 2032\n" +
      "  leeway project arrowtooth-bc-2021 --rule ramp --rule-rate F40% --max-change 0.15 --to 2042",
  )
  .action(run);

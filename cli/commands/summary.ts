import { Command } from "commander";
import { formatOption, parseNumber, stockArgument } from "../options.ts";
import * as out from "../output.ts";
import { openStock } from "../stocks.ts";

const BOUND = "_on_bound";

async function run(name: string, options: { spr: number; format: out.Format }): Promise<void> {
  const stock = await openStock(name);
  const about = stock.ask("describe", {});
  const points = stock.ask("referencePoints", { spr: options.spr });
  const history = stock.ask("history", {});
  for (const { quantity, mean } of points) {
    if (!quantity.endsWith(BOUND) || mean === 0) continue;
    out.warn(
      `${quantity.replace(BOUND, "")} lies on a bound of its search in ${out.percent(mean)} of draws.`,
    );
  }

  out.printEstimates(options.format, [...points, ...history], () => [
    out.title(about),
    out.wrapped(
      `${about.source}. ${about.method} Ages ${about.ages.join(" to ")}; sexes: ` +
        `${about.sexes.join(", ")}; fleets: ${about.fleets.join(", ")}. ` +
        `B is ${about.biomass_label.toLowerCase()}. Mass is in tonnes and fish in thousands.`,
    ),
    out.aligned(
      [
        ["", "2.5%", "Median", "97.5%"],
        ...points
          .filter(({ quantity }) => !quantity.endsWith(BOUND))
          .map((e) => [e.quantity, ...[e.q025, e.q50, e.q975].map(out.figure)]),
      ],
      1,
    ),
    out.yearlyTable(history),
    out.wrapped(about.credit),
  ]);
}

export const summaryCommand = new Command("summary")
  .description("show parameters, reference points and history")
  .addArgument(stockArgument())
  .option("--spr <share>", "the spawning potential ratio to find F for", parseNumber, 0.4)
  .addOption(formatOption())
  .addHelpText("after", "\nExample:\n  leeway summary arrowtooth-bc-2021 --spr 0.35")
  .action(run);

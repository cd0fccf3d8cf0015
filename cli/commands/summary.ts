import { Command } from "commander";
import { inEnglish } from "../../common/message.ts";
import { formatOption, parseShare, stockArgument } from "../options.ts";
import * as out from "../output.ts";
import { type BasisOptions, openWithBasis, withRunOptions } from "../scenario.ts";

const BOUND = "_on_bound";

interface Options extends BasisOptions {
  spr: number;
  format: out.Format;
}

async function run(name: string, options: Options): Promise<void> {
  const { stock, basis, context } = await openWithBasis(name, options);
  const { about } = context;
  const points = stock.ask("referencePoints", { ...basis, spr: options.spr });
  const history = stock.ask("history", basis);
  for (const { quantity, mean } of points) {
    if (!quantity.endsWith(BOUND) || mean === 0) continue;
    out.warn(
      `${quantity.replace(BOUND, "")} lies on a bound of its search in ${out.percent(mean)} of draws.`,
    );
  }

  out.printEstimates(options.format, context, [...points, ...history], () => [
    out.wrapped(
      `${inEnglish(about.source)}. ${inEnglish(about.method)} Ages ${about.ages.join(" to ")}; sexes: ` +
        `${about.sexes.join(", ")}; fleets: ${about.fleets.join(", ")}. ` +
        `B is ${about.biomass_label.toLowerCase()}${about.biomass_in_eggs ? ", in the source's own unit of eggs" : ""}. Mass is in tonnes and fish in thousands.`,
    ),
    out.aligned(
      [
        ["", "2.5%", "Median", "97.5%"],
        ...points
          .filter(({ quantity }) => !quantity.endsWith(BOUND))
          .map((e) => [
            e.quantity + (e.year ? ` ${e.year}` : ""),
            ...[e.q025, e.q50, e.q975].map(out.figure),
          ]),
      ],
      1,
    ),
    out.yearlyTable(history, about),
    out.wrapped(about.credit),
  ]);
}

const command = new Command("summary")
  .description("show parameters, reference points and history")
  .addArgument(stockArgument())
  .option("--spr <share>", "the spawning potential ratio to find F for", parseShare, 0.4);

export const summaryCommand = withRunOptions(command)
  .addOption(formatOption())
  .addHelpText("after", "\nExample:\n  leeway summary arrowtooth-bc-2021 --spr 0.35")
  .action(run);

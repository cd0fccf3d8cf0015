import { Command } from "commander";
import {
  computedNotes,
  measureNote,
  msyNotes,
  officialNotes,
  pointsNote,
} from "../../common/basis.ts";
import { inEnglish } from "../../common/message.ts";
import { formatOption, parseShare, stockArgument } from "../options.ts";
import * as out from "../output.ts";
import { type BasisOptions, openWithBasis, planInWords, withRunOptions } from "../scenario.ts";
import { listOfCatches } from "../start.ts";

const BOUND = "_on_bound";

interface Options extends BasisOptions {
  spr?: number;
  format: out.Format;
}

async function run(name: string, options: Options): Promise<void> {
  const { stock, basis, context } = await openWithBasis(name, options);
  const { about } = context;
  const points = stock.ask("referencePoints", { ...basis, spr: options.spr });
  const history = stock.ask("history", basis);
  for (const { quantity, mean } of points) {
    if (!quantity.endsWith(BOUND) || mean === 0) continue;
    const share = context.isPointEstimate ? "" : ` in ${out.percent(mean)} of draws`;
    out.warn(`${quantity.replace(BOUND, "")} lies on a bound of its search${share}.`);
  }
  const overview = stock.ask("overview", { ...basis, settled: about.policy.settled_catches });
  const { policy } = overview;
  const isOneRun = context.used.length === 1;
  if (options.format !== "text" && isOneRun) computedNotes(overview).forEach(out.warn);
  const notes = [
    policy.F_measure.kind === "summed" && measureNote(policy.F_measure),
    ...msyNotes(points, about),
    points.some(({ quantity }) => quantity.startsWith("Leeway_")) &&
      "Those marked Leeway_ are at the peak of Leeway's own yield curve.",
    pointsNote(policy),
    policy.limit &&
      `${policy.limit === policy.upper ? `There is only a limit, ${policy.limit}` : `They are ${policy.limit} and ${policy.upper}`}${policy.target && `; the target is ${policy.target}`}.`,
    ...(isOneRun ? officialNotes(overview) : []),
    policy.settled_catches.length > 0 &&
      `Settled catches: ${listOfCatches(policy.settled_catches, about.year)}.`,
    policy.rule &&
      `The default rule is ${planInWords({ rule: { shape: policy.rule.shape } }, overview)}.`,
  ];
  const spread = context.isPointEstimate
    ? ({ Estimate: "q50" } as const)
    : ({ "2.5%": "q025", Median: "q50", "97.5%": "q975" } as const);

  out.printEstimates(options.format, context, [...points, ...history], () => [
    out.wrapped(
      `${inEnglish(about.source)}. ${inEnglish(about.method)} ${about.ages_hidden ? "No ages" : `Ages ${about.ages.join(" to ")}`}; sexes: ` +
        `${about.sexes.join(", ")}; fleets: ${about.fleets.join(", ")}. ` +
        `B is ${about.biomass_label.toLowerCase()}${about.biomass_in_eggs ? ", in the source's own unit of eggs" : ""}. Mass is in tonnes and fish in thousands.`,
    ),
    out.aligned(
      [
        ["", ...Object.keys(spread)],
        ...points
          .filter(({ quantity }) => !quantity.endsWith(BOUND))
          .map((e) => [
            e.quantity + (e.year ? ` ${e.year}` : ""),
            ...Object.values(spread).map((key: "q025" | "q50" | "q975") => out.figure(e[key])),
          ]),
      ],
      1,
    ),
    out.wrapped(notes.flatMap((note) => (note ? inEnglish(note) : [])).join(" ")),
    out.yearlyTable(history, context),
    out.wrapped(about.credit),
  ]);
}

const command = new Command("summary")
  .description("show parameters, reference points and history")
  .addArgument(stockArgument())
  .option(
    "--spr <share>",
    "the spawning potential ratio to find F for (default: 0.4 and the stock's target)",
    parseShare,
  );

export const summaryCommand = withRunOptions(command)
  .addOption(formatOption())
  .addHelpText("after", "\nExample:\n  leeway summary arrowtooth-bc-2021 --spr 0.35")
  .action(run);

import { Command } from "commander";
import { inEnglish } from "../../common/message.ts";
import type { FitRecord, FittedQuantity, RunComparison } from "../../wasm/fit-types.ts";
import { formatOption, stockArgument } from "../options.ts";
import * as out from "../output.ts";
import { openWithBasis } from "../scenario.ts";

const COLUMNS = ["table", "name", "year", "statistic", "value"] as const;
const STATISTICS = ["mode", "se", "q025", "q50", "q975", "rhat", "ess_bulk", "ess_tail"] as const;

interface Options {
  run?: string;
  all?: boolean;
  format: out.Format;
}

/** A record for each number in `figures`. */
function tidy(table: string, name: string, figures: object, year: number | null = null) {
  return Object.entries(figures).flatMap(([statistic, value]) =>
    statistic !== "year" && ["number", "boolean"].includes(typeof value)
      ? { table, name, year, statistic, value: Number(value) }
      : [],
  );
}

function recordsOf({ convergence, terms, quantities, indices, ages, lengths }: FitRecord) {
  return [
    ...tidy("convergence", "", convergence),
    ...convergence.searches.flatMap(({ objectives, chosen }, search) =>
      objectives.flatMap((objective, i) =>
        tidy("starts", `${search > 0 ? "reweighted " : ""}${i + 1}`, {
          objective,
          chosen: i === chosen,
        }),
      ),
    ),
    ...terms.flatMap((term) => tidy("objective", term.name, term)),
    ...quantities.flatMap((quantity) => tidy("quantity", quantity.name, quantity)),
    ...indices.flatMap((index) => [
      ...tidy("index", index.name, index),
      ...index.points.flatMap((point) => tidy("index", index.name, point, point.year)),
    ]),
    ...ages.flatMap((series) => [
      ...tidy("ages", series.name, series),
      ...series.samples.flatMap(({ sex, ...sample }) =>
        tidy("ages", series.name + (["", ", female", ", male"][sex] ?? ""), sample, sample.year),
      ),
    ]),
    ...lengths.flatMap((series) => [
      ...tidy("lengths", series.name, series),
      ...series.samples.flatMap(({ year, observed_mean_age, predicted_mean_age }) =>
        tidy(
          "lengths",
          series.name,
          { observed_mean_length: observed_mean_age, predicted_mean_length: predicted_mean_age },
          year,
        ),
      ),
    ]),
  ];
}

function quantityRow(quantity: FittedQuantity): string[] {
  const text = (statistic: (typeof STATISTICS)[number]) => {
    const value = quantity[statistic];
    if (value === null) return statistic === "se" && quantity.on_bound ? "on bound" : "";
    if (statistic === "mode" && Math.abs(value) < 1e6) return String(Number(value.toPrecision(6)));
    return statistic === "rhat" ? value.toFixed(3) : out.figure(value);
  };
  return [quantity.name, ...STATISTICS.map(text)];
}

function fitForPeople(fit: FitRecord, all = false): string[] {
  const header = ["", "Mode", "SE", "2.5%", "Median", "97.5%", "R-hat", "Bulk ESS", "Tail ESS"];
  const shown = fit.quantities.filter(({ name }) => all || !name.includes("["));
  const width = fit.convergence.chains > 0 ? header.length : 3;
  const { problems, remedy, searches } = fit.convergence;
  const fixed = (value: number | null) => value?.toFixed(3) ?? "";
  const series = [
    ...fit.indices.map(({ name, sdnr }) => [`index: ${name}`, fixed(sdnr), ""]),
    ...(["ages", "lengths"] as const).flatMap((kind) =>
      fit[kind].map(({ name, sdnr, weight }) => [`${kind}: ${name}`, fixed(sdnr), fixed(weight)]),
    ),
  ];
  return [
    out.wrapped(
      `${out.convergenceInWords(fit.convergence)} ${[...problems, remedy].map(inEnglish).join(" ")}`,
    ),
    ...searches.map(({ finding, objectives }) =>
      out.wrapped(
        `${inEnglish(finding)} They ended at ${objectives.map((value) => value.toFixed(2)).join(", ")}.`,
      ),
    ),
    out.aligned(
      [
        ["Objective at the mode", fit.convergence.objective.toFixed(4)],
        ...fit.terms.map(({ name, value }) => [`  ${name}`, value.toFixed(4)]),
      ],
      1,
    ),
    out.aligned(
      [header, ...shown.map(quantityRow)].map((row) => row.slice(0, width)),
      1,
    ),
    all ? "" : "Add --all for the deviations, fishing rates and yearly biomass.",
    out.aligned([["", "SDNR", "Weight"], ...series], 1),
  ];
}

function runsForPeople({ runs, mohnsRho }: RunComparison, names: string[]): string[] {
  const rows = runs.map(({ B0, years, B, depletion }, i) => [
    names[i] ?? "",
    B0 === null ? "" : out.figure(B0),
    ...(years.length > 0
      ? [String(years.at(-1)), out.figure(B.at(-1) ?? 0), depletion.at(-1)?.toFixed(3) ?? ""]
      : []),
  ]);
  const rho = Object.entries(mohnsRho).map(([name, value]) => `${name} ${value.toFixed(3)}`);
  return [
    out.aligned([["Run (medians)", "B0", "Year", "B", "B/B0"], ...rows], 1),
    rho.length > 0 ? `Mohn's rho: ${rho.join(", ")}.` : "",
  ];
}

async function run(name: string, options: Options): Promise<void> {
  const { stock, basis, context } = await openWithBasis(name, options, true);
  const fit = stock.ask("fit", basis);
  const names = stock
    .ask("describe", {})
    .runs.map(
      (one) =>
        (one.bridge_step > 0 ? `Step ${one.bridge_step}: ` : "") +
        one.run +
        (one.convergence?.converged === false ? " (not converged)" : ""),
    );
  const comparison = names.length > 1 ? stock.ask("compareRuns", {}) : undefined;
  const records = [
    ...(fit ? recordsOf(fit) : []),
    ...Object.entries(comparison?.mohnsRho ?? {}).flatMap(([quantity, rho]) =>
      tidy("retrospective", quantity, { mohns_rho: rho }),
    ),
  ];
  out.print(options.format, context, COLUMNS, records, () => [
    ...(fit
      ? fitForPeople(fit, options.all)
      : ["Leeway did not fit this run, so it has no record of a fit."]),
    ...(comparison ? runsForPeople(comparison, names) : []),
  ]);
}

export const diagnoseCommand = new Command("diagnose")
  .summary("show a fit's convergence, objective and residuals, and compare runs")
  .description(
    "Show how a run that Leeway fitted converged, with its objective, parameters and residuals. " +
      "For several runs, also compare them and give Mohn's rho for the retrospective peels.",
  )
  .addArgument(stockArgument())
  .option("--run <name>", "the model run to show, by name or number (default: the first)")
  .option("--all", "in text, list every quantity; csv and json always do")
  .addOption(formatOption())
  .addHelpText("after", "\nExample:\n  leeway diagnose pop-5abc-2017")
  .action(run);

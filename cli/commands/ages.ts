import { Command } from "commander";
import { compositionTable } from "../../wasm/model-tables.ts";
import type { CompositionStep, Compositions } from "../../wasm/prepare-types.ts";
import { parseLadder, parseSpan } from "../options.ts";
import * as out from "../output.ts";
import * as raw from "../raw-tables.ts";

interface Options
  extends raw.TableOptions,
    Pick<CompositionStep, "tows" | "strata" | "catches" | "ages" | "bins"> {
  poolSexes?: boolean;
  series?: string;
}

/** Percentages, with a row for each year and sex. */
function forPeople({ cells, years, weighting }: Compositions, of: string): string[] {
  const bins = [...new Set(cells.map(({ bin }) => bin))];
  const rows = new Map<string, string[]>();
  for (const { year, sex, proportion } of cells) {
    const label = sex === "all" ? String(year) : `${year} ${sex}`;
    rows.set(label, [...(rows.get(label) ?? [label]), (100 * proportion).toFixed(1)]);
  }
  const header = ["", ...bins.map((bin, i) => (i + 1 < bins.length ? String(bin) : `${bin}+`))];
  return [
    `Percentages by ${of}\n${out.aligned([header, ...rows.values()], 1)}`,
    out.aligned([
      ["Year", "Fish", "Sample size"],
      ...years.map(({ year, fish, sample_size }) => [year, fish, sample_size].map(String)),
    ]),
    out.wrapped(`${weighting} The sample size is the number of trips or tows.`),
  ];
}

async function run(fish: string, options: Options): Promise<void> {
  const shape = await raw.shapeIn(options.into);
  const { tows, strata, catches, bins, ages = bins ? undefined : shape?.ages } = options;
  const pool_sexes = options.poolSexes ?? shape?.sexes === 1;
  const step = { ...raw.selectionOf(options), fish, tows, strata, catches, ages, bins, pool_sexes };
  const found = await raw.analyse("compositions", step, [fish, tows, strata, catches]);
  const of = bins ? "length" : "age";
  const table = compositionTable(
    found,
    options.series ?? (tows || strata ? "Survey" : "Fishery"),
    of,
  );
  if (options.into !== undefined) raw.writeModelTables(options.into, [table], shape);
  const records = table.rows.map((row) =>
    Object.fromEntries(table.header.map((name, i) => [name, row[i] ?? null])),
  );
  out.print(options.format, undefined, table.header, records, () => forPeople(found, of));
}

const command = new Command("ages")
  .summary("weighted age or length compositions, from a table of fish")
  .description(
    "Age compositions from a table with a row for each fish. Trips or tows are weighted by their sampled " +
      "catch or their density, and quarters or strata by their whole catch or their area.",
  )
  .argument("<fish>", "a table with year,sex,age, and trip,month,catch_kg or tow,stratum")
  .option("--catches <file>", "a fishery's whole catch, with year,quarter or month,catch_t")
  .option("--tows <file>", "a survey's tows, with year,tow,catch_kg,swept_km2")
  .option("--strata <file>", "a survey's strata, with stratum,area_km2")
  .option(
    "--ages <FROM:TO>",
    "the youngest age and the plus group (default: all that were seen)",
    parseSpan,
  )
  .option(
    "--bins <L,L,...>",
    "give lengths instead, in bins with these lower edges (cm), or FROM:TO:STEP",
    parseLadder,
  )
  .option("--pool-sexes", "do not tell the sexes apart")
  .addOption(raw.sexCodesOption())
  .option(
    "--series <name>",
    "its name in the model (default: Fishery, or with tows or strata Survey)",
  );

export const agesCommand = raw
  .withTableOptions(command, "this series of ages.csv or lengths.csv")
  .addHelpText(
    "after",
    "\nExample:\n  leeway ages examples/raw-stock/port-samples.csv --catches examples/raw-stock/landings.csv",
  )
  .action(run);

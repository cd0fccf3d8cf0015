import { Command } from "commander";
import { inEnglish } from "../../common/message.ts";
import type { Check } from "../../wasm/types.ts";
import { formatOption, stockArgument } from "../options.ts";
import * as out from "../output.ts";
import { openWithBasis } from "../scenario.ts";

const VERDICTS = { agrees: "agrees", disagrees: "DISAGREES", explained: "differences explained" };

function forPeople({ id, title, verdict, explanation, columns, rows }: Check): string {
  const areShares = rows.every(({ values }) => values.every((value) => value >= 0 && value <= 1));
  const isExact = id === "source-mode" || id.startsWith("published-estimates");
  const exactly = (value: number) =>
    Math.abs(value) < 1e-4
      ? out.figure(value)
      : value.toLocaleString("en", { maximumSignificantDigits: 7 });
  const text = isExact ? exactly : areShares ? (value: number) => value.toFixed(3) : out.figure;
  const table = [
    ["", ...columns.map(inEnglish)],
    ...rows.map((row) => [inEnglish(row.label), ...row.values.map(text)]),
  ];
  return `== ${inEnglish(title)}: ${VERDICTS[verdict]}\n${out.wrapped(inEnglish(explanation))}\n\n${out.aligned(table, 1)}`;
}

async function run(name: string, options: { run?: string; format: out.Format }): Promise<void> {
  const { context } = await openWithBasis(name, options);
  const { about } = context;
  const records = about.checks.flatMap(({ id, verdict, columns, rows }) =>
    rows.flatMap(({ label, values }) =>
      values.map((value, i) => ({
        check: id,
        row: inEnglish(label),
        column: inEnglish(columns[i] ?? ""),
        value,
        verdict,
      })),
    ),
  );
  out.print(
    options.format,
    context,
    ["check", "row", "column", "value", "verdict"],
    records,
    () => [
      ...about.checks.map(forPeople),
      about.checks.length === 0 ? "The source has no figures of its own to check against." : "",
    ],
  );
  if (about.checks.some(({ verdict }) => verdict === "disagrees")) process.exitCode = 1;
}

export const checkCommand = new Command("check")
  .summary("show Leeway's figures beside the source's")
  .description(
    "Show Leeway's figures beside the source's, as compared at import or after fitting, with the reason for any " +
      "difference. The exit status is 1 if figures that should match do not.",
  )
  .addArgument(stockArgument())
  .option("--run <name>", "the model run to show, by name or number (default: the first)")
  .addOption(formatOption())
  .addHelpText("after", "\nExample:\n  leeway check arrowtooth-bc-2021")
  .action(run);

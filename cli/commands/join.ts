import { basename } from "node:path";
import { Command } from "commander";
import { warnOfDoubts } from "../doubts.ts";
import { checkOutput, writeWhole } from "../files.ts";
import { parseWeights, repeated } from "../options.ts";
import { printable } from "../output.ts";
import { loadEngine, openStock } from "../stocks.ts";

interface Options {
  output: string;
  name?: string[];
  weights?: number[];
}

async function run(
  paths: string[],
  { output, name, weights }: Options,
  command: Command,
): Promise<void> {
  checkOutput(output);
  const stocks = [];
  for (const path of paths) stocks.push(await openStock(path));
  const given = stocks.flatMap((stock, i) => {
    const fallback = basename(paths[i] ?? "", ".leeway");
    return stock
      .ask("describe", {})
      .runs.map((one) => ({ name: one.run || fallback, weight: one.run_weight }));
  });
  if ([name, weights].some((list) => list && list.length !== given.length)) {
    command.error(`error: there are ${given.length} runs; give one name or weight for each`);
  }
  const runs = given.map((one, i) => ({
    name: name?.[i] ?? one.name,
    weight: weights?.[i] ?? one.weight,
  }));
  const joined = (await loadEngine()).join(stocks, output, { runs });
  writeWhole(output, joined.save());
  warnOfDoubts(joined.ask("describe", {}));
  console.error(
    printable(`Wrote ${output} with the runs ${runs.map((one) => one.name).join(", ")}.`),
  );
}

export const joinCommand = new Command("join")
  .summary("put several model runs of one stock into one file")
  .description(
    "Put several model runs of one stock into one file, where they can be compared or pooled. " +
      "The first is the base run, and gives the stock's name and policy to the others.",
  )
  .argument("<stock...>", ".leeway files or shipped assessments")
  .requiredOption("-o, --output <file>", "the .leeway file to write")
  .option("--name <name>", "each run's name, in order (default: its file's)", repeated)
  .option("--weights <W,W,...>", "their weights when pooled (default: equal)", parseWeights)
  .addHelpText(
    "after",
    '\nExample:\n  leeway join base.leeway low-m.leeway --name Base --name "Low M" --weights 2,1 -o all.leeway',
  )
  .action(run);

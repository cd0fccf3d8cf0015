import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { atPath, readPaths, refuseToReplace, writeTogether } from "../files.ts";
import { printable } from "../output.ts";
import { prepared } from "../preparing.ts";

/** It lists the files that Leeway wrote, and marks the folder as one that may be written again. */
const RECORD = ".leeway-prepared";

function earlierFiles(folder: string): string[] {
  if (!existsSync(folder) || atPath(folder, () => readdirSync(folder)).length === 0) return [];
  if (!existsSync(join(folder, RECORD)))
    refuseToReplace(folder, "this folder is not empty, and was not prepared by Leeway");
  return readFileSync(join(folder, RECORD), "utf8").match(/^[a-z]+\.(csv|json)$/gm) ?? [];
}

async function run(paths: string[], { output }: { output: string }): Promise<void> {
  const earlier = earlierFiles(output);
  const { folder } = await prepared(readPaths(paths), paths.join(", "));
  const names = folder.map(({ path }) => path);
  for (const name of names) {
    if (!earlier.includes(name) && existsSync(join(output, name)))
      refuseToReplace(join(output, name), "this file is not Leeway's");
  }
  atPath(output, () => mkdirSync(output, { recursive: true }));
  writeTogether(
    [...folder, { path: RECORD, bytes: `${names.join("\n")}\n` }].map(({ path, bytes }) => ({
      path: join(output, path),
      bytes,
    })),
  );
  for (const name of earlier.filter((one) => !names.includes(one)))
    rmSync(join(output, name), { force: true });
  console.error(printable(`Wrote ${output}: ${names.join(", ")}. Fit it with leeway fit.`));
}

export const prepareCommand = new Command("prepare")
  .summary("make a model's folder from raw tables, by a recipe")
  .description(
    "Run the steps of prepare.json on raw tables of fish, tows and catch, and write a folder that is " +
      "ready to fit. leeway fit does the same on its way, if it is given the raw folder.",
  )
  .argument("<path...>", "a folder or a zip with prepare.json, model.json and the tables")
  .requiredOption(
    "-o, --output <folder>",
    "a new folder, or one that this command wrote, whose tables are replaced",
  )
  .addHelpText("after", "\nExample:\n  leeway prepare examples/raw-stock -o plaice-model")
  .action(run);

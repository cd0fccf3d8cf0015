import { basename, resolve } from "node:path";
import { Command } from "commander";
import type { Stock } from "../../wasm/engine.ts";
import { InputError } from "../../wasm/errors.ts";
import { indexOf } from "../../wasm/split-stock.ts";
import { warnOfDoubts } from "../doubts.ts";
import { printable } from "../output.ts";
import { readSiteSettings } from "../publish/settings.ts";
import { type Content, singleFile, siteFiles } from "../publish/site.ts";
import { writeSingleFile, writeSite } from "../publish/write.ts";
import { loadEngine, openStock } from "../stocks.ts";

const ON_DEMAND_BYTES = 1e6;

interface Options {
  output: string;
  settings?: string;
  singleFile?: boolean;
}

/** A stock's name in links: its file's, in plain letters. */
function idOf(path: string): string {
  const plain = basename(resolve(path), ".leeway").normalize("NFD").replace(/\p{M}/gu, "");
  return plain.match(/\w+/g)?.join("-") ?? "stock";
}

/** One file, unless the further runs are heavy enough to be worth loading on demand. */
function filesOf(stock: Stock): Omit<Content["stocks"][number], "id" | "label"> {
  const { runs } = stock.ask("describe", {});
  const [bytes, ...further] = runs.map((_, run) => stock.save(run)) as [
    Uint8Array,
    ...Uint8Array[],
  ];
  if (further.length === 0) return { bytes };
  if (further.reduce((sum, { length }) => sum + length, 0) < ON_DEMAND_BYTES)
    return { bytes: stock.save() };
  return { bytes, split: { index: JSON.stringify(indexOf(stock)), further } };
}

async function run(paths: string[], options: Options): Promise<void> {
  const ids = paths.map(idOf);
  const repeated = ids.findIndex((id, i) => ids.indexOf(id) < i);
  if (repeated >= 0) {
    throw new InputError(
      `${paths[repeated]}: two stocks would have the id ${ids[repeated]}. Rename one file.`,
    );
  }
  const { forStock, ...site } = readSiteSettings(await loadEngine(), options.settings, ids);
  const content: Content = { ...site, stocks: [] };
  for (const path of paths) {
    const id = idOf(path);
    const stock = await openStock(path, { settings: forStock(id) });
    const contents = stock.ask("describe", {});
    warnOfDoubts(contents);
    const [{ name, description, translations }] = contents.runs;
    const label = [name, description].filter(Boolean);
    for (const [language, texts] of Object.entries(translations)) {
      const names = Object.entries(texts).filter(([original]) => label.includes(original));
      content.translations = {
        ...content.translations,
        [language]: { ...Object.fromEntries(names), ...content.translations[language] },
      };
    }
    content.stocks.push({ id, label, ...filesOf(stock) });
    stock.close();
  }
  if (options.singleFile) {
    console.error(
      printable(
        `Wrote ${writeSingleFile(options.output, singleFile(content))}. It opens with no server.`,
      ),
    );
  } else {
    writeSite(options.output, siteFiles(content));
    console.error(
      printable(`Wrote the site to ${options.output}. Copy that folder to any static host.`),
    );
  }
}

export const publishCommand = new Command("publish")
  .summary("write a static site for your assessments")
  .description(
    "Write a static site for these assessments. It works from any path of any static host, in a " +
      "frame, and offline after one visit. Only an empty folder or an earlier Leeway site is written to.",
  )
  .argument("<stock...>", ".leeway files or shipped assessments; the first opens by default")
  .requiredOption(
    "-o, --output <folder>",
    "where to write; with --single-file, a .html name will do",
  )
  .option(
    "--settings <file>",
    "JSON with the title, notes, current TAC, reference points and table",
  )
  .option("--single-file", "write one HTML file that works with no server")
  .addHelpText(
    "after",
    "\nExamples:\n  leeway publish cod.leeway hake.leeway --settings site.json -o site\n  leeway publish arrowtooth-bc-2021 --single-file -o meeting.html",
  )
  .action(run);

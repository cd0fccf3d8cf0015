import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { Command } from "commander";
import { type Content, singleFile, siteFiles } from "../../common/site.ts";
import { idOf } from "../../common/site-names.ts";
import { InputError } from "../../wasm/errors.ts";
import { forSite } from "../../web/engine/site-stock.ts";
import { warnOfDoubts } from "../doubts.ts";
import { printable } from "../output.ts";
import { readSiteSettings } from "../publish/settings.ts";
import { writeSingleFile, writeSite } from "../publish/write.ts";
import { loadEngine, openStock, readModule } from "../stocks.ts";

// Relative to the bundle, build/cli/leeway.mjs.
const KIT = new URL("kit.zip", import.meta.url);

interface Options {
  output: string;
  settings?: string;
  singleFile?: boolean;
}

async function run(paths: string[], options: Options): Promise<void> {
  const idAt = (path: string) => idOf(basename(resolve(path)));
  const ids = paths.map(idAt);
  const repeated = ids.findIndex((id, i) => ids.indexOf(id) < i);
  if (repeated >= 0) {
    throw new InputError(
      `${paths[repeated]}: two stocks would have the id ${ids[repeated]}. Rename one file.`,
    );
  }
  const { forStock, ...site } = readSiteSettings(await loadEngine(), options.settings, ids);
  const content: Content = { ...site, stocks: [] };
  for (const path of paths) {
    const id = idAt(path);
    const stock = await openStock(path, { settings: forStock(id) });
    warnOfDoubts(stock.ask("describe", {}));
    content.stocks.push({ id, ...(await forSite(await loadEngine(), stock, !options.singleFile)) });
    stock.close();
  }
  const kit = {
    zip: readFileSync(KIT),
    modules: { viewer: readModule("viewer"), workshop: readModule() },
  };
  if (options.singleFile) {
    console.error(
      printable(
        `Wrote ${writeSingleFile(options.output, singleFile(content, kit))}. It opens with no server.`,
      ),
    );
  } else {
    writeSite(options.output, siteFiles(content, kit));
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

import { distinct } from "../common/doubts.ts";
import { type Preparation, runPreparation } from "../wasm/preparation.ts";
import type { InputFile } from "../wasm/types.ts";
import { printable, warn } from "./output.ts";
import { withProgress } from "./progress.ts";
import { loadEngine } from "./stocks.ts";

/** Runs the prepare.json among the files, and tells standard error what it did. */
export async function prepared(files: InputFile[], origin: string): Promise<Preparation> {
  const engine = await loadEngine();
  const named = (section: string, series: string) => [section, series].filter(Boolean).join(" of ");
  const preparation = withProgress((report) =>
    runPreparation(engine, files, origin, {
      report: (section, series, share) => report(`Preparing the ${named(section, series)}`, share),
    }),
  );
  for (const { section, series, result } of preparation.steps)
    console.error(
      printable(`Prepared the ${named(section, series)} from ${result.read.join(", ")}.`),
    );
  for (const warning of distinct(preparation.warnings)) warn(warning);
  return preparation;
}

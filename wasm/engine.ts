// The workshop module's client, which the command, the tests and the analyst's dialogs use.

import createWorkshop, { type FitHandle, type WorkshopModule } from "#workshop";
import type { Message } from "../common/message.ts";
import { pack } from "./archive.ts";
import type { FitInputs, PlannedRun } from "./fit-types.ts";
import { gunzipped } from "./gzip.ts";
import { withWordedNotice } from "./open-format.ts";
import type {
  Analyses,
  Analysis,
  Climate,
  ClimateRequest,
  PrepareRequest,
} from "./prepare-types.ts";
import type { DelayDifference, InputFile, Reading, SteadyState } from "./types.ts";
import { filled, optionsFor, type Stock, unwrap, Viewer } from "./viewer.ts";
import { withSheets } from "./workbook.ts";

export { Stock } from "./viewer.ts";

/** One run of a model, with its mode found. Its memory is held until `close`. */
export class Fit {
  constructor(readonly handle: FitHandle) {}

  /**
   * One chain, for `Engine.finish`: a new one, or a longer one that goes on from `soFar`.
   * `report` is told the share that is done.
   */
  sample(
    chain: number,
    report: (share: number) => void = () => {},
    soFar: Float64Array = new Float64Array(),
  ): Float64Array {
    return unwrap(this.handle.sample(chain, soFar, report));
  }

  /** Whether the chains that gave `finished` have not converged, and may go on. */
  wantsLongerChains(finished: Stock): boolean {
    return this.handle.wantsLongerChains(finished.handle);
  }

  close(): void {
    this.handle.delete();
  }
}

export class Engine extends Viewer<WorkshopModule> {
  static async load(wasmBinary: ArrayBuffer | Uint8Array): Promise<Engine> {
    return new Engine(await createWorkshop(optionsFor(wasmBinary)));
  }

  /** stock.json and draws.csv, of the run at this position. */
  openFormat(stock: Stock, run: number): Record<string, Uint8Array> {
    return withWordedNotice(unwrap(this.module.openFormat(stock.handle, run)));
  }

  /** The first run, as a site first sends it. */
  lean(stock: Stock, keepsRecruits: boolean): Uint8Array {
    return pack(unwrap(this.module.leanMembers(stock.handle, keepsRecruits)));
  }

  /** The paths of the files as they are read, once unpacked. */
  pathsIn(files: InputFile[]): string[] {
    return this.unpacked(files).map(({ path }) => path);
  }

  /** The runs of a recipe, or the one run that there is without it. */
  planRuns({ recipe, options }: FitInputs): PlannedRun[] {
    return JSON.parse(
      unwrap(this.module.planRuns(this.single(recipe), JSON.stringify({ options }))),
    );
  }

  /** The files that those runs would use, or the one at this position, and the tables left out. */
  readInputs({ files, setAside, origin, recipe, options }: FitInputs, run?: number): Reading {
    const request = JSON.stringify({ origin, options, run });
    return JSON.parse(
      unwrap(this.module.readInputs(this.unpacked(files, setAside), this.single(recipe), request)),
    );
  }

  /** Throws for any fault in one of those runs that can be known without fitting it. */
  checkRun({ files, setAside, origin, recipe, settings, options }: FitInputs, run: number): void {
    const request = JSON.stringify({ origin, options, run });
    unwrap(
      this.module.checkRun(
        this.unpacked(files, setAside),
        recipe ?? null,
        settings ?? null,
        request,
      ),
    );
  }

  /** Reads a model's inputs and finds the mode of one of those runs. */
  fit({ files, setAside, origin, recipe, settings, options }: FitInputs, run = 0): Fit {
    const request = JSON.stringify({ origin, options, run });
    const open = (handle: FitHandle) =>
      handle.open(
        this.unpacked(files, setAside),
        this.single(recipe),
        this.single(settings),
        request,
      );
    return new Fit(filled(new this.module.FitHandle(), open));
  }

  /** The assessment from all of a run's chains in order, or from none for its mode alone. */
  finish(fit: Fit, chains: Float64Array[]): Stock {
    return this.create((handle) => fit.handle.finish(handle, chains));
  }

  /** Raw tables as `prepare` takes them: unpacked, with each workbook as its sheets. */
  tablesIn(files: InputFile[]): InputFile[] {
    const isZip = files.every(({ path }) => /\.zip$/i.test(path));
    return withSheets(isZip ? this.unpacked(files) : gunzipped(files, this.crc32), this.crc32);
  }

  /** One analysis of raw tables. `report` is told roughly what share is done. */
  prepare<Kind extends Analysis>(
    tables: InputFile[],
    request: PrepareRequest<Kind>,
    report: (share: number) => void = () => {},
  ): Analyses[Kind][1] {
    return JSON.parse(unwrap(this.module.prepare(tables, JSON.stringify(request), report)));
  }

  /** A workbook gives its first sheet. */
  climate(stock: Stock, indices: InputFile, request: ClimateRequest): Climate {
    const [table = indices] = this.tablesIn([indices]);
    return JSON.parse(unwrap(this.module.climate(stock.handle, table, JSON.stringify(request))));
  }

  steadyStates(model: DelayDifference): SteadyState[] {
    return JSON.parse(unwrap(this.module.steadyStates(JSON.stringify(model))));
  }

  /** A JSON file, decoded as every other text file is. */
  readJson(file: InputFile): { value: unknown; warnings: Message[] } {
    return JSON.parse(unwrap(this.module.readJson(this.single(file) ?? file)));
  }
}

// The one owner of WebAssembly objects. The page's worker, the command and the tests all use it.

import createModule, { type FitHandle, type Handle, type Module, type Reply } from "#module";
import { isSetAside } from "../common/draft.ts";
import type { Message } from "../common/message.ts";
import { contentsOf, pack } from "./archive.ts";
import type { Fault } from "./draft-types.ts";
import { ERRORS_BY_KIND, saying } from "./errors.ts";
import type { FitInputs, PlannedRun } from "./fit-types.ts";
import { gunzipped } from "./gzip.ts";
import { withWordedNotice } from "./open-format.ts";
import type {
  Answer,
  DelayDifference,
  ImportOptions,
  InputFile,
  Plan,
  Question,
  Reading,
  Request,
  SteadyState,
} from "./types.ts";

function unwrap<Value>({ value, error }: Reply<Value>): Value {
  if (error === undefined) return value as Value;
  const { kind, message, rivals } = JSON.parse(error) as Fault;
  throw Object.assign(saying(new (ERRORS_BY_KIND[kind] ?? Error)(), message), rivals && { rivals });
}

/** An open assessment. Its memory is held until `close`. */
export class Stock {
  constructor(readonly handle: Handle) {}

  ask<Q extends Question>(question: Q, request: Request<Q>): Answer<Q> {
    return JSON.parse(unwrap(this.handle.ask(JSON.stringify({ question, ...request }))));
  }

  /**
   * Spawning biomass through the year `to`: by plan, then year, then draw. It is a view of
   * the module's memory, which holds until the next call to the engine.
   */
  biomass(plans: Plan[], to: number): Float64Array {
    return unwrap(this.handle.biomass(JSON.stringify({ plans, to })));
  }

  /** The bytes of a .leeway file: of all the runs, or of the one at this position. */
  save(run?: number, compression?: 0 | 9): Uint8Array {
    return pack(unwrap(this.handle.members(run ?? -1)), compression);
  }

  /** stock.json and draws.csv, of the run at this position. */
  openFormat(run: number): Record<string, Uint8Array> {
    return withWordedNotice(unwrap(this.handle.openFormat(run)));
  }

  close(): void {
    this.handle.delete();
  }
}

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
    return finished.handle.wantsLongerChains(this.handle);
  }

  close(): void {
    this.handle.delete();
  }
}

/** The handle once `fill` has succeeded; otherwise it is freed. */
function filled<Held extends { delete(): void }>(
  handle: Held,
  fill: (handle: Held) => Reply<true>,
): Held {
  try {
    unwrap(fill(handle));
  } catch (error) {
    handle.delete();
    throw error;
  }
  return handle;
}

interface Joining {
  /** `burnIn` is dropped from a stored chain. */
  runs?: { name: string; weight: number; burnIn?: number }[];
  /** Takes away the current TAC, which settings cannot. */
  withoutTac?: boolean;
  settings?: InputFile;
}

export class Engine {
  private constructor(private readonly module: Module) {}

  static async load(wasmBinary: ArrayBuffer | Uint8Array): Promise<Engine> {
    // Whatever Emscripten would print, it also throws.
    const options = { wasmBinary, locateFile: (name: string) => name, printErr: () => {} };
    return new Engine(await createModule(options));
  }

  /**
   * Opens a .leeway file, a zip, or the loose files of an assessment. Archives that lie among
   * loose files are left packed. `origin` names them all in messages.
   */
  open(
    files: InputFile[],
    origin: string,
    { settings, setAside, ...options }: ImportOptions = {},
  ): Stock {
    const request = JSON.stringify({ origin, ...options });
    return this.create((handle) =>
      handle.open(this.unpacked(files, setAside), this.single(settings), request),
    );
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
    return this.create((handle) => handle.finish(fit.handle, chains));
  }

  /** One assessment holding copies of all these stocks' runs, renamed and weighted in order if `runs` is given. */
  join(stocks: Stock[], origin: string, { settings, ...request }: Joining = {}): Stock {
    const parts = stocks.map((stock) => stock.handle);
    return this.create((handle) =>
      handle.join(parts, this.single(settings), JSON.stringify({ origin, ...request })),
    );
  }

  steadyStates(model: DelayDifference): SteadyState[] {
    return JSON.parse(unwrap(this.module.steadyStates(JSON.stringify(model))));
  }

  /** A JSON file, decoded as every other text file is. */
  readJson(file: InputFile): { value: unknown; warnings: Message[] } {
    return JSON.parse(unwrap(this.module.readJson(this.single(file) ?? file)));
  }

  private create(fill: (handle: Handle) => Reply<true>): Stock {
    return new Stock(filled(new this.module.Handle(), fill));
  }

  private readonly crc32 = (bytes: Uint8Array) => unwrap(this.module.crc32(bytes));

  private unpacked(files: InputFile[], setAside?: string[]): InputFile[] {
    return contentsOf(files, this.crc32).filter(({ path }) => !isSetAside(path, setAside));
  }

  /** A file that is given apart from the others, such as settings. */
  private single(file?: InputFile): InputFile | null {
    return gunzipped(file ? [file] : [], this.crc32)[0] ?? null;
  }

  /** What the core has allocated and not freed. */
  bytesInUse(): number {
    return this.module.bytesInUse();
  }
}

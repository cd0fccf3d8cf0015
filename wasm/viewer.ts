// With wasm/engine.ts, the one owner of WebAssembly objects. This is the part that both modules have.

import type { Handle, ModuleOptions, Reply, ViewerModule } from "#viewer";
import { isSetAside } from "../common/draft.ts";
import { contentsOf, pack } from "./archive.ts";
import type { Fault } from "./draft-types.ts";
import { ERRORS_BY_KIND, saying } from "./errors.ts";
import { gunzipped } from "./gzip.ts";
import type { Answer, ImportOptions, InputFile, Plan, Question, Request } from "./types.ts";

export function unwrap<Value>({ value, error }: Reply<Value>): Value {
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

  close(): void {
    this.handle.delete();
  }
}

export function closing<Result>(stock: Stock, use: (stock: Stock) => Result): Result {
  try {
    return use(stock);
  } finally {
    stock.close();
  }
}

/** The handle once `fill` has succeeded; otherwise it is freed. */
export function filled<Held extends { delete(): void }>(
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

/** Whatever Emscripten would print, it also throws. */
export const optionsFor = (wasmBinary: ModuleOptions["wasmBinary"]): ModuleOptions => ({
  wasmBinary,
  locateFile: (name) => name,
  printErr: () => {},
});

/** With the viewer module it opens .leeway files alone, and takes no options but `linkData`. */
export class Viewer<Module extends ViewerModule = ViewerModule> {
  constructor(protected readonly module: Module) {}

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
      this.module.open(handle, this.unpacked(files, setAside), this.single(settings), request),
    );
  }

  /** What `Engine.lean` made (core/storage/lean_file.hpp). */
  openLean(file: InputFile): Stock {
    return this.create((handle) => this.module.openLean(handle, this.unpacked([file])));
  }

  /** One assessment holding copies of all these stocks' runs, renamed and weighted in order if `runs` is given. */
  join(stocks: Stock[], origin: string, { settings, ...request }: Joining = {}): Stock {
    const parts = stocks.map((stock) => stock.handle);
    return this.create((handle) =>
      this.module.join(
        handle,
        parts,
        this.single(settings),
        JSON.stringify({ origin, ...request }),
      ),
    );
  }

  protected create(fill: (handle: Handle) => Reply<true>): Stock {
    return new Stock(filled(new this.module.Handle(), fill));
  }

  protected readonly crc32 = (bytes: Uint8Array) => unwrap(this.module.crc32(bytes));

  protected unpacked(files: InputFile[], setAside?: string[]): InputFile[] {
    return contentsOf(files, this.crc32).filter(({ path }) => !isSetAside(path, setAside));
  }

  /** A file that is given apart from the others, such as settings. */
  protected single(file?: InputFile): InputFile | null {
    return gunzipped(file ? [file] : [], this.crc32)[0] ?? null;
  }

  /** What the core has allocated and not freed. */
  bytesInUse(): number {
    return this.module.bytesInUse();
  }
}

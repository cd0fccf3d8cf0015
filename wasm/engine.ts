// The one owner of WebAssembly objects. The page's worker, the command and the tests all use it.

import createModule, { type Handle, type Module, type Reply } from "#module";
import { isArchive, pack, unpack } from "./archive.ts";
import { InputError, MassUnitNeeded } from "./errors.ts";
import type { Answer, ImportOptions, InputFile, Plan, Question, Request } from "./types.ts";

function unwrap<Value>({ value, error }: Reply<Value>): Value {
  if (error === undefined) return value as Value;
  const { kind, message } = JSON.parse(error) as { kind: string; message: string };
  if (kind === "mass-unit") throw new MassUnitNeeded(message);
  throw kind === "input" ? new InputError(message) : new Error(message);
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

  /** The bytes of a .leeway file. */
  save(): Uint8Array {
    return pack(unwrap(this.handle.members()));
  }

  close(): void {
    this.handle.delete();
  }
}

export class Engine {
  private constructor(private readonly module: Module) {}

  static async load(wasmBinary: ArrayBuffer | Uint8Array): Promise<Engine> {
    return new Engine(await createModule({ wasmBinary, locateFile: (name) => name }));
  }

  /**
   * Opens a .leeway file, a zip, or the loose files of an assessment. Archives that lie among
   * loose files are left packed. `origin` names them all in messages.
   */
  open(files: InputFile[], origin: string, { settings, ...options }: ImportOptions = {}): Stock {
    const crc32 = (bytes: Uint8Array) => unwrap(this.module.crc32(bytes));
    const loose = files.every(isArchive) ? files.flatMap((file) => unpack(file, crc32)) : files;
    const request = JSON.stringify({ origin, ...options });
    return this.create((handle) => handle.open(loose, settings ?? null, request));
  }

  /** One assessment holding copies of all these stocks' runs, renamed and weighted in order. */
  join(stocks: Stock[], origin: string, runs: { name: string; weight: number }[]): Stock {
    const parts = stocks.map((stock) => stock.handle);
    return this.create((handle) => handle.join(parts, JSON.stringify({ origin, runs })));
  }

  /** A JSON file, decoded as every other text file is. */
  readJson(file: InputFile): unknown {
    return JSON.parse(unwrap(this.module.readJson(file)));
  }

  private create(fill: (handle: Handle) => Reply<true>): Stock {
    const handle = new this.module.Handle();
    try {
      unwrap(fill(handle));
    } catch (error) {
      handle.delete();
      throw error;
    }
    return new Stock(handle);
  }

  /** What the core has allocated and not freed. */
  bytesInUse(): number {
    return this.module.bytesInUse();
  }
}

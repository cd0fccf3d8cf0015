// The one owner of WebAssembly objects. The page's worker, the command and the tests all use it.

import createModule, { type Handle, type Module, type Reply } from "#module";
import { isArchive, pack, unpack } from "./archive.ts";
import { InputError, MassUnitNeeded } from "./errors.ts";
import type { Answer, ImportOptions, InputFile, Question, Request, Strategy } from "./types.ts";

function unwrap<Value>({ value, error }: Reply<Value>): Value {
  if (error === undefined) return value as Value;
  const { kind, message } = JSON.parse(error) as { kind: string; message: string };
  if (kind === "mass-unit") throw new MassUnitNeeded(message);
  throw kind === "input" ? new InputError(message) : new Error(message);
}

/** An open assessment. Its memory is held until `close`. */
export class Stock {
  constructor(private readonly handle: Handle) {}

  ask<Q extends Question>(question: Q, request: Request<Q>): Answer<Q> {
    return JSON.parse(unwrap(this.handle.ask(JSON.stringify({ question, ...request }))));
  }

  /**
   * Spawning biomass through the year `to`: by strategy, then year, then draw. It is a view of
   * the module's memory, which holds until the next call to the engine.
   */
  biomass(strategies: Strategy[], to: number): Float64Array {
    return unwrap(this.handle.biomass(JSON.stringify({ strategies, to })));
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
    const handle = new this.module.Handle();
    try {
      unwrap(handle.open(loose, settings ?? null, JSON.stringify({ origin, ...options })));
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

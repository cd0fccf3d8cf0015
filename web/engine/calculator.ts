import { wrap } from "comlink";
import wasmUrl from "../../build/wasm/leeway.wasm?url";
import type { Answer, ImportOptions, InputFile, Question, Request } from "../../wasm/types.ts";
import { scriptAddress, siteFile } from "./site.ts";
import type { Service } from "./worker.ts";
import workerUrl from "./worker.ts?worker&url";

export interface Source {
  files: InputFile[];
  origin: string;
  options: ImportOptions;
}

const workerAddress = scriptAddress(workerUrl);
let wasm: Promise<Uint8Array> | undefined;

/** Starts the module's download, once; after a failure the next call tries again. */
export function fetchModule(): Promise<Uint8Array> {
  wasm ??= siteFile(wasmUrl).catch((error) => {
    wasm = undefined;
    throw error;
  });
  return wasm;
}

/** One assessment, open in a worker of its own. */
export class Calculator {
  private readonly worker = new Worker(workerAddress);
  private readonly service = wrap<Service>(this.worker);
  private readonly opened: Promise<void>;
  private readonly waiting = new Set<(error: Error) => void>();
  private stopped?: Error;
  private readonly recent = new Map<string, Promise<unknown>>();

  constructor({ files, origin, options }: Source) {
    this.worker.onerror = (event) => this.close(event.message || `${workerUrl} did not start`);
    this.opened = fetchModule().then((bytes) => this.service.open(bytes, files, origin, options));
    this.opened.catch(() => {}); // whoever asks next is told
  }

  /** The last few answers are kept, so asking again is free and gives the same object. */
  ask<Q extends Question>(question: Q, request: Request<Q>): Promise<Answer<Q>> {
    const key = JSON.stringify([question, request]);
    const answer = this.recent.get(key) ?? this.call(() => this.service.ask(question, request));
    this.recent.delete(key);
    this.recent.set(key, answer);
    for (const oldest of this.recent.keys()) {
      if (this.recent.size <= 100) break;
      this.recent.delete(oldest);
    }
    return answer as Promise<Answer<Q>>;
  }

  save(): Promise<Uint8Array> {
    return this.call(() => this.service.save());
  }

  /** Frees the worker, and fails every call that is waiting on it or comes later. */
  close(reason = "The assessment was closed."): void {
    this.stopped = new Error(reason);
    this.worker.terminate();
    for (const reject of this.waiting) reject(this.stopped);
  }

  private call<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.stopped) return Promise.reject(this.stopped);
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      this.opened
        .then(work)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }
}

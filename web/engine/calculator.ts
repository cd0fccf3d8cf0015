import { wrap } from "comlink";
import wasmUrl from "../../build/wasm/leeway.wasm?url";
import { runsUsed, type StockIndex } from "../../wasm/split-stock.ts";
import type { Answer, ImportOptions, InputFile, Question, Request } from "../../wasm/types.ts";
import { scriptAddress, siteFile } from "./site.ts";
import type { Service } from "./worker.ts";
import workerUrl from "./worker.ts?worker&url";

export interface Source {
  files: InputFile[];
  origin: string;
  options: ImportOptions;
  /** With it, `files` is empty, and each run is fetched when a question first rests on it. */
  split?: { index: StockIndex; fetchRun: (run: number) => Promise<InputFile> };
}

const workerAddress = scriptAddress(workerUrl);
export const startWorker = (): Worker => new Worker(workerAddress);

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
  private readonly worker = startWorker();
  private readonly service = wrap<Service>(this.worker);
  private readonly opened: Promise<void>;
  private readonly waiting = new Set<(error: Error) => void>();
  private stopped?: Error;
  private readonly recent = new Map<string, Promise<unknown>>();

  private readonly added = new Set<number>();

  constructor(private readonly source: Source) {
    const { files, origin, options, split } = source;
    this.worker.onerror = (event) => this.close(event.message || `${workerUrl} did not start`);
    this.opened = fetchModule().then((bytes) =>
      split
        ? this.service.openSplit(bytes, split.index)
        : this.service.open(bytes, files, origin, options),
    );
    this.opened.catch(() => {}); // whoever asks next is told
  }

  /** The last few answers are kept, so asking again is free and gives the same object. */
  ask<Q extends Question>(question: Q, request: Request<Q>): Promise<Answer<Q>> {
    const key = JSON.stringify([question, request]);
    const answer = this.recent.get(key) ?? this.answer(key, question, request);
    this.recent.delete(key);
    this.recent.set(key, answer);
    for (const oldest of this.recent.keys()) {
      if (this.recent.size <= 100) break;
      this.recent.delete(oldest);
    }
    return answer as Promise<Answer<Q>>;
  }

  save(): Promise<Uint8Array> {
    return this.call(async () => {
      await this.need([...(this.source.split?.index.describe.runs.keys() ?? [])]);
      return this.service.save();
    });
  }

  /** Frees the worker, and fails every call that is waiting on it or comes later. */
  close(reason = "The assessment was closed."): void {
    this.stopped = new Error(reason);
    this.worker.terminate();
    for (const reject of this.waiting) reject(this.stopped);
  }

  private answer(key: string, question: Question, request: Request<Question>): Promise<unknown> {
    return this.call(async () => {
      try {
        await this.need([0, ...runsUsed(request.weights)]);
      } catch (error) {
        this.recent.delete(key); // a download may work next time
        throw error;
      }
      return this.service.ask(question, request);
    });
  }

  /** Fetches those of these runs that the worker lacks. */
  private async need(runs: number[]): Promise<void> {
    const { split } = this.source;
    if (!split) return;
    const missing = runs.filter(
      (run) => !this.added.has(run) && run < split.index.describe.runs.length,
    );
    await Promise.all(
      missing.map(async (run) => {
        await this.service.addRun(run, await split.fetchRun(run));
        this.added.add(run);
      }),
    );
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

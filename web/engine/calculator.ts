import type { Remote } from "comlink";
import wasmUrl from "../../build/wasm/leeway.wasm?url";
import { spareName } from "../../common/site-names.ts";
import type { Draft } from "../../wasm/draft-types.ts";
import { runsUsed, type StockIndex } from "../../wasm/split-stock.ts";
import type { Answer, ImportOptions, InputFile, Question, Request } from "../../wasm/types.ts";
import { DownloadError, siteFile } from "./site.ts";
import { noteIfTooOld } from "./support.ts";
import type { Service } from "./worker.ts";
import { WorkerLink, WorkerLost } from "./worker-link.ts";

export interface Source {
  files: InputFile[];
  origin: string;
  options: ImportOptions;
  /** With it, `files` is empty, and each run is fetched when a question first rests on it. */
  split?: { index: StockIndex; fetchRun: (run: number) => Promise<InputFile> };
  /** What `files` were made from, so that the editor can go back to it. */
  draft?: Draft;
  /** The id on this site of the assessment that this is an edited copy of. */
  copyOf?: string;
}

/** The files of all its runs, in groups that open separately. */
export async function storedFiles({ files, split }: Source): Promise<InputFile[][]> {
  if (!split) return [files];
  return Promise.all(split.index.describe.runs.map(async (_, run) => [await split.fetchRun(run)]));
}

let wasm: Promise<Uint8Array> | undefined;

/** A host may refuse the module's name, or answer it with a page of its own. */
async function downloadModule(): Promise<Uint8Array> {
  for (const url of [wasmUrl, spareName(wasmUrl) ?? wasmUrl]) {
    const bytes = await siteFile(url).catch(() => new Uint8Array());
    if (String.fromCharCode(...bytes.subarray(0, 4)) === "\0asm") return bytes;
  }
  throw new DownloadError(wasmUrl);
}

/** Starts the module's download, once; after a failure the next call tries again. */
export function fetchModule(): Promise<Uint8Array> {
  wasm ??= downloadModule().catch((error) => {
    wasm = undefined;
    throw error;
  });
  return wasm;
}

/** One assessment, open in a worker of its own. If that dies, another takes its place. */
export class Calculator {
  private held: { link: WorkerLink; opened: Promise<void>; runs: Set<number> };
  private isClosed = false;
  private readonly recent = new Map<string, Promise<unknown>>();

  constructor(readonly source: Source) {
    this.held = this.start();
  }

  /** What was worked out when the assessment was published, if its runs are in separate files. */
  get index(): StockIndex | undefined {
    return this.source.split?.index;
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
    return this.call([...(this.source.split?.index.describe.runs.keys() ?? [])], (service) =>
      service.save(),
    );
  }

  /** Frees the worker, and fails every call that is waiting on it or comes later. */
  close(): void {
    this.isClosed = true;
    this.held.link.close();
  }

  private start(): Calculator["held"] {
    const { files, origin, options, split } = this.source;
    const link = new WorkerLink();
    const opened = link.call(async (service) =>
      split
        ? service.openSplit(await fetchModule(), split.index)
        : service.open(await fetchModule(), files, origin, options),
    );
    opened.catch(noteIfTooOld); // whoever asks next is told
    return { link, opened, runs: new Set() };
  }

  private async answer(
    key: string,
    question: Question,
    request: Request<Question>,
  ): Promise<unknown> {
    try {
      return await this.call([0, ...runsUsed(request.weights)], (service) =>
        service.ask(question, request),
      );
    } catch (error) {
      if ((error as Error).name !== "InputError") this.recent.delete(key); // it may work next time
      throw error;
    }
  }

  /** Does `work` once the worker has these runs. Work that kills two workers in a row fails. */
  private async call<Result>(
    needed: number[],
    work: (service: Remote<Service>) => Promise<Result>,
    mayRetry = true,
  ): Promise<Result> {
    if (this.held.link.stopped && !this.isClosed) this.held = this.start();
    const { link, opened, runs } = this.held;
    const { split } = this.source;
    try {
      return await link.call(async (service) => {
        await opened;
        const missing = needed.filter(
          (run) => !runs.has(run) && run < (split?.index.describe.runs.length ?? 0),
        );
        await Promise.all(
          missing.map(async (run) => {
            if (split) await service.addRun(run, await split.fetchRun(run));
            runs.add(run);
          }),
        );
        return work(service);
      });
    } catch (error) {
      if (!(error instanceof WorkerLost && mayRetry)) throw error;
      return this.call(needed, work, false);
    }
  }
}

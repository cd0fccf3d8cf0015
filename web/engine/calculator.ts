import type { Remote } from "comlink";
import { runsUsed } from "../../wasm/split-stock.ts";
import type { Answer, Question, Request } from "../../wasm/types.ts";
import { fetchModule } from "./modules.ts";
import { type Asker, forLean, keyOf } from "./requests.ts";
import type { Source } from "./source.ts";
import { noteIfTooOld } from "./support.ts";
import type { ViewerService } from "./viewer-worker.ts";
import script from "./viewer-worker.ts?worker&url";
import { WorkerLink, WorkerLost } from "./worker-link.ts";

/** One of the source's files, by its position, or the lean copy of its first run. */
type Part = number | "lean";

interface Held {
  link: WorkerLink<ViewerService>;
  loaded: Promise<void>;
  parts: Map<Part, Promise<void>>;
  hasFirst: boolean;
}

export const MOST_FORESEEN = 1000;

/** Makes this the newest of so many. */
function keep<Value>(kept: Map<string, Value>, most: number, key: string, value: Value): void {
  kept.delete(key);
  kept.set(key, value);
  for (const oldest of kept.keys()) {
    if (kept.size <= most) break;
    kept.delete(oldest);
  }
}

/**
 * One assessment. An answer comes from those that were stored with it, or else from a worker of its
 * own: by the lean copy if that will do, and otherwise by the runs that it rests on. A worker is
 * started when it is first needed, and if it dies another takes its place.
 */
export class Calculator implements Asker {
  private held?: Held;
  private isClosed = false;
  private readonly recent = new Map<string, Promise<unknown>>();
  private readonly foreseen = new Map<string, Promise<unknown>>();

  constructor(readonly source: Source) {}

  /** The last few answers are kept, so asking again is free and gives the same object. */
  ask<Q extends Question>(question: Q, request: Request<Q>): Promise<Answer<Q>> {
    const key = keyOf(question, request);
    const answer = this.known(key) ?? this.answer(key, question, request);
    keep(this.recent, 100, key, answer);
    return answer as Promise<Answer<Q>>;
  }

  /**
   * Has an answer ready for `ask`. Another calculator of the same source works it out, and it is
   * kept only once it has come, so that nothing here ever waits behind that one's jobs.
   */
  async foresee<Q extends Question>(question: Q, request: Request<Q>, helper: Calculator) {
    const key = keyOf(question, request);
    const answer = this.known(key) ?? helper.answer(key, question, request);
    const value = (await answer) as Answer<Q>;
    keep(this.foreseen, MOST_FORESEEN, key, answer);
    return value;
  }

  /** Works out one of the stored answers afresh, so that the first new one comes at once. */
  async warmUp(): Promise<void> {
    const keys = Object.keys(this.source.site?.opening?.answers ?? {});
    const asked = keys.map((key) => JSON.parse(key)).find(([question]) => question === "outlook");
    if (asked) await this.compute(asked[0], asked[1]);
  }

  save(): Promise<Uint8Array> {
    const all = Array.from({ length: this.source.site?.parts ?? 1 }, (_, part) => part);
    return this.call(all, (service) => service.save());
  }

  /** Frees the worker, and fails every call that is waiting on it or comes later. */
  close(): void {
    this.isClosed = true;
    this.held?.link.close();
  }

  private known(key: string): Promise<unknown> | undefined {
    return this.recent.get(key) ?? this.foreseen.get(key);
  }

  private async answer(key: string, question: Question, request: Request<Question>) {
    const { opening, fetchComparison } = this.source.site ?? {};
    if (opening && question === "describe") return opening.describe;
    if (opening && Object.hasOwn(opening.answers, key)) return opening.answers[key];
    try {
      if (fetchComparison && question === "compareRuns") return await fetchComparison();
      return await this.compute(question, request);
    } catch (error) {
      if ((error as Error).name !== "InputError") this.recent.delete(key); // it may work next time
      throw error;
    }
  }

  private async compute(question: Question, request: Request<Question>): Promise<unknown> {
    const { fetchLean, opening, parts = 1 } = this.source.site ?? {};
    const own = fetchLean && forLean(question, request, opening?.describe.runs.length ?? 0);
    if (own && !this.held?.hasFirst) {
      const answer = await this.call(["lean"], (service) => service.askLean(question, own));
      if (answer !== undefined) return answer;
    }
    const needed = [0, ...runsUsed(request.weights).filter((run) => run < parts)];
    return this.call(needed, (service) => service.ask(question, request));
  }

  private start(): Held {
    const link = new WorkerLink<ViewerService>(script);
    const loaded = link.call(async (service) => service.load(await fetchModule("viewer")));
    loaded.catch((error) => {
      noteIfTooOld(error);
      link.close(error);
    });
    return { link, loaded, parts: new Map(), hasFirst: false };
  }

  private async send(held: Held, part: Part): Promise<void> {
    const { files, origin, options, site } = this.source;
    const { service } = held.link;
    // Where the lean copy is not to be had, the whole run answers in its place.
    const fetching = part === "lean" ? site?.fetchLean?.().catch(() => {}) : site?.fetchPart(part);
    const [file] = await Promise.all([fetching, held.loaded]);
    if (part === "lean") return file ? service.openLean(file).catch(() => {}) : undefined;
    if (site && file && site.parts > 1) await service.addRun(part, site.parts, file);
    else await service.open(file ? [file] : files, origin, options);
    if (part === 0) held.hasFirst = true;
  }

  /** Does `work` once the worker has these parts. Work that kills two workers in a row fails. */
  private async call<Result>(
    needed: Part[],
    work: (service: Remote<ViewerService>) => Promise<Result>,
    mayRetry = true,
  ): Promise<Result> {
    if (this.isClosed) throw new Error("The assessment was closed.");
    if (!this.held || this.held.link.stopped) this.held = this.start();
    const { held } = this;
    const sent = (part: Part) => {
      const sending = held.parts.get(part) ?? this.send(held, part);
      held.parts.set(part, sending);
      sending.catch(() => held.parts.delete(part));
      return sending;
    };
    try {
      return await held.link.call(async (service) => {
        await Promise.all(needed.map(sent));
        return work(service);
      });
    } catch (error) {
      if (!(error instanceof WorkerLost && mayRetry)) throw error;
      return this.call(needed, work, false);
    }
  }
}

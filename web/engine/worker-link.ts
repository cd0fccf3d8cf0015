import { type Remote, wrap } from "comlink";
import type { Served } from "./serving.ts";
import { scriptAddress } from "./site.ts";

export class WorkerLost extends Error {
  override name = "WorkerLost";
}

/** One worker, whose calls fail instead of waiting for ever if it dies. */
export class WorkerLink<Service> {
  private readonly worker: Worker;
  readonly service: Remote<Service>;
  private readonly waiting = new Set<(error: Error) => void>();
  private readonly watching = new AbortController();
  stopped?: Error;

  constructor(script: string) {
    this.worker = new Worker(scriptAddress(script));
    this.service = wrap<Service>(this.worker);
    this.worker.onerror = ({ message }) =>
      this.close(new WorkerLost(message || `${script} did not start.`));
    // A worker that runs out of memory sends no event, but it does let go of a lock.
    const name = `leeway-worker-${Math.random()}`;
    const lost = () =>
      this.close(new WorkerLost("The calculation stopped, perhaps for lack of memory."));
    (this.service as unknown as Remote<Served>)
      .holdLock(name)
      .then((isHeld) =>
        isHeld ? navigator.locks.request(name, { signal: this.watching.signal }, lost) : undefined,
      )
      .catch(() => {});
  }

  call<Result>(work: (service: Remote<Service>) => Promise<Result>): Promise<Result> {
    if (this.stopped) return Promise.reject(this.stopped);
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      work(this.service)
        .then(resolve, (error) => {
          // After a trap, the module's memory cannot be trusted.
          if (error?.name === "RuntimeError") this.close(new WorkerLost(error.message));
          reject(error);
        })
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** Frees the worker, and fails every call that is waiting on it or comes later. */
  close(reason = new Error("The assessment was closed.")): void {
    this.stopped ??= reason;
    this.watching.abort();
    this.worker.terminate();
    for (const reject of this.waiting) reject(this.stopped);
  }
}

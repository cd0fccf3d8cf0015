import { type Remote, wrap } from "comlink";
import { scriptAddress } from "./site.ts";
import type { Service } from "./worker.ts";
import workerUrl from "./worker.ts?worker&url";

const workerAddress = scriptAddress(workerUrl);

export class WorkerLost extends Error {
  override name = "WorkerLost";
}

/** One worker, whose calls fail instead of waiting for ever if it dies. */
export class WorkerLink {
  private readonly worker = new Worker(workerAddress);
  readonly service = wrap<Service>(this.worker);
  private readonly waiting = new Set<(error: Error) => void>();
  private readonly watching = new AbortController();
  stopped?: Error;

  constructor() {
    this.worker.onerror = ({ message }) =>
      this.close(new WorkerLost(message || `${workerUrl} did not start.`));
    // A worker that runs out of memory sends no event, but it does let go of a lock.
    const name = `leeway-worker-${Math.random()}`;
    const lost = () =>
      this.close(new WorkerLost("The calculation stopped, perhaps for lack of memory."));
    this.service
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

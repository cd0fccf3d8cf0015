import type { Remote } from "comlink";
import type { Draft, Saved, Trial } from "../../wasm/draft-types.ts";
import type { InputFile } from "../../wasm/types.ts";
import { fetchModule } from "./modules.ts";
import { WorkerLink } from "./worker-link.ts";
import type { WorkshopService as Service } from "./workshop-worker.ts";
import script from "./workshop-worker.ts?worker&url";

export const workshopWorker = () => new WorkerLink<Service>(script);

/** The workshop module in a worker of its own, which is sent each set of a draft's files once. */
export class Bench {
  private held?: { link: WorkerLink<Service>; sent: Map<InputFile[], number> };
  private isClosed = false;
  private last: Promise<unknown> = Promise.resolve();

  try(draft: Draft): Promise<Trial> {
    return this.call(async (service) => service.tryDraft(await this.send(draft, service)));
  }

  save(draft: Draft): Promise<Saved> {
    return this.call(async (service) => service.saveDraft(await this.send(draft, service)));
  }

  /** Frees the worker, and fails every call that is waiting on it or comes later. */
  close(): void {
    this.isClosed = true;
    this.held?.link.close();
  }

  private async send(draft: Draft, service: Remote<Service>): Promise<Draft<number>> {
    const sent = this.held?.sent ?? new Map<InputFile[], number>();
    for (const { files } of draft.parts) {
      if (sent.has(files)) continue;
      await service.addFiles(sent.size, files);
      sent.set(files, sent.size);
    }
    const parts = draft.parts.map((part) => ({ ...part, files: sent.get(part.files) ?? -1 }));
    return { ...draft, parts };
  }

  /** One call at a time. A worker that has died is replaced for the next. */
  call<Result>(work: (service: Remote<Service>) => Promise<Result>): Promise<Result> {
    const result = this.last.then(async () => {
      const wasm = await fetchModule("workshop");
      if (this.isClosed) throw new Error("The dialog was closed.");
      if (!this.held || this.held.link.stopped) {
        this.held = { link: workshopWorker(), sent: new Map() };
        await this.held.link.call((service) => service.load(wasm));
      }
      return this.held.link.call(work);
    });
    this.last = result.catch(() => {});
    return result;
  }
}

import type { Remote } from "comlink";
import type { Draft, Saved, Trial } from "../../wasm/draft-types.ts";
import type { SiteStock } from "../../wasm/site-stock.ts";
import type { InputFile } from "../../wasm/types.ts";
import { fetchModule } from "./calculator.ts";
import type { Service } from "./worker.ts";
import { WorkerLink } from "./worker-link.ts";

/** A workbench (wasm/workbench.ts) in a worker of its own, which is sent each set of files once. */
export class Bench {
  private held?: { link: WorkerLink; sent: Map<InputFile[], number> };
  private isClosed = false;
  private last: Promise<unknown> = Promise.resolve();

  try(draft: Draft): Promise<Trial> {
    return this.call(async (service) => service.tryDraft(await this.send(draft, service)));
  }

  save(draft: Draft): Promise<Saved> {
    return this.call(async (service) => service.saveDraft(await this.send(draft, service)));
  }

  forSite(stored: InputFile[][], origin: string): Promise<SiteStock> {
    return this.call((service) => service.forSite(stored, origin));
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
  private call<Result>(work: (service: Remote<Service>) => Promise<Result>): Promise<Result> {
    const result = this.last.then(async () => {
      const wasm = await fetchModule();
      if (this.isClosed) throw new Error("The dialog was closed.");
      if (!this.held || this.held.link.stopped) {
        this.held = { link: new WorkerLink(), sent: new Map() };
        await this.held.link.call((service) => service.openWorkbench(wasm));
      }
      return this.held.link.call(work);
    });
    this.last = result.catch(() => {});
    return result;
  }
}

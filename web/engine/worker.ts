import { expose, type TransferHandler, transferHandlers } from "comlink";
import type { Draft } from "../../wasm/draft-types.ts";
import { Engine, type Stock } from "../../wasm/engine.ts";
import { faultOf, messageOf } from "../../wasm/errors.ts";
import { FitService } from "../../wasm/fit-service.ts";
import type { FitInputs } from "../../wasm/fit-types.ts";
import { SplitStock, type StockIndex } from "../../wasm/split-stock.ts";
import type { ImportOptions, InputFile, Question, Reading, Request } from "../../wasm/types.ts";
import { Workbench } from "../../wasm/workbench.ts";

// Comlink sends only an error's name, message and stack. The page needs the core's message too.
const thrown = transferHandlers.get("throw") as TransferHandler<
  { value: unknown },
  { isError: boolean; value: object }
>;
transferHandlers.set("throw", {
  ...thrown,
  serialize(wrapper: { value: unknown }) {
    const [sent, transfers] = thrown.serialize(wrapper);
    if (sent.isError) Object.assign(sent.value, { said: messageOf(wrapper.value) });
    return [sent, transfers];
  },
} as TransferHandler<unknown, unknown>);

/** All the files, and either those that a fit would use or any that could each play one role. */
export interface InputsRead {
  paths: string[];
  reading?: Reading;
  rivals?: string[];
}

let stock: Stock | SplitStock;
let workbench: Workbench;

/** A worker holds one assessment or one workbench for its whole life, or takes part in one fit. */
const service = {
  async open(wasm: Uint8Array, files: InputFile[], origin: string, options: ImportOptions) {
    stock = (await Engine.load(wasm)).open(files, origin, options);
  },
  async openSplit(wasm: Uint8Array, index: StockIndex) {
    stock = new SplitStock(await Engine.load(wasm), index);
  },
  /** Takes a lock for the rest of its life, where the browser has them. */
  holdLock: (name: string) =>
    new Promise<boolean>((resolve) => {
      if (!navigator.locks) return resolve(false);
      navigator.locks
        .request(name, () => new Promise(() => resolve(true)))
        .catch(() => resolve(false));
    }),
  addRun: (run: number, file: InputFile): void => (stock as SplitStock).add(run, file),
  ask: (question: Question, request: Request<Question>): unknown => stock.ask(question, request),
  save: (): Uint8Array => stock.save(),
  async readInputs(wasm: Uint8Array, inputs: FitInputs): Promise<InputsRead> {
    const engine = await Engine.load(wasm);
    const paths = engine.pathsIn(inputs.files);
    try {
      return { paths, reading: engine.readInputs(inputs) };
    } catch (error) {
      return { paths, rivals: faultOf(error).rivals };
    }
  },
  async openWorkbench(wasm: Uint8Array) {
    workbench = new Workbench(await Engine.load(wasm));
  },
  addFiles: (number: number, files: InputFile[]) => workbench.add(number, files),
  tryDraft: (draft: Draft<number>) => workbench.try(draft),
  saveDraft: (draft: Draft<number>) => workbench.save(draft),
  forSite: (stored: InputFile[][], origin: string) => workbench.forSite(stored, origin),
  fit: new FitService(),
};

export type Service = typeof service;
expose(service);

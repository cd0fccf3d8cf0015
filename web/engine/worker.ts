import { expose } from "comlink";
import { Engine, type Stock } from "../../wasm/engine.ts";
import { FitService } from "../../wasm/fit-service.ts";
import { SplitStock, type StockIndex } from "../../wasm/split-stock.ts";
import type { ImportOptions, InputFile, Question, Request } from "../../wasm/types.ts";

let stock: Stock | SplitStock;

/** A worker holds one assessment for its whole life, or else takes part in one fit. */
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
  fit: new FitService(),
};

export type Service = typeof service;
expose(service);

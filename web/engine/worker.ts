import { expose, type TransferHandler, transferHandlers } from "comlink";
import { Engine, type Stock } from "../../wasm/engine.ts";
import { messageOf } from "../../wasm/errors.ts";
import { FitService } from "../../wasm/fit-service.ts";
import type { FitInputs } from "../../wasm/fit-types.ts";
import { SplitStock, type StockIndex } from "../../wasm/split-stock.ts";
import type { ImportOptions, InputFile, Question, Request } from "../../wasm/types.ts";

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
  readInputs: async (wasm: Uint8Array, inputs: FitInputs) =>
    (await Engine.load(wasm)).readInputs(inputs),
  fit: new FitService(),
};

export type Service = typeof service;
expose(service);

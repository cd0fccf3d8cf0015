import { expose } from "comlink";
import { Engine, type Stock } from "../../wasm/engine.ts";
import type { ImportOptions, InputFile, Question, Request } from "../../wasm/types.ts";

let stock: Stock;

/** A worker holds one assessment for its whole life. */
const service = {
  async open(wasm: Uint8Array, files: InputFile[], origin: string, options: ImportOptions) {
    stock = (await Engine.load(wasm)).open(files, origin, options);
  },
  ask: (question: Question, request: Request<Question>): unknown => stock.ask(question, request),
  save: (): Uint8Array => stock.save(),
};

export type Service = typeof service;
expose(service);

// Holds one assessment for its whole life, in the viewer module.

import createViewer from "#viewer";
import { Withheld } from "../../wasm/errors.ts";
import { SplitStock } from "../../wasm/split-stock.ts";
import type { ImportOptions, InputFile, Question, Request } from "../../wasm/types.ts";
import { optionsFor, type Stock, Viewer } from "../../wasm/viewer.ts";
import { serve } from "./serving.ts";

let viewer: Viewer;
let stock: Stock | SplitStock;
let lean: Stock | undefined;

function dropLean(): void {
  lean?.close();
  lean = undefined;
}

const service = {
  async load(wasm: Uint8Array) {
    viewer = new Viewer(await createViewer(optionsFor(wasm)));
  },
  open(files: InputFile[], origin: string, options: ImportOptions): void {
    stock = viewer.open(files, origin, options);
    dropLean();
  },
  /** One of so many runs that are in files of their own. */
  addRun(run: number, runs: number, file: InputFile): void {
    stock ??= new SplitStock(viewer, runs);
    (stock as SplitStock).add(run, file);
    if (run === 0) dropLean();
  },
  openLean(file: InputFile): void {
    lean = viewer.openLean(file);
  },
  /** Nothing if it takes the whole run. The lean one may then be half way through, so it goes. */
  askLean(question: Question, request: Request<Question>): unknown {
    try {
      return lean?.ask(question, request);
    } catch (error) {
      if (!(error instanceof Withheld)) throw error;
      return void dropLean();
    }
  },
  ask: (question: Question, request: Request<Question>): unknown => stock.ask(question, request),
  save: (): Uint8Array => stock.save(),
};

export type ViewerService = typeof service;
serve(service);

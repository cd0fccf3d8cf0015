// Holds a workbench for its whole life, or takes part in one fit, in the workshop module.

import type { Draft } from "../../wasm/draft-types.ts";
import { Engine } from "../../wasm/engine.ts";
import { faultOf } from "../../wasm/errors.ts";
import { FitService } from "../../wasm/fit-service.ts";
import type { FitInputs } from "../../wasm/fit-types.ts";
import {
  type Chosen,
  runAlone,
  runPreparation,
  type StepProgress,
} from "../../wasm/preparation.ts";
import type { ClimateRequest } from "../../wasm/prepare-types.ts";
import type { InputFile, Reading } from "../../wasm/types.ts";
import { closing } from "../../wasm/viewer.ts";
import { Workbench } from "../../wasm/workbench.ts";
import { serve } from "./serving.ts";
import { forSite } from "./site-stock.ts";

/** All the files, and either those that a fit would use or any that could each play one role. */
export interface InputsRead {
  paths: string[];
  reading?: Reading;
  rivals?: string[];
}

let engine: Engine;
let workbench: Workbench;

const service = {
  async load(wasm: Uint8Array) {
    engine = await Engine.load(wasm);
    workbench = new Workbench(engine);
  },
  readInputs(inputs: FitInputs): InputsRead {
    const paths = engine.pathsIn(inputs.files);
    try {
      return { paths, reading: engine.readInputs(inputs) };
    } catch (error) {
      return { paths, rivals: faultOf(error).rivals };
    }
  },
  addFiles: (number: number, files: InputFile[]) => workbench.add(number, files),
  tryDraft: (draft: Draft<number>) => workbench.try(draft),
  saveDraft: (draft: Draft<number>) => workbench.save(draft),
  async forSite(stored: InputFile[][], origin: string, withLean: boolean) {
    const stock = workbench.joinStored(stored, origin);
    return forSite(engine, stock, withLean).finally(() => stock.close());
  },
  tablesIn: (files: InputFile[]) => engine.tablesIn(files),
  /** By the recipe among the files, unless a step is chosen. */
  prepare: (
    files: InputFile[],
    origin: string,
    chosen: Chosen | undefined,
    report: StepProgress,
  ) =>
    chosen
      ? runAlone(engine, files, chosen, report)
      : runPreparation(engine, files, origin, { withPlots: true, report }),
  climate: (files: InputFile[], origin: string, indices: InputFile, requests: ClimateRequest[]) =>
    closing(engine.open(files, origin), (stock) =>
      requests.map((request) => engine.climate(stock, indices, request)),
    ),
  fit: new FitService(),
};

export type WorkshopService = typeof service;
serve(service);

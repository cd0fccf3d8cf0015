// What a fitting worker does, in the page or under the command. wasm/fitting.ts directs several.

import type { Message } from "../common/message.ts";
import { Engine, type Fit, type Stock } from "./engine.ts";
import type { FitInputs, PlannedRun } from "./fit-types.ts";

/** The smallest step in a chain's progress that is worth a message. */
const REPORTED_STEP = 0.01;

export class FitService {
  private engine!: Engine;
  private inputs!: FitInputs;
  private current?: { run: number; fit: Fit };
  private readonly finished: Stock[] = [];

  async load(wasm: Uint8Array, inputs: FitInputs): Promise<PlannedRun[]> {
    this.engine = await Engine.load(wasm);
    this.inputs = inputs;
    return this.engine.planRuns(inputs);
  }

  check(run: number): void {
    this.engine.checkRun(this.inputs, run);
  }

  sample(
    run: number,
    chain: number,
    report: (share: number) => void,
    soFar?: Float64Array,
  ): Float64Array {
    let reported = 0;
    const tell = (share: number) => {
      if (share < reported + REPORTED_STEP) return;
      reported = share;
      report(share);
    };
    return this.fitOf(run).sample(chain, tell, soFar);
  }

  /** Keeps the run's result for `save` and gives its warnings, unless its chains should go on. */
  finish(run: number, chains: Float64Array[]): Message[] | undefined {
    const fit = this.fitOf(run);
    const stock = this.engine.finish(fit, chains);
    if (fit.wantsLongerChains(stock)) {
      stock.close();
      return undefined;
    }
    const { warnings } = stock.ask("describe", {});
    this.finished.push(stock);
    return warnings;
  }

  /** The .leeway file of the finished runs. */
  save(runs: PlannedRun[]): Uint8Array {
    return this.engine.join(this.finished, this.inputs.origin, { runs }).save();
  }

  /** Every worker finds the mode for itself, and finds the same one. */
  private fitOf(run: number): Fit {
    if (this.current?.run !== run) {
      this.current?.fit.close();
      this.current = undefined;
      this.current = { run, fit: this.engine.fit(this.inputs, run) };
    }
    return this.current.fit;
  }
}

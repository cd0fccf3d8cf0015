// An assessment whose runs are in files of their own, so that each is read only when it is needed.

import { InputError } from "./errors.ts";
import type { InputFile, Question, Request } from "./types.ts";
import type { Stock, Viewer } from "./viewer.ts";

/** The positions of the runs that a request rests on. */
export function runsUsed(weights: number[] = [1]): number[] {
  return weights.flatMap((weight, run) => (weight === 0 ? [] : run));
}

export class SplitStock {
  private readonly stocks = new Map<number, Stock>();
  private pooled?: { key: string; stock: Stock };

  constructor(
    private readonly viewer: Viewer,
    private readonly runs: number,
  ) {}

  add(run: number, file: InputFile): void {
    if (!this.stocks.has(run)) this.stocks.set(run, this.viewer.open([file], file.path));
  }

  /** The runs that it rests on must have been added. No question may be about them all. */
  ask(question: Question, request: Request<Question>): unknown {
    const { weights } = request;
    if (weights && weights.length !== this.runs) {
      throw new InputError("run weights: they are not one for each run.");
    }
    const used = runsUsed(weights);
    const chosen = used.length > 0 ? used : [0]; // the core then says what is wrong
    const own = { ...request, weights: chosen.map((run) => weights?.[run] ?? 1) };
    return this.together(chosen).ask(question, own);
  }

  /** Every run must have been added. */
  save(): Uint8Array {
    return this.together(Array.from({ length: this.runs }, (_, run) => run)).save();
  }

  private together(runs: number[]): Stock {
    const parts = runs.map((run) => this.stocks.get(run) as Stock);
    if (parts.length === 1) return parts[0] as Stock;
    if (this.pooled?.key !== runs.join()) {
      this.pooled?.stock.close();
      this.pooled = undefined;
      this.pooled = { key: runs.join(), stock: this.viewer.join(parts, "") };
    }
    return this.pooled.stock;
  }
}

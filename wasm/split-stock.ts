// An assessment whose runs are in files of their own, so that each is read only when it is needed.

import { basisOfRun, todayIn, todayRequest } from "../common/today.ts";
import type { Engine, Stock } from "./engine.ts";
import { InputError } from "./errors.ts";
import type { Answer, FanYear, InputFile, Question, Request } from "./types.ts";

/** The answers that draw on every run, worked out beforehand. */
export type StockIndex = { [Q in "describe" | "compareRuns"]: Answer<Q> } & {
  /** The stock's present state in each run. */
  today: FanYear[];
};

export function indexOf(stock: Stock): StockIndex {
  const describe = stock.ask("describe", {});
  const today = describe.runs.map(({ year }, run) => {
    const basis = basisOfRun(describe.runs, run);
    return todayIn(stock.ask("overview", basis), stock.ask("outlook", todayRequest(basis, year)));
  });
  return { describe, compareRuns: stock.ask("compareRuns", {}), today };
}

/** The positions of the runs that a request rests on. */
export function runsUsed(weights: number[] = [1]): number[] {
  return weights.flatMap((weight, run) => (weight === 0 ? [] : run));
}

export class SplitStock {
  private readonly stocks = new Map<number, Stock>();
  private pooled?: { key: string; stock: Stock };

  constructor(
    private readonly engine: Engine,
    private readonly index: StockIndex,
  ) {}

  add(run: number, file: InputFile): void {
    if (!this.stocks.has(run)) this.stocks.set(run, this.engine.open([file], file.path));
  }

  /** The runs that it rests on must have been added. */
  ask(question: Question, request: Request<Question>): unknown {
    if (question === "describe" || question === "compareRuns") return this.index[question];
    const { weights } = request;
    if (weights && weights.length !== this.index.describe.runs.length) {
      throw new InputError("run weights: they are not one for each run.");
    }
    const used = runsUsed(weights);
    const chosen = used.length > 0 ? used : [0]; // the core then says what is wrong
    const own = { ...request, weights: chosen.map((run) => weights?.[run] ?? 1) };
    return this.together(chosen).ask(question, own);
  }

  /** Every run must have been added. */
  save(): Uint8Array {
    return this.together([...this.index.describe.runs.keys()]).save();
  }

  private together(runs: number[]): Stock {
    const parts = runs.map((run) => this.stocks.get(run) as Stock);
    if (parts.length === 1) return parts[0] as Stock;
    if (this.pooled?.key !== runs.join()) {
      this.pooled?.stock.close();
      this.pooled = undefined;
      this.pooled = { key: runs.join(), stock: this.engine.join(parts, "") };
    }
    return this.pooled.stock;
  }
}

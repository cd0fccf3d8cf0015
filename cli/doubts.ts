// Has the core look over every question that a command asks, for what looks like a slip.

import { warningsOf } from "../common/doubts.ts";
import { inEnglish, type Message } from "../common/message.ts";
import { Stock } from "../wasm/engine.ts";
import type * as Core from "../wasm/types.ts";
import { type Context, type Format, warn } from "./output.ts";

interface Parts extends Core.Basis {
  plan?: Core.Plan;
  plans?: Core.Plan[];
  rule?: Core.Rule;
  columns?: Core.Column[];
  limits?: Core.RiskLimit[];
}

/** For a command that writes a file: the warnings of all its runs, and any mismatch among them. */
export function warnOfDoubts({ runs, unlikeRuns }: Core.Contents): void {
  for (const doubt of [...warningsOf(runs), ...unlikeRuns]) warn(doubt);
}

/** Each doubt goes into the heading, and to standard error unless the heading is on screen. */
export class WatchedStock extends Stock {
  constructor(
    stock: Stock,
    basis: Core.Basis,
    private readonly context: Context,
    private readonly format?: Format,
  ) {
    super(stock.handle);
    this.tell(warningsOf(context.used));
    this.lookOver(basis);
  }

  override ask<Q extends Core.Question>(question: Q, request: Core.Request<Q>): Core.Answer<Q> {
    const answer = super.ask(question, request);
    if (question === "compareRuns") this.tell(super.ask("describe", {}).unlikeRuns);
    this.lookOver(request);
    return answer;
  }

  private lookOver({
    rule,
    plan = rule && { rule },
    plans = plan ? [plan] : [],
    columns = [],
    limits = [],
    ...rest
  }: Parts): void {
    const metrics = [...new Set(columns.map(({ metric }) => metric))];
    this.tell(super.ask("doubts", { ...rest, plans, metrics, limits }));
  }

  private tell(doubts: Message[]): void {
    for (const doubt of doubts) {
      const line = `WARNING: ${inEnglish(doubt)}`;
      if (this.context.notes.includes(line)) continue;
      this.context.notes.push(line);
      if (this.format !== "text" || !process.stdout.isTTY) warn(doubt);
    }
  }
}

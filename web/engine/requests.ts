// What the page and `publish` must agree on, for an answer to be stored or a lean run to give it.

import { runsUsed } from "../../wasm/split-stock.ts";
import type { Answer, Contents, FanYear, Question, Request } from "../../wasm/types.ts";

export interface Asker {
  ask<Q extends Question>(question: Q, request: Request<Q>): Promise<Answer<Q>>;
}

/** All that the page needs to show the stock before its draws arrive. */
export interface Opening {
  describe: Contents;
  /** The stock's present state in each run. */
  today: FanYear[];
  /** By `keyOf` their requests. */
  answers: Record<string, unknown>;
}

/** It holds the whole request, so an answer is never given to another. */
export const keyOf = (question: Question, request: Request<Question>): string =>
  JSON.stringify([question, request]);

/** These read neither a run's checks nor the record of its fit, and seldom its early history. */
const FOR_LEAN: Question[] = [
  "metrics",
  "doubts",
  "outlook",
  "table",
  "biomassTable",
  "project",
  "solve",
  "ruleCurve",
];

/** The same request for the first of so many runs alone, if a lean copy of that may answer it. */
export function forLean(question: Question, request: Request<Question>, runs: number) {
  const { weights } = request;
  const isOfFirst = !weights || (weights.length === runs && String(runsUsed(weights)) === "0");
  return isOfFirst && FOR_LEAN.includes(question) ? { ...request, weights: [1] } : undefined;
}

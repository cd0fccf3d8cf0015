// Which of an assessment's runs may stand as advice, and which may be pooled.

import type { Contents, Description } from "../../wasm/types.ts";

/** A retrospective peel is a test of the model on less data, and no assessment of today's stock. */
export function isPeel({ run, year }: Description, { runs }: Contents): boolean {
  return year < runs[0].year && /^Peel \d+$/.test(run);
}

export const isUnconverged = ({ convergence }: Description) => convergence?.converged === false;

/** Only runs that start in the same year can be pooled, or set side by side. */
export const startsWithFirst = ({ year }: Description, { runs }: Contents) => year === runs[0].year;

/**
 * The weights that pooling starts with: the file's own, or else equal ones for all but a
 * bridge's steps. Unconverged runs get none, unless there would be nothing to pool without them.
 */
export function usualPool(contents: Contents): number[] | undefined {
  const weigh = (weight: (run: Description) => number) =>
    contents.runs.map((run) => (startsWithFirst(run, contents) ? weight(run) : 0));
  const isPool = (weights: number[]) => weights.filter(Boolean).length > 1;
  const isWeighted = isPool(weigh((run) => run.run_weight));
  const given = (run: Description) => (isWeighted ? run.run_weight : Number(run.bridge_step === 0));
  return [weigh((run) => (isUnconverged(run) ? 0 : given(run))), weigh(given)].find(isPool);
}

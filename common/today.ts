// The stock as it is now: the latest year whose biomass no new catch can affect.

import type {
  Answer,
  Basis,
  Description,
  FanYear,
  Overview,
  Question,
  Request,
} from "../wasm/types.ts";

/** Asks for the assessment's own year, under `tonnes` where nothing is settled. */
export function todayRequest(basis: Basis, year: number, tonnes = 0): Request<"outlook"> {
  return { ...basis, plan: { catch: [tonnes] }, columns: [], horizon: year, to: year, futures: 0 };
}

/** Where spawning follows fishing that is still to be decided, it is the year before. */
export function todayIn({ baseYear, past }: Overview, { fan }: Answer<"outlook">): FanYear {
  return past.find(({ year }) => year === baseYear) ?? (fan[0] as FanYear);
}

/** A run by itself, with its own settled catches. */
function basisOfRun(runs: Description[], run: number): Basis {
  const weights = runs.map((_, i) => Number(i === run));
  return { weights, settled: runs[run]?.policy.settled_catches };
}

/** The stock's present state in each run. They are asked in turn, so that other work need not wait. */
export async function statesByRun(
  runs: Description[],
  stock: { ask<Q extends Question>(question: Q, request: Request<Q>): Promise<Answer<Q>> },
): Promise<FanYear[]> {
  const states: FanYear[] = [];
  for (const [run, { year }] of runs.entries()) {
    const basis = basisOfRun(runs, run);
    const overview = await stock.ask("overview", basis);
    states.push(todayIn(overview, await stock.ask("outlook", todayRequest(basis, year))));
  }
  return states;
}

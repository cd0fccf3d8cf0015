// What the page asks for the view that it opens with, besides `calculate`: the summary table and
// the risks along the slider. Nothing here touches the page, since `publish` asks the same.

import type { Contents } from "../../wasm/types.ts";
import type { Asker } from "../engine/requests.ts";
import { markedFigures } from "./official.ts";
import { stretchedTo, summaryRows, usualTop } from "./range.ts";
import { basisOf, calculate, checkUnseen, firstSettings, type Results } from "./results.ts";
import { constant, sortedSet, tacOf } from "./settings.ts";

type Shown = Results<Asker>;

/** Besides the chosen one, if that falls between them. */
const PRESENTED_ROWS = 7;

/** For a projector: the named rows, and every second or third of the rest. */
function thinned(ladder: number[], named: number[]): number[] {
  for (let stride = 1; ; stride++) {
    const kept = sortedSet([...named, ...ladder.filter((_, i) => i % stride === 0)]);
    if (kept.length <= PRESENTED_ROWS || stride > ladder.length) return kept;
  }
}

export function allRows(shown: Shown, isPresented: boolean): number[] {
  const { overview, reference } = shown;
  const marked = [...markedFigures(overview), ...(reference ? [reference] : [])];
  const [ladder, named] = [summaryRows(shown), [0, ...marked.map(({ tonnes }) => tonnes)]];
  return isPresented ? thinned(ladder, named) : sortedSet([...ladder, ...named]);
}

const atRisk = ({ risks, settings: { year } }: Shown) =>
  risks.map(({ metric }) => ({ metric, year }));

export const ladderRequest = (shown: Shown, isPresented: boolean) =>
  shown.settings.layout === "summary" && {
    basis: {
      ...basisOf(shown.settings, shown.opened),
      plans: constant(allRows(shown, isPresented)),
    },
    columns: atRisk(shown),
    years: [shown.settings.year],
  };

export async function askLadder(
  stock: Asker,
  { basis, columns, years }: Exclude<ReturnType<typeof ladderRequest>, false>,
) {
  return {
    cells: await stock.ask("table", { ...basis, columns }),
    changes: await stock.ask("biomassTable", { ...basis, years }),
  };
}

/** Each risk along the slider's whole length. */
export function rampRequest(shown: Shown) {
  const tac = tacOf(shown.settings.plan);
  if (tac === undefined || shown.isPointEstimate || shown.settings.view !== "outlook") return false;
  const top = stretchedTo(tac, usualTop(shown));
  const catches = Array.from({ length: 21 }, (_, i) => (top * i) / 20);
  return { basis: basisOf(shown.settings, shown.opened), catches, columns: atRisk(shown) };
}

export async function askRamp(
  stock: Asker,
  { basis, catches, columns }: Exclude<ReturnType<typeof rampRequest>, false>,
) {
  const rows = await stock.ask("table", { ...basis, plans: constant(catches), columns });
  return rows.map((cells, i) => ({ tonnes: catches[i] ?? 0, cells }));
}

/** Asks all that the page does on opening the stock, by a plain address or a link to that view. */
export async function askOpeningView(contents: Contents, stock: Asker): Promise<void> {
  const first = await firstSettings(contents, stock);
  const shown = await calculate(
    { contents, ...first, live: stock, background: stock },
    first.start,
  );
  await checkUnseen(shown);
  for (const request of [ladderRequest(shown, false), ladderRequest(shown, true)]) {
    if (request) await askLadder(stock, request);
  }
  const ramp = rampRequest(shown);
  if (ramp) await askRamp(stock, ramp);
}

import type { NamedCatch } from "../../wasm/management-types.ts";
import type { Overview } from "../../wasm/types.ts";

/** A year's figures from the highest down, rounded as they are shown and can be chosen. */
export function officialIn(year: number, { official }: Overview): NamedCatch[] {
  const rounded = (tonnes: number) =>
    tonnes >= 100 ? Math.round(tonnes) : Number(tonnes.toPrecision(3));
  return official
    .filter((figure) => figure.year === year)
    .map((figure) => ({ ...figure, tonnes: rounded(figure.tonnes) }))
    .sort((a, b) => b.tonnes - a.tonnes);
}

/** Those that have a mark on the slider and a row in the summary. */
export const markedFigures = (overview: Overview): NamedCatch[] =>
  officialIn(overview.planYear, overview).slice(0, 2);

import type { Assumptions, Description, Estimate } from "../../wasm/types.ts";
import { words } from "../language/current.ts";
import type { ChartSpec } from "./Chart.tsx";
import { SEA } from "./palette.ts";

const OTHER = "#aebcc5";

/** Past recruitment, on which the years to resample are marked and can be chosen. */
export function recruitsChart(
  history: Estimate[],
  about: Description,
  picked: Assumptions["resample"],
  onSpan: ChartSpec["onSpan"],
): ChartSpec {
  const { m, n } = words();
  const bars = history.map(({ year, q50 }) => ({ year: year ?? 0, q50 }));
  const [first = 0, last = 0] = [bars[0]?.year, bars.at(-1)?.year];
  const isPicked = (year: number) => picked && year >= picked.from && year <= picked.to;
  const label = m.recruitsAxis(about.ages[0]);
  return {
    title: m.recruitment,
    term: "recruitment",
    subject: "stock",
    alt: m.seriesAlt(first, last, n.short(bars.at(-1)?.q50 ?? 0)),
    note: m.charts.pickYears,
    x: {
      domain: [first - 0.6, last + 0.6],
      format: (year) => String(Math.round(year)),
      whole: true,
    },
    y: { domain: [0, Math.max(...bars.map(({ q50 }) => q50))], format: n.exact, label },
    legend: [
      { label: m.charts.pickedYears, fill: SEA },
      { label: m.charts.otherYears, fill: OTHER },
    ],
    table: () => [[m.year, label], ...bars.map(({ year, q50 }) => [String(year), n.short(q50)])],
    onSpan,
    children: ({ x, y, bottom }) =>
      bars.map(({ year, q50 }) => (
        <rect
          key={year}
          x={x(year - 0.42)}
          y={y(q50)}
          width={x(0.84) - x(0)}
          height={bottom - y(q50)}
          fill={isPicked(year) ? SEA : OTHER}
        />
      )),
  };
}

import { words } from "../language/current.ts";
import type { ChartSpec } from "./Chart.tsx";
import { Line, type Point } from "./marks.tsx";
import { INK, type Stroke, seriesStroke } from "./palette.ts";

export interface YearlySeries {
  label: string;
  points: Point[];
  /** In place of the usual one. */
  stroke?: Stroke;
}

/** Several series by year, from zero. With `hasBase`, the first is drawn heavier, and on top. */
export function linesChart(
  series: YearlySeries[],
  format: (value: number) => string,
  hasBase = false,
) {
  const { m, n } = words();
  const points = series.flatMap((one) => one.points);
  const years = [...new Set(points.map(([year]) => year))].sort((a, b) => a - b);
  const drawn = series.map((one, i) => {
    const isBase = hasBase && i === 0;
    return {
      ...one,
      stroke: isBase ? { colour: INK } : (one.stroke ?? seriesStroke(i - Number(hasBase))),
      width: isBase ? 3.5 : 2,
    };
  });
  return {
    subject: "stock",
    x: { domain: [years[0] ?? 0, years.at(-1) ?? 1], format: String, whole: true },
    y: {
      domain: [0, 1.03 * Math.max(...points.map(([, value]) => value))],
      format: format === n.percent ? n.exactPercent : n.exact,
    },
    legend: drawn,
    table: () => [
      [m.year, ...series.map(({ label }) => label)],
      ...years.map((year) => [
        String(year),
        ...series.map((one) => {
          const point = one.points.find(([at]) => at === year);
          return point ? format(point[1]) : "";
        }),
      ]),
    ],
    children: (frame) =>
      [...drawn].reverse().map((one, i) => <Line key={i} frame={frame} {...one} />),
  } satisfies Partial<ChartSpec>;
}

// Charts of how a model fits its data.

import type { AgeRecord, AgeSample, IndexRecord } from "../../wasm/fit-types.ts";
import { words } from "../language/current.ts";
import { sortedSet } from "../state/settings.ts";
import type { ChartSpec } from "./Chart.tsx";
import { Bands, Dots, type Frame, Line, type Point, type Ranges } from "./marks.tsx";
import type { Axis } from "./Plot.tsx";
import { INK, SEA, seriesStroke } from "./palette.ts";

/** What a series of compositions is of. Its records call either one an age. */
export type Bins = "ages" | "lengths";

const LOW = seriesStroke(1).colour;

export function yearAxis(years: number[]): Axis {
  return { domain: [Math.min(...years) - 1, Math.max(...years) + 1], format: String, whole: true };
}

/** The smallest gap between any two of the values, or 1 if they are all the same. */
export function leastStep(values: number[]): number {
  const sorted = sortedSet(values);
  const gaps = sorted.slice(1).map((value, i) => value - (sorted[i] ?? 0));
  return gaps.length > 0 ? Math.min(...gaps) : 1;
}

/** Upright lines, each from one point to another height. */
export function Stems({
  frame: { x, y },
  stems,
  colour,
}: {
  frame: Frame;
  stems: [at: number, from: number, to: number][];
  colour: string;
}) {
  return (
    <path
      d={stems.map(([at, from, to]) => `M${x(at)} ${y(from)}V${y(to)}`).join("")}
      stroke={colour}
      stroke-width={1.5}
    />
  );
}

export function indexChart({ points, sdnr }: IndexRecord, title: string): ChartSpec {
  const { m, n } = words();
  const f = m.fit;
  // The observation's own 95% range, by the SD that the likelihood gives it.
  const bars = points.map(({ year, observed, sd }): [number, number, number] => [
    year,
    observed * Math.exp(-1.96 * sd),
    observed * Math.exp(1.96 * sd),
  ]);
  const spread = points.map(({ year, q05, q50, q95 }): [number, Ranges] => [
    year,
    { q05, q25: q50, q50, q75: q50, q95 },
  ]);
  const note = sdnr === null ? "" : f.sdnr(n.short(sdnr));
  return {
    title,
    term: "index",
    alt: f.indexAlt,
    note,
    subject: "stock",
    x: yearAxis(points.map(({ year }) => year)),
    y: {
      domain: [
        0,
        1.03 * Math.max(...bars.map(([, , high]) => high), ...points.map(({ q95 }) => q95)),
      ],
      format: n.exact,
    },
    legend: [
      { label: f.observed95, stroke: { colour: INK } },
      { label: f.fitted, stroke: { colour: SEA } },
      { label: m.range90, fill: SEA, opacity: 0.2 },
    ],
    table: () => [
      [m.year, f.observed, f.fitted, m.range90, f.residual],
      ...points.map((p) => [
        String(p.year),
        n.short(p.observed),
        n.short(p.q50),
        `${n.short(p.q05)} – ${n.short(p.q95)}`,
        n.short(p.residual),
      ]),
    ],
    children: (frame) => (
      <>
        <Bands frame={frame} spread={spread} colour={SEA} />
        <Stems frame={frame} stems={bars} colour={INK} />
        <Dots
          frame={frame}
          points={points.map(({ year, observed }) => [year, observed])}
          colour={INK}
        />
      </>
    ),
  };
}

export function residualChart({ points }: IndexRecord, name: string): ChartSpec {
  const { m, n } = words();
  const reach = 1.1 * Math.max(2, ...points.map(({ residual }) => Math.abs(residual)));
  const x = yearAxis(points.map(({ year }) => year));
  return {
    title: m.fact(m.fit.residuals, name),
    term: "residual",
    alt: m.fit.residualAlt,
    subject: "stock",
    x,
    y: { domain: [-reach, reach], format: n.exact },
    legend: [],
    table: () => [
      [m.year, m.fit.residual],
      ...points.map(({ year, residual }) => [String(year), n.short(residual)]),
    ],
    children: (frame) => (
      <>
        <Line
          frame={frame}
          points={x.domain.map((year) => [year, 0])}
          stroke={{ colour: INK }}
          width={1}
        />
        <Stems
          frame={frame}
          stems={points.map(({ year, residual }) => [year, 0, residual])}
          colour={SEA}
        />
        <Dots
          frame={frame}
          points={points.map(({ year, residual }) => [year, residual])}
          colour={SEA}
        />
      </>
    ),
  };
}

/** Observed values as dots and fitted ones as a line, with a colour for each sex. */
function bySex<Item extends { sex: number }>(
  items: Item[],
  at: (item: Item) => number,
  values: (item: Item) => [number, number],
  heading: string,
) {
  const { m, n } = words();
  const sexes = [...new Set(items.map(({ sex }) => sex))].sort();
  const pointsOf = (sex: number, which: 0 | 1) =>
    items.filter((item) => item.sex === sex).map((item): Point => [at(item), values(item)[which]]);
  return {
    subject: "stock",
    note: m.fit.dotsAndLines,
    legend: sexes.map((sex, i) => ({ label: m.fit.sexes[sex] ?? "", stroke: seriesStroke(i) })),
    table: () => [
      [heading, m.sexLabel, m.fit.observed, m.fit.fitted],
      ...items.map((item) => [
        String(at(item)),
        m.fit.sexes[item.sex] ?? "",
        ...values(item).map(n.short),
      ]),
    ],
    children: (frame) =>
      sexes.map((sex, i) => (
        <g key={sex}>
          <Line frame={frame} points={pointsOf(sex, 1)} stroke={seriesStroke(i)} width={2} />
          <Dots frame={frame} points={pointsOf(sex, 0)} colour={seriesStroke(i).colour} />
        </g>
      )),
  } satisfies Partial<ChartSpec>;
}

export function meanAgeChart({ samples, sdnr }: AgeRecord, name: string, of: Bins): ChartSpec {
  const { m, n } = words();
  const values = (one: AgeSample): [number, number] => [
    one.observed_mean_age,
    one.predicted_mean_age,
  ];
  const all = samples.flatMap(values);
  const shared = bySex(samples, ({ year }) => year, values, m.year);
  return {
    ...shared,
    title: m.fact(m.fit[of].mean, name),
    alt: shared.note,
    note: [shared.note, sdnr !== null && m.fit.sdnr(n.short(sdnr))].filter(Boolean).join(" "),
    x: yearAxis(samples.map(({ year }) => year)),
    y: { domain: [0.9 * Math.min(...all), 1.05 * Math.max(...all)], format: n.exact },
  };
}

export function compositionChart(
  { samples }: AgeRecord,
  year: number,
  name: string,
  of: Bins,
): ChartSpec {
  const { m, n } = words();
  const bins = samples.filter((sample) => sample.year === year).flatMap((sample) => sample.bins);
  const ages = bins.map(({ age }) => age);
  const shared = bySex(
    bins,
    ({ age }) => age,
    ({ observed, predicted }) => [observed, predicted],
    m.fit[of].bin,
  );
  return {
    ...shared,
    title: m.fact(m.fit[of].inYear(year), name),
    alt: shared.note,
    x: {
      domain: [Math.min(...ages) - 0.5, Math.max(...ages)],
      format: String,
      label: m.fit[of].bin,
      whole: true,
    },
    y: {
      domain: [
        0,
        1.05 * Math.max(...bins.flatMap(({ observed, predicted }) => [observed, predicted])),
      ],
      format: n.exactPercent,
    },
  };
}

/** Each circle's area is its residual's size. A cohort runs up a diagonal. */
export function bubbleChart(
  { samples }: AgeRecord,
  sex: number,
  name: string,
  of: Bins,
): ChartSpec {
  const { m, n } = words();
  const bins = samples.flatMap(({ year, bins: own }) =>
    own.filter((bin) => bin.sex === sex).map((bin) => ({ year, ...bin })),
  );
  const ages = bins.map(({ age }) => age);
  const step = leastStep(ages);
  return {
    title: m.fact(m.fit.residuals, `${name} (${m.fit.sexes[sex]})`),
    term: "residual",
    alt: m.fit[of].bubbleAlt,
    subject: "stock",
    x: yearAxis(bins.map(({ year }) => year)),
    y: {
      domain: [Math.min(...ages) - step, Math.max(...ages) + step],
      format: n.exact,
      label: m.fit[of].bin,
    },
    legend: [
      { label: m.fit.moreThanFitted, fill: SEA, opacity: 0.6 },
      { label: m.fit.fewerThanFitted, stroke: { colour: LOW } },
    ],
    table: () => [
      [m.year, m.fit[of].bin, m.fit.residual],
      ...bins.map(({ year, age, residual }) => [String(year), String(age), n.short(residual)]),
    ],
    children: ({ x, y }) => {
      const unit = 0.55 * Math.min(x(1) - x(0), 2 * (y(0) - y(step)), 14);
      return bins.map(({ year, age, residual }, i) => (
        <circle
          key={i}
          cx={x(year)}
          cy={y(age)}
          r={unit * Math.sqrt(Math.min(Math.abs(residual), 9) / 2)}
          fill={residual > 0 ? SEA : "none"}
          fill-opacity={0.6}
          stroke={residual > 0 ? "none" : LOW}
        />
      ));
    },
  };
}

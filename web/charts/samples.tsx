// Charts of raw samples, and of what was estimated from them.

import type { Compositions, CurvePlot, Index, SexName } from "../../wasm/prepare-types.ts";
import { words } from "../language/current.ts";
import { sampleWords } from "../language/samples.ts";
import type { ChartSpec } from "./Chart.tsx";
import { leastStep, Stems, yearAxis } from "./fit.tsx";
import { Dots, Line, type Point } from "./marks.tsx";
import type { Size } from "./Plot.tsx";
import { INK, rampColour, SEA, seriesStroke } from "./palette.ts";

/** From the least value to the most, with a little room. */
export function spanOf(values: number[], room = 0.04): [number, number] {
  const low = values.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  const high = values.reduce((a, b) => Math.max(a, b), low === Number.POSITIVE_INFINITY ? 0 : low);
  const margin = room * (high - low || 1);
  return [low === 0 ? 0 : low - margin, high + margin];
}

/** A fit's name starts with what it is of. */
export function kindOf(fit: string) {
  const { axes, curves } = sampleWords().s;
  if (fit.startsWith("growth")) return { name: curves.growth, x: axes.age, y: axes.length };
  if (!fit.startsWith("maturity")) return { name: curves.weight, x: axes.length, y: axes.weight };
  return {
    name: curves.maturity,
    x: fit.includes("length") ? axes.length : axes.age,
    y: axes.mature,
  };
}

/** One fit in each sex: the points with the curve, and their residuals. */
export function curveCharts(plots: CurvePlot[]): ChartSpec[] {
  const { s, n } = sampleWords();
  const { name, ...labels } = kindOf(plots[0]?.fit ?? "");
  const all = plots.flatMap(({ points }) => points);
  const rows = plots.reduce((sum, plot) => sum + plot.rows, 0);
  const x = { domain: spanOf(all.map(([at]) => at)), format: n.exact, label: labels.x };
  const legend = plots.map(({ sex }, i) => ({ label: s.sexes[sex], stroke: seriesStroke(i) }));
  const residualsOf = ({ points }: CurvePlot) =>
    points.flatMap(([at, , residual]): Point[] => (residual === null ? [] : [[at, residual]]));
  const [size, opacity] = all.length > 300 ? [4, 0.3] : [7, 0.7];
  const drawn = (
    dots: (plot: CurvePlot) => Point[],
    line: (plot: CurvePlot) => Point[],
    heading: string,
    listed = line,
  ) =>
    ({
      subject: "samples",
      x,
      legend,
      table: () => [
        [labels.x, "", heading],
        ...plots.flatMap((plot) =>
          listed(plot).map(([a, b]) => [n.short(a), s.sexes[plot.sex], n.short(b)]),
        ),
      ],
      children: (frame) => [
        ...plots.map((plot, i) => (
          <Dots
            key={i}
            frame={frame}
            points={dots(plot)}
            colour={seriesStroke(i).colour}
            size={size}
            opacity={opacity}
          />
        )),
        ...plots.map((plot, i) => (
          <Line key={`line ${i}`} frame={frame} points={line(plot)} stroke={seriesStroke(i)} />
        )),
      ],
    }) satisfies Partial<ChartSpec>;
  const fitted: ChartSpec = {
    ...drawn(
      ({ points }) => points.map(([a, b]) => [a, b]),
      ({ curve }) => curve,
      labels.y,
    ),
    title: name,
    alt: s.curveAlt,
    note: rows > all.length ? s.someShown(n.exact(all.length), n.exact(rows)) : undefined,
    y: { domain: spanOf([0, ...all.map(([, y]) => y)]), format: n.exact, label: labels.y },
  };
  const residuals = plots.flatMap(residualsOf).map(([, residual]) => residual);
  const title = plots[0]?.onLogs ? s.logResiduals : s.residuals;
  if (residuals.length === 0) return [fitted];
  const misses: ChartSpec = {
    ...drawn(residualsOf, () => x.domain.map((at) => [at, 0]), title, residualsOf),
    title,
    alt: s.residualAlt,
    y: { domain: spanOf(residuals), format: n.exact },
  };
  return [fitted, misses];
}

export interface YearlyValue {
  year: number;
  value: number;
  lower?: number;
  upper?: number;
  /** What the value would be without its model. */
  nominal?: number | null;
}

export function yearlyChart(
  title: string,
  values: YearlyValue[],
  label?: string,
  fromZero = true,
): ChartSpec {
  const { s, n } = sampleWords();
  const points = values.map(({ year, value }): Point => [year, value]);
  const nominal = values.flatMap((one): Point[] => (one.nominal ? [[one.year, one.nominal]] : []));
  const bars = values.flatMap(({ year, lower, upper }): [number, number, number][] =>
    lower === undefined || upper === undefined ? [] : [[year, lower, upper]],
  );
  const heights = [...points, ...nominal, ...bars].flatMap(([, ...ends]) => ends);
  return {
    title,
    subject: "samples",
    alt: s.byYearAlt,
    x: yearAxis(values.map(({ year }) => year)),
    y: { domain: spanOf(fromZero ? [0, ...heights] : heights), format: n.exact, label },
    legend: [
      ...(bars.length > 0 ? [{ label: s.interval, stroke: { colour: SEA } }] : []),
      ...(nominal.length > 0 ? [{ label: s.unstandardised, stroke: seriesStroke(1) }] : []),
    ],
    table: () => [
      [words().m.year, label ?? s.value, ...(bars.length > 0 ? [s.interval] : [])],
      ...values.map(({ year, value, lower, upper }) => [
        String(year),
        n.figure(value),
        ...(bars.length > 0 ? [`${n.figure(lower ?? value)} – ${n.figure(upper ?? value)}`] : []),
      ]),
    ],
    children: (frame) => (
      <>
        <Line frame={frame} points={nominal} stroke={seriesStroke(1)} width={1.5} />
        <Stems frame={frame} stems={bars} colour={SEA} />
        <Dots frame={frame} points={points} colour={SEA} />
      </>
    ),
  };
}

export function compositionBubbles(
  { cells }: Compositions,
  sex: SexName,
  label: string,
): ChartSpec {
  const { s, n } = sampleWords();
  const own = cells.filter((cell) => cell.sex === sex);
  const bins = own.map(({ bin }) => bin);
  const [step, most] = [
    leastStep(bins),
    spanOf(
      cells.map(({ proportion }) => proportion),
      0,
    )[1],
  ];
  const [low, high] = spanOf(bins, 0);
  return {
    title: s.sexes[sex],
    subject: "samples",
    alt: s.bubbleAlt,
    x: yearAxis([...new Set(own.map(({ year }) => year))]),
    y: { domain: [low - step, high + step], format: n.exact, label },
    legend: [],
    table: () => [
      [words().m.year, label, s.proportion],
      ...own.map(({ year, bin, proportion }) => [
        String(year),
        n.exact(bin),
        n.finePercent(proportion),
      ]),
    ],
    places: () => own.map(({ year, bin }) => [year, bin]),
    children: ({ x, y }) => {
      const unit = 0.7 * Math.min(x(1) - x(0), 2 * (y(0) - y(step)), 18);
      return own.map(({ year, bin, proportion }, i) => (
        <circle
          key={i}
          cx={x(year)}
          cy={y(bin)}
          r={unit * Math.sqrt(proportion / most)}
          fill={SEA}
          fill-opacity={0.6}
        />
      ));
    },
  };
}

/** The colours are the same in every year: sixths of all the densities above zero. */
export function densityMap(
  { density, inDegrees }: Index,
  year: number,
  { width, height }: Size,
): ChartSpec {
  const { s, n } = sampleWords();
  const some = density.flatMap((one) => (one.density > 0 ? one.density : [])).sort((a, b) => a - b);
  const edges = [0, ...[1, 2, 3, 4, 5].map((i) => some[Math.floor((i * some.length) / 6)] ?? 0)];
  const classOf = (value: number) => edges.findLastIndex((edge) => value > edge);
  const own = density.filter((one) => one.year === year);
  const [xs, ys] = [spanOf(density.map(({ x }) => x)), spanOf(density.map(({ y }) => y))];
  // A kilometre is about as long each way.
  const squeeze = inDegrees ? Math.cos((Math.PI * (ys[0] + ys[1])) / 360) : 1;
  const [across, up] = [Math.max(width - 60, 50), Math.max(height - 90, 50)];
  const perPixel = Math.max((squeeze * (xs[1] - xs[0])) / across, (ys[1] - ys[0]) / up);
  const about = ([low, high]: [number, number], length: number): [number, number] => [
    (low + high - length) / 2,
    (low + high + length) / 2,
  ];
  const { east, north, longitude, latitude } = s.places;
  const labels = inDegrees ? [longitude, latitude] : [east, north];
  const isGrid = new Set(own.map(({ x }) => x)).size < own.length / 3;
  const size = isGrid ? Math.max((1.45 * leastStep(own.map(({ y }) => y))) / perPixel, 2) : 7;
  return {
    title: s.map(year),
    subject: "samples",
    alt: s.mapAlt,
    note: s.density,
    x: { domain: about(xs, (perPixel * across) / squeeze), format: n.exact, label: labels[0] },
    y: { domain: about(ys, perPixel * up), format: n.exact, label: labels[1] },
    legend: edges.map((edge, i) => ({ label: `>${n.short(edge)}`, fill: rampColour(i / 5) })),
    table: () => [
      [...labels, s.density],
      ...own.map(({ x, y, density: value }) => [n.precise(x), n.precise(y), n.short(value)]),
    ],
    places: () => own.map(({ x, y }) => [x, y]),
    children: (frame) =>
      [-1, ...edges.keys()].map((i) => (
        <Dots
          key={i}
          frame={frame}
          points={own.filter((one) => classOf(one.density) === i).map(({ x, y }) => [x, y])}
          colour={i < 0 ? INK : rampColour(i / 5)}
          size={i < 0 ? 2 : size}
        />
      )),
  };
}

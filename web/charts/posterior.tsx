// Charts of a fit's draws.

import type { Marginal, Trace } from "../../wasm/fit-types.ts";
import { words } from "../language/current.ts";
import type { ChartSpec } from "./Chart.tsx";
import { Dots, type Frame, Line, type Point } from "./marks.tsx";
import { INK, SEA, seriesStroke } from "./palette.ts";

const MOST_DOTS = 2000;

function extent(values: number[]): [number, number] {
  const [low, high] = [
    values.reduce((a, b) => Math.min(a, b)),
    values.reduce((a, b) => Math.max(a, b)),
  ];
  const margin = 0.03 * (high - low) || 1;
  return [low - margin, high + margin];
}

function Bars({ frame: { x, y }, bars, width }: { frame: Frame; bars: Point[]; width: number }) {
  const path = bars.map(
    ([at, height]) => `M${x(at - width / 2)} ${y(0)}V${y(height)}H${x(at + width / 2)}V${y(0)}`,
  );
  return <path d={path.join("")} fill={SEA} fill-opacity={0.55} />;
}

export function marginalChart({ name, posterior, prior }: Marginal): ChartSpec {
  const { m, n } = words();
  const all = [...posterior, ...prior];
  const width = (posterior[1]?.[0] ?? 1) - (posterior[0]?.[0] ?? 0);
  const peak = Math.max(...posterior.map(([, density]) => density));
  const rows = (label: string, points: Point[]) =>
    points.map(([at, density]) => [label, n.precise(at), n.short(density)]);
  return {
    title: name,
    alt: m.fit.marginalAlt,
    subject: "stock",
    x: { domain: extent(all.map(([at]) => at)), format: n.exact },
    y: {
      domain: [0, 1.05 * Math.min(Math.max(...all.map(([, density]) => density)), 3 * peak)],
      format: () => "",
    },
    legend: [
      { label: m.fit.posterior, fill: SEA, opacity: 0.55 },
      ...(prior.length > 0 ? [{ label: m.fit.prior, stroke: { colour: INK } }] : []),
    ],
    table: () => [
      [m.quantity, name, m.fit.density],
      ...rows(m.fit.posterior, posterior),
      ...rows(m.fit.prior, prior),
    ],
    children: (frame) => (
      <>
        <Bars frame={frame} bars={posterior} width={width} />
        <Line frame={frame} points={prior} stroke={{ colour: INK }} width={2} />
      </>
    ),
  };
}

export function traceChart(name: string, { chains }: Trace): ChartSpec {
  const { m, n } = words();
  const strokes = chains.map((_, c) => ({ colour: seriesStroke(c).colour }));
  return {
    title: m.fact(m.fit.trace, name),
    term: "chains",
    alt: m.fit.traceAlt,
    note: m.fit.traceAlt,
    subject: "stock",
    x: {
      domain: [1, Math.max(chains[0]?.length ?? 0, 2)],
      format: n.exact,
      label: m.fit.draw,
      whole: true,
    },
    y: { domain: extent(chains.flat()), format: n.exact },
    legend: strokes.map((stroke, c) => ({ label: m.fit.chain(c + 1), stroke })),
    table: () => [
      [m.fit.draw, ...chains.map((_, c) => m.fit.chain(c + 1))],
      ...(chains[0] ?? []).map((_, i) => [
        String(i + 1),
        ...chains.map((chain) => (chain[i] === undefined ? "" : n.precise(chain[i]))),
      ]),
    ],
    children: (frame) =>
      strokes.map((stroke, c) => (
        <Line
          key={c}
          frame={frame}
          points={(chains[c] ?? []).map((value, i) => [i + 1, value])}
          stroke={stroke}
          width={0.6}
        />
      )),
  };
}

export function autocorrelationChart(name: string, { autocorrelation }: Trace): ChartSpec {
  const { m, n } = words();
  const bars = autocorrelation.map((value, lag): Point => [lag, value]);
  return {
    title: m.fact(m.fit.autocorrelation, name),
    term: "ess",
    alt: m.fit.autocorrelationAlt,
    note: m.fit.autocorrelationAlt,
    subject: "stock",
    x: { domain: [-0.5, bars.length - 0.5], format: String, label: m.fit.lag, whole: true },
    y: { domain: [Math.min(-0.2, ...autocorrelation), 1], format: n.exact },
    legend: [],
    table: () => [
      [m.fit.lag, m.fit.autocorrelation],
      ...bars.map(([lag, value]) => [String(lag), n.short(value)]),
    ],
    children: (frame) => <Bars frame={frame} bars={bars} width={0.6} />,
  };
}

export function pairsChart(names: [string, string], traces: [Trace, Trace]): ChartSpec {
  const { m, n } = words();
  const [xs, ys] = [traces[0].chains.flat(), traces[1].chains.flat()];
  const step = Math.ceil(xs.length / MOST_DOTS);
  const points = xs.flatMap((x, i): Point[] => (i % step === 0 ? [[x, ys[i] ?? 0]] : []));
  return {
    title: m.fit.pairs,
    alt: m.fit.pairsAlt,
    note: m.fit.pairsAlt,
    subject: "stock",
    x: { domain: extent(xs), format: n.exact, label: names[0] },
    y: { domain: extent(ys), format: n.exact, label: names[1] },
    legend: [],
    table: () => [names, ...points.map((point) => point.map(n.precise))],
    children: (frame) => (
      <Dots frame={frame} points={points} colour={SEA} size={3.5} opacity={0.45} />
    ),
  };
}

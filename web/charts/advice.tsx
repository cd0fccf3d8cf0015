// The charts beside the solver, the harvest rule and the comparison.

import type { Cell, Outlook, Rule, RuleCurve, Solution } from "../../wasm/types.ts";
import { words } from "../language/current.ts";
import { conditionText, thresholdText, whenText } from "../language/phrases.ts";
import type { Results } from "../state/results.ts";
import type { ChartSpec } from "./Chart.tsx";
import { biomassChart, mediansOf } from "./fan.tsx";
import { Label, Line, type Point, Upright } from "./marks.tsx";
import { SEA, seriesStroke } from "./palette.ts";

export function limitText(index: number, { settings, metrics, overview }: Results): string {
  const limit = settings.limits[index];
  const metric = metrics.get(limit?.metric ?? "");
  return limit && metric
    ? `${conditionText(metric)} ${whenText(limit.year, overview, metric)}`
    : "";
}

export function riskChart(
  results: Results,
  rows: { tonnes: number; cells: Cell[] }[],
  { tonnes }: Solution,
): ChartSpec {
  const { m, n } = words();
  const { limits } = results.settings;
  const { isPointEstimate } = results;
  const height = (cell?: Cell) => (isPointEstimate ? cell?.ratio : cell?.probability) ?? 0;
  const highest = Math.max(1.1, ...rows.flatMap(({ cells }) => cells.map(height)));
  const top = rows.at(-1)?.tonnes ?? 1;
  // The year comes first, where a narrow legend cannot cut it off.
  const names = limits.map(({ metric, year }) => {
    const parsed = results.metrics.get(metric);
    return parsed
      ? m.fact(parsed.anyYear ? m.inAnyYearTo(year) : String(year), conditionText(parsed))
      : "";
  });
  return {
    title: isPointEstimate ? m.management.ratioCurves : m.riskCurves,
    alt: m.riskCurvesAlt,
    subject: "any TAC",
    x: { domain: [0, top], format: n.exact, label: m.tacTyped },
    y: isPointEstimate
      ? { domain: [0, highest], format: n.short, label: m.management.ratioAxis }
      : { domain: [0, 1], format: n.percent, label: m.chance },
    legend: names.map((label, i) => ({ label, stroke: seriesStroke(i) })),
    table: () => [
      [m.tacTyped, ...names],
      ...rows.map((row) => [
        n.figure(row.tonnes),
        ...row.cells.map((cell) => (isPointEstimate ? n.fixed : n.chance)(height(cell))),
      ]),
    ],
    children: (frame) => (
      <>
        {limits.map(({ probability }, i) => (
          <g key={i}>
            <Line
              frame={frame}
              stroke={seriesStroke(i)}
              points={rows.map((row) => [row.tonnes, height(row.cells[i])])}
            />
            <Line
              frame={frame}
              stroke={seriesStroke(i)}
              width={0.8}
              points={[
                [0, isPointEstimate ? 1 : probability],
                [top, isPointEstimate ? 1 : probability],
              ]}
            />
          </g>
        ))}
        {tonnes !== null && (
          <>
            <Upright frame={frame} at={tonnes} dash="2 3" />
            <Label x={frame.x(tonnes) - 6} y={frame.top + 1.2 * frame.em} anchor="end" bold>
              {n.tonnes(tonnes)}
            </Label>
          </>
        )}
      </>
    ),
  };
}

export function ruleChart({ shape }: Rule, curve: RuleCurve): ChartSpec {
  const { m, n } = words();
  const isRamp = shape !== "40-10";
  const points = curve.points.map(([B, share]): Point => [B, isRamp ? share * curve.fullF : share]);
  const format = isRamp ? n.short : n.percent;
  const scale = curve.inTonnes ? m.scales.tonnes : m.scales.depletion;
  const alt = m.ruleAlt(
    thresholdText(curve.lower, "B"),
    thresholdText(curve.upper, "B"),
    n.short(curve.fullF),
  );
  return {
    title: m.ruleChart,
    term: "rule",
    alt,
    note: `${alt} ${m.ruleSeesTruth}`,
    x: {
      domain: [0, points.at(-1)?.[0] ?? 1],
      format: curve.inTonnes ? n.figure : n.percent,
      label: scale,
    },
    y: { domain: [0, isRamp ? 1.05 * curve.fullF : 1], format, label: m.ruleAxis[shape] },
    legend: [],
    table: () => [
      [scale, m.ruleAxis[shape]],
      ...points.map(([B, y]) => [(curve.inTonnes ? n.figure : n.finePercent)(B), format(y)]),
    ],
    children: (frame) => (
      <>
        <Upright frame={frame} at={curve.lowerAt} dash="2 3" />
        <Upright frame={frame} at={curve.upperAt} dash="2 3" />
        <Line frame={frame} points={points} stroke={{ colour: SEA }} width={3} />
      </>
    ),
  };
}

export function comparisonChart(results: Results, outlooks: Outlook[]): ChartSpec {
  const { m, n } = words();
  const { pins, scale, year } = results.settings;
  const format = scale === "tonnes" ? n.aboutBiomass : n.percent;
  const names = pins.map(({ name }, i) => `${i + 1}. ${name}`);
  const highest = Math.max(...outlooks.flatMap(({ fan }) => fan.map((one) => one[scale].q50)));
  const base = biomassChart(results, highest, (frame) => (
    <>
      <Upright frame={{ ...frame, top: frame.top + 1.8 * frame.em }} at={year} dash="2 3" />
      {outlooks.map(({ fan }, i) => (
        <Line
          key={i}
          frame={frame}
          points={mediansOf(fan, scale)}
          stroke={seriesStroke(i)}
          width={3}
        />
      ))}
    </>
  ));
  const cell = ({ fan }: Outlook, when: number) => {
    const values = fan.find((one) => one.year === when)?.[scale];
    return values ? `${format(values.q50)} (${format(values.q05)} – ${format(values.q95)})` : "";
  };
  return {
    ...base,
    alt: m.compareAlt,
    subject: "pins",
    legend: names.map((label, i) => ({ label, stroke: seriesStroke(i) })),
    table: () => [
      [m.year, ...names.map((name) => m.fact(name, `${m.median} (${m.range90})`))],
      ...results.outlook.fan.map((one) => [
        String(one.year),
        ...outlooks.map((option) => cell(option, one.year)),
      ]),
    ],
  };
}

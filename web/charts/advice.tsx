// The charts beside the solver and the harvest rule.

import type { Cell, Rule, RuleCurve, Solution } from "../../wasm/types.ts";
import { words } from "../language/current.ts";
import { conditionText, thresholdText, whenText } from "../language/phrases.ts";
import type { Results } from "../state/results.ts";
import type { ChartSpec } from "./Chart.tsx";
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
  rows: { level: number; cells: Cell[] }[],
  { tonnes, F }: Solution,
): ChartSpec {
  const { m, n } = words();
  const { limits, solveBy } = results.settings;
  const solved = tonnes ?? F;
  const [label, titles] =
    solveBy === "F"
      ? [m.FLabel, m.plans.byF.curves]
      : [m.tacTyped, { ratio: m.management.ratioCurves, risk: m.riskCurves }];
  const { isPointEstimate } = results;
  const height = (cell?: Cell) => (isPointEstimate ? cell?.ratio : cell?.probability) ?? 0;
  const highest = Math.max(1.1, ...rows.flatMap(({ cells }) => cells.map(height)));
  const top = rows.at(-1)?.level ?? 1;
  // The year comes first, where a narrow legend cannot cut it off.
  const names = limits.map(({ metric, year }) => {
    const parsed = results.metrics.get(metric);
    return parsed
      ? m.fact(parsed.anyYear ? m.inAnyYearTo(year) : String(year), conditionText(parsed))
      : "";
  });
  return {
    title: isPointEstimate ? titles.ratio : titles.risk,
    alt: m.riskCurvesAlt,
    subject: "any TAC",
    x: { domain: [0, top], format: n.exact, label },
    y: isPointEstimate
      ? { domain: [0, highest], format: n.short, label: m.management.ratioAxis }
      : { domain: [0, 1], format: n.percent, label: m.chance },
    legend: names.map((name, i) => ({ label: name, stroke: seriesStroke(i) })),
    table: () => [
      [label, ...names],
      ...rows.map((row) => [
        n.figure(row.level),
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
              points={rows.map((row) => [row.level, height(row.cells[i])])}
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
        {solved !== null && (
          <>
            <Upright frame={frame} at={solved} dash="2 3" />
            <Label x={frame.x(solved) - 6} y={frame.top + 1.2 * frame.em} anchor="end" bold>
              {solveBy === "F" ? n.exact(solved) : n.tonnes(solved)}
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
    note: alt,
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

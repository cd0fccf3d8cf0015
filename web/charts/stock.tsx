// Charts of what the assessment says about the stock. None depends on the TAC.

import type { Description, Distribution, Estimate, Portrait } from "../../wasm/types.ts";
import { translated, words } from "../language/current.ts";
import type { ChartSpec } from "./Chart.tsx";
import {
  Bands,
  bandsLegend,
  bandsTable,
  Dots,
  Label,
  Line,
  type Point,
  Upright,
} from "./marks.tsx";
import { INK, SEA, seriesStroke, ZONES } from "./palette.ts";

type Spread = [number, Distribution][];

function bandsChart(spread: Spread, xLabel: string | undefined, yLabel: string) {
  const { m, n } = words();
  const isYearly = xLabel === undefined;
  const at = isYearly ? String : n.short;
  const hasRange = spread.some(([, { q05, q95 }]) => q95 > q05);
  return {
    subject: "stock",
    x: {
      domain: [spread[0]?.[0] ?? 0, spread.at(-1)?.[0] ?? 1],
      format: at,
      label: xLabel,
      whole: isYearly,
    },
    y: {
      domain: [0, Math.max(...spread.map(([, { q95 }]) => q95))],
      format: n.exact,
      label: yLabel,
    },
    legend: bandsLegend(SEA).slice(0, hasRange ? undefined : 1),
    table: () =>
      bandsTable(xLabel ?? m.year, spread, at, n.short).map((row) =>
        row.slice(0, hasRange ? undefined : 2),
      ),
    children: (frame) => <Bands frame={frame} spread={spread} colour={SEA} />,
  } satisfies Partial<ChartSpec>;
}

/** One quantity by year, past or projected. */
export function seriesChart(
  estimates: Estimate[],
  quantity: "B" | "R" | "F",
  about: Description,
): ChartSpec | undefined {
  const { m, n } = words();
  const spread: Spread = estimates
    .filter((e) => e.quantity === quantity)
    .map((e) => [e.year ?? 0, e]);
  const [first, last] = [spread[0], spread.at(-1)];
  if (!first || !last || first === last) return undefined;
  const [title, axis, term] = (
    {
      B: [translated(about.biomass_label, about), m.scales.tonnes, "biomass"],
      R: [m.recruitment, m.recruitsAxis(about.ages[0]), "recruitment"],
      F: [m.fishingRate, m.FLabel, "F"],
    } as const
  )[quantity];
  return {
    ...bandsChart(spread, undefined, axis),
    title,
    term,
    alt: m.seriesAlt(first[0], last[0], n.short(last[1].q50)),
  };
}

/** Spawning biomass beside what it would have been with no fishing. */
export function unfishedChart(history: Estimate[]): ChartSpec | undefined {
  const { m, n } = words();
  const spread: Spread = history
    .filter((e) => e.quantity === "dynamic_B0")
    .map((e) => [e.year ?? 0, e]);
  const fished = new Map(history.filter((e) => e.quantity === "B").map((e) => [e.year, e.q50]));
  const points = spread.flatMap(([year]): Point[] =>
    fished.has(year) ? [[year, fished.get(year) ?? 0]] : [],
  );
  const last = spread.at(-1);
  if (!last || points.length < 2) return undefined;
  const base = bandsChart(spread, undefined, m.scales.tonnes);
  const stroke = seriesStroke(1);
  const alt = m.unfishedAlt(last[0], n.percent((fished.get(last[0]) ?? 0) / last[1].q50));
  return {
    ...base,
    title: m.glossary.dynamicB0[0],
    term: "dynamicB0",
    alt,
    note: alt,
    legend: [...base.legend, { label: m.asFished, stroke }],
    table: () =>
      base
        .table()
        .map((row, i) => [...row, i === 0 ? m.asFished : n.short(fished.get(Number(row[0])) ?? 0)]),
    children: (frame) => (
      <>
        {base.children(frame)}
        <Line frame={frame} points={points} stroke={stroke} />
      </>
    ),
  };
}

export function yieldChart({ yield: curve }: Portrait): ChartSpec | undefined {
  const { m, n } = words();
  const peak = curve.find(({ effort }) => effort === 1);
  if (!peak || !(peak.yield.q50 > 0)) return undefined;
  const spread: Spread = curve.map((point) => [point.effort, point.yield]);
  const base = bandsChart(spread, m.stock.yieldAxis, m.catchAxis);
  const alt = m.stock.yieldAlt(n.aboutTonnes(peak.yield.q50), n.aboutBiomass(peak.biomass.q50));
  const biomass = [m.stock.yieldBiomass, ...curve.map(({ biomass }) => n.short(biomass.q50))];
  return {
    ...base,
    title: m.yieldChart,
    term: "MSY",
    alt,
    note: alt,
    table: () => base.table().map((row, i) => [...row, biomass[i] ?? ""]),
    children: (frame) => (
      <>
        {base.children(frame)}
        <Upright frame={frame} at={1} dash="4 3" />
      </>
    ),
  };
}

export function phaseChart(
  { phase: { path, cloud, quadrants } }: Portrait,
  isPointEstimate: boolean,
): ChartSpec | undefined {
  const { m, n } = words();
  const last = path.at(-1);
  if (!last) return undefined;
  const [[safe, heavy], [low, both]] = quadrants;
  const farthest = (key: "B" | "F") => {
    const ordered = cloud.map((point) => point[key]).sort((a, b) => a - b);
    return (
      1.08 *
      Math.max(
        1.4,
        ordered[Math.floor(0.98 * ordered.length)] ?? 0,
        ...path.map((point) => point[key]),
      )
    );
  };
  const alt = isPointEstimate
    ? m.management.phaseAlt(last.year, n.short(last.B), n.short(last.F))
    : m.phaseAlt(last.year, n.chance(low + both), n.chance(heavy + both));
  return {
    title: m.phasePlot,
    term: "phase",
    alt,
    note: alt,
    subject: "stock",
    x: { domain: [0, farthest("B")], format: n.short, label: m.phaseAxes.B },
    y: { domain: [0, farthest("F")], format: n.short, label: m.phaseAxes.F },
    legend: [
      { label: m.phasePath, stroke: { colour: INK } },
      ...(isPointEstimate ? [] : [{ label: m.phaseCloud(last.year), fill: SEA, opacity: 0.45 }]),
    ],
    table: () => [
      [m.year, m.phaseAxes.B, m.phaseAxes.F],
      ...path.map(({ year, B, F }) => [String(year), n.short(B), n.short(F)]),
    ],
    children: (frame) => {
      const { x, y, left, right, top, bottom, em } = frame;
      const corners = [
        [left, top, both, ZONES.critical],
        [x(1), top, heavy, ZONES.cautious],
        [left, y(1), low, ZONES.cautious],
        [x(1), y(1), safe, ZONES.healthy],
      ] as const;
      return (
        <>
          {corners.map(([x0, y0, share, zone], i) => (
            <g key={i}>
              <rect
                x={x0}
                y={y0}
                width={(i % 2 ? right : x(1)) - x0}
                height={(i < 2 ? y(1) : bottom) - y0}
                fill={zone.wash}
              />
              <Label x={x0 + 0.4 * em} y={y0 + 1.2 * em} colour={zone.text} bold>
                {!isPointEstimate && n.chance(share)}
              </Label>
            </g>
          ))}
          <Upright frame={frame} at={1} dash="4 3" />
          <line x1={left} x2={right} y1={y(1)} y2={y(1)} stroke={INK} stroke-dasharray="4 3" />
          <Dots
            frame={frame}
            points={cloud.map(({ B, F }) => [B, F])}
            colour={SEA}
            size={4}
            opacity={0.45}
          />
          <Line
            frame={frame}
            points={path.map(({ B, F }) => [B, F])}
            stroke={{ colour: INK }}
            width={1.5}
          />
          {[path[0] ?? last, last].map(({ year, B, F }, i) => (
            <g key={i}>
              <circle
                cx={x(B)}
                cy={y(F)}
                r={4.5}
                fill={i ? INK : "#fff"}
                stroke={i ? "#fff" : INK}
                stroke-width={1.5}
              />
              <Label x={x(B)} y={y(F) - 0.9 * em} anchor="middle" bold>
                {year}
              </Label>
            </g>
          ))}
        </>
      );
    },
  };
}

export function selectivityChart(
  portrait: Portrait,
  about: Description,
  sex: number,
): ChartSpec | undefined {
  const { m, n } = words();
  if (about.ages_hidden) return undefined;
  const [youngest, oldest] = about.ages;
  const curves = [
    { label: m.mature, values: portrait.maturity[sex], stroke: { colour: INK } },
    ...about.fleets.map((fleet, i) => ({
      label: translated(fleet, about),
      values: portrait.selectivity[i]?.[sex],
      stroke: seriesStroke(i + 1),
    })),
  ].flatMap(({ values, ...curve }) => (values ? { ...curve, values } : []));
  return {
    title: m.selectivityChart,
    term: "selectivity",
    alt: m.selectivityAlt,
    note: about.biology_years > 1 ? m.stock.firstYear(about.year) : undefined,
    subject: "stock",
    x: {
      domain: about.ages,
      format: String,
      label:
        about.sexes.length > 1 ? `${m.age} (${translated(about.sexes[sex] ?? "", about)})` : m.age,
      whole: true,
    },
    y: {
      domain: [0, Math.max(1, ...curves.flatMap(({ values }) => values)) * 1.02],
      format: n.percent,
    },
    legend: curves,
    table: () => [
      [m.age, ...curves.map(({ label }) => label)],
      ...Array.from({ length: oldest - youngest + 1 }, (_, a) => [
        String(youngest + a),
        ...curves.map(({ values }) => n.percent(values[a] ?? 0)),
      ]),
    ],
    children: (frame) =>
      curves.map(({ values, stroke }, i) => (
        <Line
          key={i}
          frame={frame}
          stroke={stroke}
          points={values.map((share, a): Point => [youngest + a, share])}
        />
      )),
  };
}

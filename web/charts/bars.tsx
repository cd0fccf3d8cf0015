// Stacked bars by year. Each layer has a pattern as well as a colour.

import { translated, words } from "../language/current.ts";
import { planName } from "../language/phrases.ts";
import type { Results } from "../state/results.ts";
import { middleZone } from "../state/risks.ts";
import type { ChartSpec } from "./Chart.tsx";
import { Upright } from "./marks.tsx";
import { seriesStroke, ZONES } from "./palette.ts";

interface Stack {
  id: string;
  layers: { label: string; colour: string }[];
  years: [year: number, values: number[]][];
  format: (value: number) => string;
  divider?: number;
}

const HATCHES = ["", "M0 6 6 0", "M3 2.4v1.2", "M0 0 6 6", "M0 3h6", "M3 0v6"];

function stackedBars({ id, layers, years, format, divider }: Stack) {
  const { m } = words();
  const fill = (layer: number) => `url(#${id}-${layer})`;
  const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
  const span: [number, number] = [(years[0]?.[0] ?? 0) - 0.6, (years.at(-1)?.[0] ?? 0) + 0.6];
  return {
    x: { domain: span, format: (year) => String(Math.round(year)), whole: true },
    highest: Math.max(...years.map(([, values]) => sum(values))),
    legend: layers.map(({ label }, i) => ({ label, fill: fill(i) })),
    table: () => [
      [m.year, ...layers.map(({ label }) => label)],
      ...years.map(([year, values]) => [String(year), ...values.map(format)]),
    ],
    children: (frame) => (
      <>
        {layers.map(({ colour }, i) => (
          <pattern key={i} id={`${id}-${i}`} width={6} height={6} patternUnits="userSpaceOnUse">
            <rect width={6} height={6} fill={colour} />
            <path
              d={HATCHES[i % HATCHES.length]}
              stroke="#fff"
              stroke-width={1.2}
              stroke-opacity={0.8}
            />
          </pattern>
        ))}
        {years.flatMap(([year, values]) =>
          values.map((value, i) => {
            const below = sum(values.slice(0, i));
            const [x, y] = [frame.x(year - 0.42), frame.y(below + value)];
            const size = {
              width: frame.x(year + 0.42) - x,
              height: Math.max(frame.y(below) - y, 0),
            };
            return <rect key={`${year} ${i}`} x={x} y={y} {...size} fill={fill(i)} />;
          }),
        )}
        {divider !== undefined && <Upright frame={frame} at={divider} />}
      </>
    ),
  } satisfies Partial<ChartSpec> & { highest: number };
}

/** `totals` serve where the assessment does not divide its catch by fleet. */
export function catchChart({ about }: Results, totals: [number, number][]): ChartSpec | undefined {
  const { m, n } = words();
  const byFleet = Object.entries(about.catch_by_fleet);
  const last = totals.at(-1);
  if (!last) return undefined;
  const hasFleets = byFleet.length === totals.length;
  const names = hasFleets ? about.fleets.map((fleet) => translated(fleet, about)) : [m.allFleets];
  const bars = stackedBars({
    id: "fleet",
    layers: names.map((label, i) => ({ label, colour: seriesStroke(i).colour })),
    years: totals.map(([year, total]) => [
      year,
      (hasFleets && about.catch_by_fleet[year]) || [total],
    ]),
    format: n.figure,
  });
  return {
    ...bars,
    title: m.catchHistory,
    alt: m.seriesAlt(totals[0]?.[0] ?? last[0], last[0], n.aboutTonnes(last[1])),
    subject: "stock",
    y: { domain: [0, bars.highest], format: n.exact, label: m.catchAxis },
  };
}

export function zoneChart({
  overview,
  outlook,
  settings,
  isPointEstimate,
}: Results): ChartSpec | undefined {
  const { m, n } = words();
  const { limit, upper } = overview.policy;
  if (!limit) return undefined;
  const zones = (["critical", "cautious", "healthy"] as const).filter(
    (zone) => zone !== "cautious" || limit !== upper,
  );
  const years = [...overview.past, ...outlook.fan];
  const at = outlook.fan.find(({ year }) => year === settings.year);
  const chart: ChartSpec = {
    ...stackedBars({
      id: "zone",
      layers: zones.map((zone) => ({ label: m.zones[zone], colour: ZONES[zone].solid })),
      years: years.map((one) => [
        one.year,
        zones.map((zone) =>
          isPointEstimate ? Number(zone === middleZone(one)) : (one[zone] ?? 0),
        ),
      ]),
      format: n.chance,
      divider: overview.firstYear - 0.5,
    }),
    title: m.zoneChart,
    term: limit === upper ? "limit" : "cautious",
    alt: m.fact(
      String(settings.year),
      zones.map((zone) => `${m.zones[zone]} ${n.chance(at?.[zone] ?? 0)}`).join(", "),
    ),
    note: m.zoneChartLead(planName(settings.plan)),
    y: { domain: [0, 1], format: n.percent, label: m.chance },
  };
  if (!isPointEstimate) return chart;
  return {
    ...chart,
    title: m.management.zoneChart,
    alt: m.fact(String(settings.year), at ? m.zones[middleZone(at)] : ""),
    y: { domain: [0, 1], format: () => "" },
    table: () => [
      [m.year, m.management.zone],
      ...years.map((one) => [String(one.year), m.zones[middleZone(one)]]),
    ],
  };
}

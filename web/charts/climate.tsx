import type { Climate, ClimateEffect } from "../../wasm/prepare-types.ts";
import { words } from "../language/current.ts";
import { sampleWords } from "../language/samples.ts";
import type { ChartSpec } from "./Chart.tsx";
import { Dots, Label, Line, type Point, Upright } from "./marks.tsx";
import { SEA } from "./palette.ts";
import { spanOf } from "./samples.tsx";

export function effectRows(effects: ClimateEffect[]): string[][] {
  const { s, n } = sampleWords();
  const change = (effect: number) => n.change(Math.expm1(effect));
  return [
    s.climate.columns,
    ...effects.map(({ covariate, years, q05, median, q95, p_positive }) => [
      covariate,
      String(years),
      change(median),
      `${change(q05)} – ${change(q95)}`,
      n.chance(p_positive),
    ]),
  ];
}

/** A line for each index, as the change in recruits. */
export function effectsChart({ effects, years, lag }: Climate, inClasses: boolean): ChartSpec {
  const { s, n } = sampleWords();
  const c = s.climate;
  const ends = effects.flatMap(({ q05, q95 }) => [q05, q95].map(Math.expm1));
  const middles = effects.map(({ median }, i): Point => [Math.expm1(median), -i]);
  return {
    title: c.effects,
    subject: "stock",
    alt: c.alt,
    note: c.basis(...years, lag),
    x: {
      domain: spanOf([-0.05, 0.05, ...ends]),
      format: n.change,
      label: c.axis[inClasses ? "classes" : "sd"],
    },
    y: { domain: [0.5 - effects.length, 0.9], format: () => "", whole: true },
    legend: [],
    table: () => effectRows(effects),
    places: () => middles,
    children: (frame) => (
      <>
        <Upright frame={frame} at={0} dash="4 3" />
        {effects.map(({ covariate, q05, q95 }, i) => (
          <g key={i}>
            <Line
              frame={frame}
              points={[q05, q95].map((end) => [Math.expm1(end), -i])}
              stroke={{ colour: SEA }}
            />
            <Label x={frame.left + 4} y={frame.y(-i) - 0.4 * frame.em}>
              {covariate}
            </Label>
          </g>
        ))}
        <Dots frame={frame} points={middles} colour={SEA} size={10} />
      </>
    ),
  };
}

export function scatterChart({ name, points }: Climate["series"][number]): ChartSpec {
  const { s, n } = sampleWords();
  const places = points.map(({ index, response }): Point => [index, response]);
  return {
    title: name,
    subject: "stock",
    alt: s.climate.scatterAlt,
    x: { domain: spanOf(places.map(([x]) => x)), format: n.exact, label: name },
    y: { domain: spanOf(places.map(([, y]) => y)), format: n.exact, label: s.climate.logRecruits },
    legend: [],
    table: () => [
      [words().m.year, name, s.climate.logRecruits],
      ...points.map(({ year, index, response }) => [
        String(year),
        n.short(index),
        n.short(response),
      ]),
    ],
    places: () => places,
    children: (frame) => <Dots frame={frame} points={places} colour={SEA} opacity={0.7} />,
  };
}

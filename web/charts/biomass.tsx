// What every chart of biomass has: the zones, the history, the years, and lines named at their ends.

import { scaleLinear } from "d3-scale";
import { area } from "d3-shape";
import type { ComponentChildren } from "preact";
import type { FanYear } from "../../wasm/types.ts";
import { memo } from "../controls/memo.ts";
import { translated, words } from "../language/current.ts";
import { historyOf } from "../language/status.ts";
import type { Results } from "../state/results.ts";
import { onScale, type Scale, scaleOf } from "../state/risks.ts";
import type { ChartSpec } from "./Chart.tsx";
import { type Frame, inPixels, Line, Placed, type Point } from "./marks.tsx";
import type { Size } from "./Plot.tsx";
import { INK, MUTED, SEA, type Stroke } from "./palette.ts";
import { firstThatFits, Room, spaced, textWidth } from "./text.ts";
import { YEARS_HEIGHT, YearAxis } from "./years.tsx";
import { takeZoneLines, ZoneLines, ZoneWashes, zoneNames } from "./zones.tsx";

/** The middle estimates under one plan. */
export interface Trace {
  years: FanYear[];
  stroke: Stroke;
  width: number;
  /** From the fullest; the first that fits is written. */
  names: string[];
  /** The name is in the line's own colour. */
  isStressed?: boolean;
  /** Stands before the name, centred on the given place. */
  badge?: (x: number, y: number, em: number) => ComponentChildren;
}

interface Parts {
  /** The last is drawn on top. */
  traces: Trace[];
  /** The scale reaches this. */
  highest: number;
  margins: { left?: number; right: number; below?: number };
  heading: string;
  behind?: (frame: Frame) => ComponentChildren;
  /** Claims room before the zones' names do. */
  marks?: (frame: Frame, room: Room) => ComponentChildren;
  /** And after them. */
  remarks?: (frame: Frame, room: Room) => ComponentChildren;
}

/** The projection's share of the width, unless all years are shown. */
const PROJECTED_SHARE = 0.57;

export const isCramped = ({ width, em }: Size): boolean => width < 40 * em;

/** The years on the chart. A cramped one looks five years ahead, or to the horizon. */
export function yearsShown(results: Results, size: Size) {
  const { settings, today, outlook } = results;
  const end = outlook.fan.at(-1)?.year ?? today.year;
  const last = isCramped(size) ? Math.min(Math.max(settings.year, today.year + 5), end) : end;
  const back = Math.round((last - today.year) * (1 / PROJECTED_SHARE - 1));
  const past = historyOf(results).filter(
    ({ year }) => settings.allYears || year >= today.year - back,
  );
  /** A projection, joined to the history. */
  const ahead = (fan: FanYear[]) => [
    ...((fan[0]?.year ?? 0) > today.year ? [today] : []),
    ...fan.filter(({ year }) => year <= last),
  ];
  return { past, ahead, last };
}

export const mediansOf = (years: FanYear[], scale: Scale): Point[] =>
  years.map((year) => [year.year, onScale(year, scale).q50]);

export const Range = memo(function Range(props: {
  frame: Frame;
  years: FanYear[];
  scale: Scale;
  fill: string;
}) {
  const { frame, scale } = props;
  const path = area<FanYear>(
    ({ year }) => frame.x(year),
    (year) => frame.y(onScale(year, scale).q05),
    (year) => frame.y(onScale(year, scale).q95),
  );
  return <path d={path.digits(1)(props.years) ?? ""} fill={props.fill} fill-opacity={0.72} />;
});

function EndNames(props: { frame: Frame; size: Size; traces: Trace[]; scale: Scale }) {
  const { frame, size, scale } = props;
  const { x, y, right, top, bottom, em } = frame;
  const traces = props.traces.filter(({ names, badge }) => names.length > 0 || badge);
  const ends = traces.map(({ years }) => mediansOf(years, scale).at(-1) ?? [0, 0]);
  const gap = (traces.some(({ badge }) => badge) ? 1.55 : 1.25) * em;
  const wanted = ends.map(([, value = 0]) => y(value));
  const heights = spaced(wanted, gap, [top, bottom - 0.6 * em]);
  return (
    <g>
      {traces.map(({ names, badge, stroke, isStressed }, i) => {
        const [height = 0, [year = 0] = []] = [heights[i], ends[i]];
        const start = right + (badge ? 2.4 : 0.6) * em;
        const name = firstThatFits(names, size.width - start, em, isStressed);
        const leader = `M${x(year) + 0.4 * em} ${wanted[i]}L${right + 0.4 * em} ${height}`;
        return (
          <g key={i}>
            {(wanted[i] ?? 0) >= top && (
              <path d={leader} stroke={stroke.colour} stroke-opacity={0.6} />
            )}
            {badge?.(right + 1.3 * em, height, em)}
            <Placed
              spot={name ? { x: start, y: height } : undefined}
              colour={isStressed ? stroke.colour : MUTED}
              bold={isStressed}
            >
              {name}
            </Placed>
          </g>
        );
      })}
    </g>
  );
}

export function biomassChart(
  results: Results,
  size: Size,
  parts: Parts,
): Omit<ChartSpec, "legend" | "alt" | "table"> {
  const { m, n } = words();
  const { settings, overview, about, today } = results;
  const scale = scaleOf(settings, overview);
  const { past, last } = yearsShown(results, size);
  const { em } = size;
  const { traces, margins } = parts;
  const history = mediansOf(past, scale);
  const lines = [overview.upper, overview.target].flatMap((line) =>
    line ? 1.3 * onScale(line, scale).q50 : [],
  );
  const before = past.map((year) => onScale(year, scale)).map((d) => Math.min(d.q95, 1.6 * d.q50));
  const highest = Math.max(parts.highest, ...lines, ...before);
  const first = past[0]?.year ?? today.year;
  const padding = 0.03 * (last - first);
  const backdrop = (frame: Frame) => ({ frame, overview, scale });
  return {
    title: translated(about.biomass_label, about),
    unit: m.scales[scale],
    term: "biomass",
    x: {
      domain: [first - (past.length > 1 ? 0 : padding), last + padding],
      format: String,
      bare: true,
    },
    y: {
      domain: scaleLinear().domain([0, highest]).nice(12).domain() as [number, number],
      format: scale === "tonnes" ? n.exact : n.percent,
    },
    margins: { ...margins, top: 1.7 * em, bottom: (YEARS_HEIGHT + (margins.below ?? 0)) * em },
    under: (frame) => <ZoneWashes {...backdrop(frame)} />,
    children: (frame) => (
      <>
        <Range frame={frame} years={past} scale={scale} fill="#dbe1e5" />
        {parts.behind?.(frame)}
        <ZoneLines {...backdrop(frame)} />
        <Line frame={frame} points={history} stroke={{ colour: INK }} />
        {traces.map(({ years, stroke, width }, i) => (
          <Line
            key={i}
            frame={frame}
            points={mediansOf(years, scale)}
            stroke={stroke}
            width={width}
          />
        ))}
      </>
    ),
    over: (frame) => {
      const { x, y, left, right, top } = frame;
      const room = new Room({ left, right: right + 0.5 * em, top, bottom: frame.bottom }, em);
      const heads = new Room({ left, right: size.width, top: 0, bottom: top }, em);
      const head = (text: string, side: number, anchor: "start" | "end") =>
        heads.claim(textWidth(text, em, true), [
          { x: x(today.year) + side * 0.5 * em, y: 0.7 * em, anchor },
        ]);
      room.takeLine(inPixels(history, frame));
      for (const { years, isStressed } of traces) {
        room.takeLine(inPixels(mediansOf(years, scale), frame), !isStressed);
      }
      takeZoneLines(backdrop(frame), room);
      const marks = parts.marks?.(frame, room);
      const names = zoneNames(backdrop(frame), room, isCramped(size));
      const remarks = parts.remarks?.(frame, room);
      return (
        <>
          <g class="uprights" fill="none">
            <path d={room.upright(x(settings.year), top)} stroke={SEA} stroke-dasharray="2 3" />
            <path d={room.upright(x(today.year), 0.2 * em)} stroke={MUTED} stroke-opacity={0.7} />
          </g>
          <Placed spot={past.length > 1 ? head(m.past, -1, "end") : undefined} colour={MUTED}>
            {m.past}
          </Placed>
          <Placed spot={head(parts.heading, 1, "start")} colour={SEA} bold>
            {parts.heading}
          </Placed>
          {names}
          {remarks}
          <EndNames frame={frame} size={size} traces={traces} scale={scale} />
          <circle
            cx={x(today.year)}
            cy={y(onScale(today, scale).q50)}
            r={0.36 * em}
            fill={INK}
            stroke="#fff"
            stroke-width={1.5}
          />
          {marks}
          <YearAxis frame={frame} today={today.year} horizon={settings.year} />
        </>
      );
    },
  };
}

// The zones behind a chart of biomass, with their lines and names.

import type { Overview, ReferenceLine } from "../../wasm/types.ts";
import { memo } from "../controls/memo.ts";
import { words } from "../language/current.ts";
import { thresholdText } from "../language/phrases.ts";
import { onScale, type Scale, ZONE_ORDER, type Zone } from "../state/risks.ts";
import type { Frame } from "./marks.tsx";
import { INK, ZONES } from "./palette.ts";
import { type Room, type Spot, textWidth } from "./text.ts";

export interface Backdrop {
  frame: Frame;
  overview: Overview;
  scale: Scale;
}

const heightOf = (line: ReferenceLine, { frame, scale }: Backdrop) =>
  Math.max(frame.y(onScale(line, scale).q50), frame.top);

/** Each zone that has any height, from the lowest, with the line that tops it. */
function bandsOf(backdrop: Backdrop) {
  const { frame, overview } = backdrop;
  const { limit, upper } = overview;
  if (!limit || !upper) return [];
  const lowest = heightOf(limit, backdrop);
  const edges = [frame.bottom, lowest, Math.min(heightOf(upper, backdrop), lowest), frame.top];
  return ZONE_ORDER.map((zone, i) => ({
    zone,
    line: [limit, upper][i],
    bottom: edges[i] ?? 0,
    top: edges[i + 1] ?? 0,
  })).filter(({ top, bottom }) => bottom > top);
}

export const ZoneWashes = memo(function ZoneWashes(backdrop: Backdrop) {
  const { left, right } = backdrop.frame;
  return (
    <g>
      {bandsOf(backdrop).map(({ zone, top, bottom }) => (
        <rect
          key={zone}
          x={left}
          width={right - left}
          y={top}
          height={bottom - top}
          fill={ZONES[zone].wash}
        />
      ))}
    </g>
  );
});

const LINE_COLOURS: Partial<Record<Zone, string>> = { critical: "#c5534a", cautious: "#a97c10" };

export const ZoneLines = memo(function ZoneLines(backdrop: Backdrop) {
  const { frame, overview } = backdrop;
  const across = (y: number) => ({ x1: frame.left, x2: frame.right, y1: y, y2: y });
  return (
    <g>
      {bandsOf(backdrop).map(({ zone, top }) => (
        <line key={zone} {...across(top)} stroke={LINE_COLOURS[zone]} />
      ))}
      {overview.target && (
        <line
          {...across(heightOf(overview.target, backdrop))}
          stroke={INK}
          stroke-dasharray="2 4"
        />
      )}
    </g>
  );
});

export function takeZoneLines(backdrop: Backdrop, room: Room): void {
  const { frame, overview } = backdrop;
  for (const line of [overview.limit, overview.upper, overview.target]) {
    if (!line) continue;
    const y = heightOf(line, backdrop);
    room.takeLine(
      [
        [frame.left, y],
        [frame.right, y],
      ],
      true,
    );
  }
}

/** Each name stands within its zone, with the level that bounds it if there is room for that too. */
export function zoneNames(backdrop: Backdrop, room: Room, isCramped: boolean) {
  const { m } = words();
  const { frame, overview } = backdrop;
  const { left, right, em } = frame;
  const along = (heights: number[]): Spot[] =>
    [0, 0.15, 0.3, 0.45, 0.6].flatMap((share) =>
      heights.map((y) => ({ x: left + 0.55 * em + share * (right - left), y })),
    );
  const write = (name: string, level: string, colour: string, spots: Spot[]) => {
    const width = textWidth(name, em, true);
    const fitting = (full: number) => spots.filter(({ x }) => x + full < right);
    // Close to today's figure, a name would seem to be that figure's.
    const apart = (full: number) => room.claim(full, fitting(full), 1.5 * em);
    const full = width + 0.5 * em + textWidth(level, em);
    const withLevel = level ? apart(full) : undefined;
    const spot = withLevel ?? apart(width) ?? room.claim(width, fitting(width));
    return (
      spot && (
        <text key={name} x={spot.x} y={spot.y} dy="0.34em" fill={colour}>
          <tspan font-weight={700}>{name}</tspan>
          {withLevel && <tspan dx={0.3 * em}>{` ${level}`}</tspan>}
        </text>
      )
    );
  };
  const bands = bandsOf(backdrop);
  const isRoomy = ({ top, bottom }: (typeof bands)[number]) => bottom - top >= 1.2 * em;
  const names = bands.filter(isRoomy).map((band) => {
    const { zone, line, top, bottom } = band;
    // The highest zone gives the level of a line whose own zone is too thin to.
    const under = bands.at(-2);
    const named = line ?? (under && !isRoomy(under) ? under.line : undefined);
    const level = named ? thresholdText(named.threshold, "B") : "";
    const plain = (text: string) => text.toLowerCase().replace(/\s/g, "");
    const isSaid = plain(m.zones[zone]).includes(plain(level));
    const inset = Math.min(0.9 * em, (bottom - top) / 2);
    const spots = along([top + inset, bottom - inset]);
    const bound = isSaid ? "" : (line ? m.charts.below : m.charts.above)(level);
    return write(m.zones[zone], bound, ZONES[zone].text, spots);
  });
  const { target } = overview;
  if (!target) return names;
  const y = heightOf(target, backdrop);
  const level = thresholdText(target.threshold, "B");
  const heights = [y - 0.75 * em, y + 0.75 * em];
  const spots = along(heights);
  // On a cramped chart, only the left edge is away from today's dot and the projected lines.
  const atEdge = isCramped ? spots.slice(0, heights.length) : [];
  const writeTarget = (among: Spot[]) => write(m.targetLine, level, INK, among);
  return [...names, writeTarget(atEdge) ?? writeTarget(spots)];
}

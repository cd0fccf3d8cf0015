import type { ScaleLinear } from "d3-scale";
import { area, line } from "d3-shape";
import type { ComponentChildren } from "preact";
import type { Distribution } from "../../wasm/types.ts";
import { memo } from "../controls/memo.ts";
import { words } from "../language/current.ts";
import { INK, type Stroke } from "./palette.ts";
import type { Spot } from "./text.ts";

/** A chart's plotting area, in pixels. */
export interface Frame {
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** The font size. */
  em: number;
}

export type Point = [x: number, y: number];

export const inPixels = (points: Point[], { x, y }: Frame): Point[] =>
  points.map(([across, up]) => [x(across), y(up)]);

export interface LegendItem {
  label: string;
  stroke?: Stroke;
  /** A fill, such as a colour or a pattern. */
  fill?: string;
  opacity?: number;
}

export const Line = memo(function Line(props: {
  frame: Frame;
  points: Point[];
  stroke: Stroke;
  width?: number;
}) {
  const { x, y, em } = props.frame;
  const path = line(
    (point) => x(point[0]),
    (point) => y(point[1]),
  );
  return (
    <path
      d={path.digits(1)(props.points) ?? ""}
      fill="none"
      stroke={props.stroke.colour}
      stroke-dasharray={props.stroke.dash}
      stroke-width={((props.width ?? 2.5) * em) / 15}
      stroke-linejoin="round"
      stroke-linecap="round"
    />
  );
});

export function Dots(props: {
  frame: Frame;
  points: Point[];
  colour: string;
  size?: number;
  opacity?: number;
}) {
  const { x, y } = props.frame;
  return (
    <path
      d={props.points
        .map((point) => `M${x(point[0]).toFixed(1)} ${y(point[1]).toFixed(1)}h0`)
        .join("")}
      stroke={props.colour}
      stroke-opacity={props.opacity}
      stroke-width={props.size ?? 7}
      stroke-linecap="round"
    />
  );
}

export type Ranges = Pick<Distribution, "q05" | "q25" | "q50" | "q75" | "q95">;

const OPACITY = { outer: 0.2, inner: 0.28 };

/** The median within its 50% and 90% ranges. */
export function Bands(props: { frame: Frame; spread: [number, Ranges][]; colour: string }) {
  const { frame, spread, colour } = props;
  const band = (low: keyof Ranges, high: keyof Ranges, opacity: number) => {
    const path = area<[number, Ranges]>(
      ([at]) => frame.x(at),
      ([, values]) => frame.y(values[low]),
      ([, values]) => frame.y(values[high]),
    );
    return <path d={path.digits(1)(spread) ?? ""} fill={colour} fill-opacity={opacity} />;
  };
  return (
    <g>
      {band("q05", "q95", OPACITY.outer)}
      {band("q25", "q75", OPACITY.inner)}
      <Line frame={frame} points={spread.map(([at, { q50 }]) => [at, q50])} stroke={{ colour }} />
    </g>
  );
}

export function bandsLegend(colour: string): LegendItem[] {
  const { m } = words();
  return [
    { label: m.median, stroke: { colour } },
    { label: m.range50, fill: colour, opacity: 1 - (1 - OPACITY.outer) * (1 - OPACITY.inner) },
    { label: m.range90, fill: colour, opacity: OPACITY.outer },
  ];
}

/** The rows of a chart's table of numbers. */
export function bandsTable(
  heading: string,
  spread: [number, Distribution][],
  at: (value: number) => string,
  format: (value: number) => string,
): string[][] {
  const { m } = words();
  const range = (low: number, high: number) => `${format(low)} – ${format(high)}`;
  return [
    [heading, m.median, m.range50, m.range90],
    ...spread.map(([x, d]) => [at(x), format(d.q50), range(d.q25, d.q75), range(d.q05, d.q95)]),
  ];
}

/** Text with a pale outline, which keeps it legible over lines and bands. */
export function Label(props: {
  x: number;
  y: number;
  anchor?: "start" | "middle" | "end";
  colour?: string;
  bold?: boolean;
  children: ComponentChildren;
}) {
  return (
    <text
      x={props.x}
      y={props.y}
      text-anchor={props.anchor}
      fill={props.colour ?? INK}
      font-weight={props.bold ? 700 : undefined}
      stroke="#fff"
      stroke-opacity={0.7}
      stroke-width={3}
      stroke-linejoin="round"
      paint-order="stroke"
    >
      {props.children}
    </text>
  );
}

/** A label at a spot that a `Room` has given it; nothing if there was none. */
export function Placed(props: {
  spot?: Spot;
  colour?: string;
  bold?: boolean;
  children: ComponentChildren;
}) {
  const { spot, bold, colour = INK } = props;
  return spot ? (
    <text
      x={spot.x}
      y={spot.y}
      dy="0.34em"
      text-anchor={spot.anchor}
      fill={colour}
      font-weight={bold ? 700 : undefined}
    >
      {props.children}
    </text>
  ) : null;
}

/** A thin upright line at `at` on the x axis. */
export function Upright({ frame, at, dash }: { frame: Frame; at: number; dash?: string }) {
  const x = frame.x(at);
  return (
    <line x1={x} x2={x} y1={frame.top} y2={frame.bottom} stroke={INK} stroke-dasharray={dash} />
  );
}

import { scaleLinear } from "d3-scale";
import type { ComponentChildren, Ref } from "preact";
import { useId } from "preact/hooks";
import { memo } from "../controls/memo.ts";
import type { Frame, LegendItem } from "./marks.tsx";
import { FONT, GRID, INK, MUTED } from "./palette.ts";
import { shortened, textWidth } from "./text.ts";

export interface Axis {
  domain: [number, number];
  format: (value: number) => string;
  label?: string;
  /** Only whole numbers get ticks. */
  whole?: boolean;
  /** The chart draws this axis's ticks itself. */
  bare?: boolean;
}

export interface PlotProps {
  x: Axis;
  y: Axis;
  legend: LegendItem[];
  /** What the chart shows, for those who cannot see it. */
  alt: string;
  /** The least room, in pixels, on each side of the plotting area. */
  margins?: Partial<Record<"left" | "right" | "top" | "bottom", number>>;
  /** Drawn under the grid. */
  under?: (frame: Frame) => ComponentChildren;
  /** Drawn within the plotting area. */
  children: (frame: Frame) => ComponentChildren;
  /** Drawn last, anywhere on the chart. */
  over?: (frame: Frame) => ComponentChildren;
}

export interface Size {
  width: number;
  height: number;
  em: number;
  /** The height is all that there is. Otherwise a legend of several rows adds to it. */
  isFixed?: boolean;
}

function placeLegend(items: LegendItem[], { width, em }: Size) {
  let [x, row] = [0, 0];
  return items.map((item) => {
    const label = shortened(item.label, width - 2.4 * em, em);
    const length = textWidth(label, em) + 3.3 * em;
    if (x > 0 && x + length > width + em) [x, row] = [0, row + 1];
    x += length;
    return { ...item, label, x: x - length, row };
  });
}

/** Where everything goes, at a given size. */
export function layOut(props: PlotProps, size: Size) {
  const { width, em } = size;
  const { margins = {} } = props;
  const legend = placeLegend(props.legend, size);
  const legendHeight = ((legend.at(-1)?.row ?? -1) + 1) * 1.5 * em;
  const height = size.height + (size.isFixed ? 0 : Math.max(legendHeight - 1.5 * em, 0));
  const top = Math.max(props.y.label ? 2 * em : 0.8 * em, margins.top ?? 0);
  const under = Math.max((props.x.label ? 3.4 : 2.1) * em, margins.bottom ?? 0);
  const bottom = height - legendHeight - under;

  const [floor, peak] = props.y.domain;
  const y = scaleLinear([floor, peak > floor ? peak : floor + 1], [bottom, top]);
  const yCount = Math.max((bottom - top) / em > 9 ? 4 : 2, Math.round((bottom - top) / (3.8 * em)));
  const yTicks = y.ticks(yCount).filter((tick) => !props.y.whole || Number.isInteger(tick));
  const widest = (axis: Axis, ticks: number[]) =>
    Math.max(0, ...ticks.map((tick) => textWidth(axis.format(tick), em)));
  const left = Math.max(widest(props.y, yTicks) + 10, 1.3 * em, margins.left ?? 0);
  const xWidest = widest(props.x, scaleLinear().domain(props.x.domain).ticks());
  const right = width - Math.max(0.8 * em, xWidest / 2 + 1, margins.right ?? 0);
  const x = scaleLinear(props.x.domain, [left, right]);
  // The count is only a wish, which round numbers can exceed by half.
  const xCount = Math.max(1, Math.floor((right - left) / Math.max(5 * em, 1.6 * xWidest + em)));
  const xTicks = x
    .ticks(props.x.bare ? 0 : Math.max(xCount, 2))
    .filter((tick) => !props.x.whole || Number.isInteger(tick));
  const frame: Frame = { x, y, left, right, top, bottom, em };
  return { frame, width, height, legend, legendHeight, xTicks, yTicks };
}

export type Layout = ReturnType<typeof layOut>;

const Grid = memo(function Grid({
  frame,
  ticks,
  format,
}: { frame: Frame; ticks: number[] } & Pick<Axis, "format">) {
  const { y, left, right } = frame;
  return ticks.map((tick) => (
    <g key={tick}>
      <line x1={left} x2={right} y1={y(tick)} y2={y(tick)} stroke={GRID} />
      <text x={left - 7} y={y(tick)} dy="0.34em" text-anchor="end">
        {format(tick)}
      </text>
    </g>
  ));
});

/** Axes, a legend and whatever the chart draws among them, as one self-contained SVG. */
export function Plot(
  props: PlotProps & { layout: Layout; title: string; svgRef?: Ref<SVGSVGElement> },
) {
  const clip = useId();
  const { frame, width, height, legend, legendHeight, xTicks, yTicks } = props.layout;
  const { x, left, right, top, bottom, em } = frame;
  const xLabel = props.x.label && shortened(props.x.label, width, em);
  return (
    <svg
      ref={props.svgRef}
      role="img"
      aria-label={`${props.title}. ${props.alt}`}
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-family={FONT}
      font-size={em}
      fill={MUTED}
    >
      <clipPath id={clip}>
        <rect
          x={left}
          y={top - 2}
          width={Math.max(right - left + 0.5 * em, 0)}
          height={Math.max(bottom - top + 4, 0)}
        />
      </clipPath>
      {props.y.label && <text y={em}>{shortened(props.y.label, width, em)}</text>}
      {props.under?.(frame)}
      <Grid frame={frame} ticks={yTicks} format={props.y.format} />
      <g clip-path={`url(#${clip})`}>{props.children(frame)}</g>
      <line x1={left} x2={right} y1={bottom} y2={bottom} stroke={MUTED} stroke-opacity={0.7} />
      {xTicks.map((tick) => (
        <g key={tick} transform={`translate(${x(tick)} ${bottom})`}>
          <line y2={4} stroke={MUTED} />
          <text y={1.4 * em} text-anchor="middle">
            {props.x.format(tick)}
          </text>
        </g>
      ))}
      {xLabel && (
        <text
          x={Math.min((left + right) / 2, width - textWidth(xLabel, em) / 2)}
          y={bottom + 2.8 * em}
          text-anchor="middle"
        >
          {xLabel}
        </text>
      )}
      {props.over?.(frame)}
      {legend.map(({ label, stroke, fill, opacity, x: at, row }) => (
        <g
          key={`${row} ${at}`}
          transform={`translate(${at} ${height - legendHeight + (row + 0.5) * 1.5 * em})`}
        >
          {fill && (
            <rect y={-0.4 * em} width={1.9 * em} height={0.8 * em} fill={fill} opacity={opacity} />
          )}
          {stroke && (
            <line
              x2={1.9 * em}
              stroke={stroke.colour}
              stroke-dasharray={stroke.dash}
              stroke-width={2.5}
            />
          )}
          <text x={2.3 * em} dy="0.34em" fill={INK}>
            {label}
          </text>
        </g>
      ))}
    </svg>
  );
}

import { scaleLinear } from "d3-scale";
import type { ComponentChildren, Ref } from "preact";
import { useId } from "preact/hooks";
import type { Frame, LegendItem } from "./marks.tsx";
import { FONT, GRID, INK, MUTED } from "./palette.ts";

export interface Axis {
  domain: [number, number];
  format: (value: number) => string;
  label?: string;
  /** Only whole numbers get ticks. */
  whole?: boolean;
}

export interface PlotProps {
  x: Axis;
  y: Axis;
  legend: LegendItem[];
  /** What the chart shows, for those who cannot see it. */
  alt: string;
  children: (frame: Frame) => ComponentChildren;
}

export interface Size {
  width: number;
  height: number;
  em: number;
}

/** A generous guess, since a chart may be laid out before its font has loaded. */
export const textWidth = (text: string, em: number): number => text.length * em * 0.5;

function placeLegend(items: LegendItem[], { width, em }: Size) {
  let [x, row] = [0, 0];
  const most = Math.floor((width - 2.6 * em) / textWidth("x", em));
  return items.map((item) => {
    const label = item.label.length > most ? `${item.label.slice(0, most - 1)}…` : item.label;
    const length = textWidth(label, em) + 3.2 * em;
    if (x > 0 && x + length > width + em) [x, row] = [0, row + 1];
    x += length;
    return { ...item, label, x: x - length, row };
  });
}

/** Axes, a legend and whatever `children` draws between them, as one self-contained SVG. */
export function Plot(
  props: PlotProps & { size: Size; title: string; svgRef?: Ref<SVGSVGElement> },
) {
  const clip = useId();
  const { width, em } = props.size;
  const legend = placeLegend(props.legend, props.size);
  const legendRows = (legend.at(-1)?.row ?? -1) + 1;
  const height = props.size.height + Math.max(legendRows - 1, 0) * 1.5 * em;
  const top = props.y.label ? 2 * em : 0.8 * em;
  const bottom = height - (legendRows * 1.5 + (props.x.label ? 3.4 : 2.1)) * em;

  const [floor, peak] = props.y.domain;
  const yCount = Math.max(4, Math.round((bottom - top) / (3.6 * em)));
  const y = scaleLinear([floor, peak > floor ? peak : floor + 1], [bottom, top]);
  const yTicks = y.ticks(yCount);
  const left = Math.max(...yTicks.map((tick) => textWidth(props.y.format(tick), em))) + 1.2 * em;
  const right = width - Math.max(1.2 * em, textWidth(props.x.format(props.x.domain[1]), em) / 2);
  const x = scaleLinear(props.x.domain, [left, right]);
  const xTicks = x
    .ticks(Math.max(2, Math.floor((right - left) / (6 * em))))
    .filter((tick) => !props.x.whole || Number.isInteger(tick));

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
          height={bottom - top + 4}
        />
      </clipPath>
      {props.y.label && <text y={em}>{props.y.label}</text>}
      {yTicks.map((tick) => (
        <g key={tick} transform={`translate(0 ${y(tick)})`}>
          <line x1={left - 4} x2={right} stroke={GRID} />
          <text x={left - 8} dy="0.34em" text-anchor="end">
            {props.y.format(tick)}
          </text>
        </g>
      ))}
      <g clip-path={`url(#${clip})`}>{props.children({ x, y, left, right, top, bottom, em })}</g>
      <line x1={left} x2={right} y1={bottom} y2={bottom} stroke={MUTED} />
      {xTicks.map((tick) => (
        <g key={tick} transform={`translate(${x(tick)} ${bottom})`}>
          <line y2={5} stroke={MUTED} />
          <text y={1.35 * em} text-anchor="middle">
            {props.x.format(tick)}
          </text>
        </g>
      ))}
      {props.x.label && (
        <text x={(left + right) / 2} y={bottom + 2.7 * em} text-anchor="middle">
          {props.x.label}
        </text>
      )}
      {legend.map(({ label, stroke, fill, opacity, x: at, row }) => (
        <g
          key={`${row} ${at}`}
          transform={`translate(${at} ${height - (legendRows - row - 0.5) * 1.5 * em})`}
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

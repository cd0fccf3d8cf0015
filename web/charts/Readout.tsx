// A chart's values on hover, touch and keyboard. They are the rows of its table of numbers.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { readNumber, splitUnit } from "../../common/typed-numbers.ts";
import { language, words } from "../language/current.ts";
import type { Frame } from "./marks.tsx";

export interface Readable {
  title: string;
  /** The chart's numbers, header first. */
  table: () => string[][];
  /** Where each row is on the chart, if its first cell does not give its place on the x axis. */
  places?: () => [x: number, y?: number][];
  /** Lets a span of the x axis be chosen by dragging. */
  onSpan?: (from: number, to: number) => void;
}

interface Stop {
  cells: string[];
  /** In pixels. */
  x: number;
  y?: number;
  /** On the x axis; absent for a row that has no place there. */
  at?: number;
}

function numberIn(cell = ""): number {
  const { number, unit } = splitUnit(cell);
  const reading = readNumber(number, language.peek());
  if (reading.kind === "invalid") return Number.NaN;
  // The page writes no grouping that could be a decimal mark, so a doubtful mark is decimal.
  return (reading.kind === "number" ? reading.value : reading.values[1]) / (unit === "%" ? 100 : 1);
}

function stopsOf(chart: Readable, { x, y, left, right }: Frame) {
  const [header = [], ...rows] = chart.table();
  const places = chart.places?.() ?? rows.map((cells): [number] => [numberIn(cells[0])]);
  const placed = rows.flatMap((cells, i): Stop | [] => {
    const [at = Number.NaN, height] = places[i] ?? [];
    if (!(x(at) >= left - 1 && x(at) <= right + 1)) return [];
    return { cells, at, x: x(at), y: height === undefined ? undefined : y(height) };
  });
  const evenly = (cells: string[], i: number): Stop => ({
    cells,
    x: left + ((right - left) * (i + 0.5)) / rows.length,
  });
  return { header, stops: placed.length > 0 ? placed : rows.map(evenly) };
}

const KEY_STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
  End: 1e6,
  Home: -1e6,
};

function Values(props: { header: string[]; stop: Stop; frame: Frame }) {
  const { header, stop, frame } = props;
  const box = useRef<HTMLDivElement>(null);
  // Beside the point, on the side that has room, and never beyond the chart.
  useLayoutEffect(() => {
    if (!box.current) return;
    const { offsetWidth: width, parentElement, style } = box.current;
    const room = parentElement?.clientWidth ?? 0;
    const left = stop.x > room / 2 ? stop.x - width - 12 : stop.x + 12;
    style.left = `${Math.max(0, Math.min(left, room - width))}px`;
  });
  const [name, ...values] = stop.cells;
  return (
    <div class="values" ref={box} style={{ top: frame.top }}>
      <strong>{/^\d{4}$/.test(name ?? "") || !header[0] ? name : `${header[0]} ${name}`}</strong>
      {values.map(
        (value, i) =>
          value && (
            <p key={i}>
              <span>{header[i + 1]}</span> <b>{value}</b>
            </p>
          ),
      )}
    </div>
  );
}

export function Readout({ chart, frame }: { chart: Readable; frame: Frame }) {
  const [shown, setShown] = useState<number>();
  const [draggedFrom, setDraggedFrom] = useState<Stop>();
  const { header, stops } = shown === undefined ? { header: [], stops: [] } : stopsOf(chart, frame);
  const stop = stops[Math.min(shown ?? 0, stops.length - 1)];
  const hide = () => setShown(undefined);

  const follow = ({ clientX, clientY, currentTarget }: PointerEvent): Stop | undefined => {
    const { left, top } = (currentTarget as HTMLElement).getBoundingClientRect();
    const all = stopsOf(chart, frame).stops;
    const gaps = all.map(({ x, y }) =>
      Math.hypot(clientX - left - x, y === undefined ? 0 : clientY - top - y),
    );
    const nearest = gaps.indexOf(Math.min(...gaps));
    setShown(nearest);
    return all[nearest];
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const step = KEY_STEPS[event.key];
    if (event.altKey || event.metaKey || !(step || (stop && event.key === "Escape"))) return;
    event.preventDefault();
    if (!step) return hide();
    const last = stopsOf(chart, frame).stops.length - 1;
    setShown(Math.max(0, Math.min((shown ?? (step > 0 ? -1 : last + 1)) + step, last)));
  };
  const from = draggedFrom ?? stop;
  return (
    <div
      class={chart.onSpan ? "readout spans" : "readout"}
      role="application"
      aria-label={words().m.charts.readout(chart.title)}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move along the chart
      tabIndex={0}
      onPointerMove={follow}
      onPointerDown={(event) => {
        const pressed = follow(event);
        if (!chart.onSpan) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        setDraggedFrom(pressed);
      }}
      onPointerUp={(event) => {
        const [start, end] = [draggedFrom?.at, follow(event)?.at];
        setDraggedFrom(undefined);
        if (start === undefined || end === undefined || start === end) return;
        chart.onSpan?.(Math.min(start, end), Math.max(start, end));
      }}
      onPointerCancel={() => {
        setDraggedFrom(undefined);
        hide();
      }}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && hide()}
      onBlur={hide}
      onKeyDown={onKeyDown}
    >
      {stop?.at !== undefined && from && (
        <span
          class={stop.y === undefined ? "guide" : "ring"}
          style={{
            left: Math.min(stop.x, from.x),
            top: stop.y ?? frame.top,
            ...(stop.y === undefined && {
              width: Math.abs(stop.x - from.x),
              height: frame.bottom - frame.top,
            }),
          }}
        />
      )}
      <div aria-live="polite">{stop && <Values header={header} stop={stop} frame={frame} />}</div>
    </div>
  );
}

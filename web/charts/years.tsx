// The years under a chart of biomass, and the strip of zones that shares them.

import type { FanYear } from "../../wasm/types.ts";
import { memo } from "../controls/memo.ts";
import { words } from "../language/current.ts";
import { capital } from "../language/phrases.ts";
import type { Results } from "../state/results.ts";
import { middleZone, onTheWay, type Risk, riskIn, worseThan, ZONE_ORDER } from "../state/risks.ts";
import { type Frame, Placed } from "./marks.tsx";
import type { Size } from "./Plot.tsx";
import { INK, MUTED, SEA, ZONES } from "./palette.ts";
import { firstThatFits, Room, textWidth } from "./text.ts";

/** In ems. */
export const YEARS_HEIGHT = 2;
const ROW_HEIGHT = 1.45;

const yearWidth = ({ x }: Frame) => x(1) - x(0);

/** The fewest round years that are `width` pixels apart. */
const strideFor = (width: number, frame: Frame) =>
  [1, 2, 5, 10, 20, 25, 50].find((years) => years * yearWidth(frame) >= width) ?? 100;

/** The horizon and today come first; then as many other years as there is room for. */
export const YearAxis = memo(function YearAxis({
  frame,
  today,
  horizon,
}: {
  frame: Frame;
  today: number;
  horizon: number;
}) {
  const { x, bottom, em } = frame;
  const y = bottom + 1.1 * em;
  const room = new Room({ left: 0, right: Infinity, top: 0, bottom: Infinity }, em);
  const place = (year: number, text: string, padding = 0) =>
    room.claim(
      textWidth(text, em, true) + padding,
      [{ x: x(year), y, anchor: "middle" }],
      0.15 * em,
    );
  const pill = textWidth("0000", em, true) + 0.6 * em;
  const then = place(horizon, String(horizon), 0.6 * em);
  const now = place(today, String(today));

  const stride = strideFor(textWidth("0000", em) + 0.55 * em, frame);
  const abbreviates = stride > 1 && strideFor(textWidth("’00", em) + 0.5 * em, frame) === 1;
  const [first = 0, last = 0] = x.domain();
  const years = Array.from({ length: last - Math.ceil(first) + 1 }, (_, i) => Math.ceil(first) + i);
  const others = years.reverse().flatMap((year) => {
    const isAhead = year > today;
    const text = isAhead && abbreviates ? `’${String(year).slice(2)}` : String(year);
    const every = isAhead ? (abbreviates ? 1 : stride) : strideFor(4.5 * em, frame);
    return year % every === 0 ? { text, spot: place(year, text, isAhead ? 0 : em) } : [];
  });
  return (
    <g>
      <rect
        x={x(horizon) - pill / 2}
        y={y - 0.72 * em}
        width={pill}
        height={1.44 * em}
        rx={0.35 * em}
        fill={SEA}
      />
      <Placed spot={then} colour="#fff" bold>
        {horizon}
      </Placed>
      <Placed spot={now} bold>
        {today}
      </Placed>
      {others.map(({ text, spot }) => (
        <Placed key={text} spot={spot} colour={MUTED}>
          {text}
        </Placed>
      ))}
    </g>
  );
});

/** Each year's zones as a stack, the critical one lowest. A point estimate is wholly in one. */
export function ZoneStacks(props: {
  years: FanYear[];
  isPointEstimate: boolean;
  /** Where a year's stack begins. */
  left: (year: FanYear, i: number) => number;
  box: Record<"top" | "width" | "height", number>;
}) {
  const { top, width, height } = props.box;
  const outlines = { critical: "", cautious: "", healthy: "" };
  const short = (length: number) => Math.round(1000 * length) / 1000;
  for (const [i, year] of props.years.entries()) {
    let floor = top + height;
    for (const zone of ZONE_ORDER) {
      const share = props.isPointEstimate ? Number(zone === middleZone(year)) : (year[zone] ?? 0);
      if (share === 0) continue;
      floor -= share * height;
      outlines[zone] +=
        `M${short(props.left(year, i))} ${short(floor)}h${short(width)}v${short(share * height)}h${short(-width)}z`;
    }
  }
  return (
    <g>
      {ZONE_ORDER.map((zone) => (
        <path key={zone} d={outlines[zone]} fill={ZONES[zone].solid} />
      ))}
    </g>
  );
}

/** The strip's bars, and the whole of it, in ems. A stock with no zones has no strip. */
export function stripHeights({ overview, risks, isPointEstimate }: Results, { height, em }: Size) {
  if (!overview.limit) return { bars: 0, whole: 0 };
  if (isPointEstimate) return { bars: 1.3, whole: 1.6 };
  const bars = Math.min(Math.max(0.125 * (height / em), 1.6), 4);
  return { bars, whole: bars + ROW_HEIGHT * risks.length + 0.5 };
}

interface Strip {
  frame: Frame;
  /** Of its rows of figures. */
  kinds: Risk["kind"][];
  isPointEstimate: boolean;
}

/** What the bars and the rows are, in the longest words that fit before the first year. */
const StripLabels = memo(function StripLabels(
  props: Strip & { bars: number; right: number; unit: string },
) {
  const { m } = words();
  const { frame, kinds, isPointEstimate, bars, right, unit } = props;
  const { em } = frame;
  const top = frame.bottom + YEARS_HEIGHT * em;
  const titles = isPointEstimate ? [m.management.zoneChart, m.management.zone] : m.charts.strip;
  const title = firstThatFits(titles, right, em, true);
  const hasDetail = bars >= 2.6 && firstThatFits([m.charts.stripDetail], right, em);
  const states = kinds.map((kind) => (kind === "decline" ? "" : m.being[kind]));
  const wordings = [states.map(m.charts.riskRow), states.map(capital)];
  const rows = wordings
    .map((names) => names.map((name) => name + (unit && `, ${unit}`)))
    .find((names) => names.every((name) => textWidth(name, em, true) <= right));
  return (
    <g>
      <Placed spot={title ? { x: 0, y: top + 0.65 * em } : undefined} bold>
        {title}
      </Placed>
      <Placed spot={hasDetail ? { x: 0, y: top + 2 * em } : undefined} colour={MUTED}>
        {hasDetail}
      </Placed>
      {!isPointEstimate &&
        kinds.map((kind, i) => {
          const y = top + (bars + 0.25 + ROW_HEIGHT * (i + 0.5)) * em;
          const { solid } = ZONES[kind === "low" ? "cautious" : "critical"];
          // With no room for words, the colour of the risk above the chart names the row.
          const swatch = { x: right - 2 * em, y: y - 0.4 * em, width: 0.8 * em, height: 0.8 * em };
          return (
            <g key={kind}>
              {!rows && <rect {...swatch} fill={solid} />}
              <Placed spot={{ x: right, y, anchor: "end" }} bold>
                {rows?.[i] ?? unit}
              </Placed>
            </g>
          );
        })}
    </g>
  );
});

const StripKey = memo(function StripKey(props: Strip & { left: number; right: number }) {
  const { frame, kinds, isPointEstimate, left, right } = props;
  const { zones } = words().m;
  const { em } = frame;
  const shown = [...ZONE_ORDER].reverse().filter((zone) => zone !== "cautious" || kinds.length > 1);
  const fits = shown.every((zone) => left + 1.1 * em + textWidth(zones[zone], em) <= right);
  if (!fits || isPointEstimate) return null;
  return (
    <g>
      {shown.map((zone, i) => {
        const y = frame.bottom + (YEARS_HEIGHT + 0.6 + 1.35 * i) * em;
        const swatch = { x: left, y: y - 0.38 * em, width: 0.76 * em, height: 0.76 * em };
        return (
          <g key={zone}>
            <rect {...swatch} rx={1} fill={ZONES[zone].solid} />
            <Placed spot={{ x: left + 1.1 * em, y }} colour={MUTED}>
              {zones[zone]}
            </Placed>
          </g>
        );
      })}
    </g>
  );
});

/** The chance of each zone in each year, with the risks in figures under as many years as fit. */
export function ZoneStrip(props: { frame: Frame; size: Size; results: Results; years: FanYear[] }) {
  const { n } = words();
  const { frame, size, results, years } = props;
  const { x, em } = frame;
  const { settings, overview, risks, isPointEstimate } = results;
  const horizon = years.find(({ year }) => year === settings.year);
  const [first, last] = [years[0], years.at(-1)];
  if (!overview.limit || !first || !last) return null;
  const { bars, whole } = stripHeights(results, size);
  const top = frame.bottom + YEARS_HEIGHT * em;
  const step = yearWidth(frame);
  const width = Math.min(step < 0.5 * em ? step + 0.4 : 0.8 * step, 3 * em);

  const hasSign = step >= textWidth(n.chance(1), em, true) + 0.1 * em;
  const figure = (risk: number) => n.chance(risk).replace(hasSign ? "" : /\s?%/, "");
  const cell = textWidth(figure(1), em, true);
  const worst = horizon && worseThan(horizon, onTheWay(years, overview, horizon.year), false)?.year;
  const stride = strideFor(0.92 * cell, frame);
  const room = new Room({ left: 0, right: size.width, top: -Infinity, bottom: Infinity }, em);
  const numbered = [horizon, worst, first, ...years.filter(({ year }) => year % stride === 0)]
    .filter((year) => year !== undefined)
    .filter(({ year }) => room.claim(0.9 * cell, [{ x: x(year), y: 0, anchor: "middle" }], 0))
    .sort((a, b) => a.year - b.year);
  const reach = Math.max(width, cell) / 2 + 0.4 * em;
  const band = Math.max(width, cell) + 0.3 * em;
  const strip = { frame, kinds: risks.map(({ kind }) => kind), isPointEstimate };
  return (
    <g>
      <rect
        x={x(settings.year) - band / 2}
        y={top - 0.15 * em}
        width={band}
        height={whole * em}
        rx={0.3 * em}
        fill="#e3f0f8"
      />
      <ZoneStacks
        years={years}
        isPointEstimate={isPointEstimate}
        left={({ year }) => x(year) - width / 2}
        box={{ top, width, height: bars * em }}
      />
      {!isPointEstimate &&
        numbered.flatMap((year) =>
          risks.map(({ kind }, i) => (
            <Placed
              key={`${year.year} ${kind}`}
              spot={{
                x: x(year.year),
                y: top + (bars + 0.25 + ROW_HEIGHT * (i + 0.5)) * em,
                anchor: "middle",
              }}
              colour={INK}
              bold={year === horizon || year === worst}
            >
              {figure(riskIn(year, kind))}
            </Placed>
          )),
        )}
      <StripLabels {...strip} bars={bars} right={x(first.year) - reach} unit={hasSign ? "" : "%"} />
      <StripKey {...strip} left={x(last.year) + reach} right={size.width} />
    </g>
  );
}

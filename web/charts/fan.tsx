// The outlook's chart: one plan's futures, beside no fishing and the reference catch.

import type { FanYear } from "../../wasm/types.ts";
import { translated, words } from "../language/current.ts";
import { atHorizon } from "../language/outcome.ts";
import { capital, planTag, referenceName } from "../language/phrases.ts";
import { historyOf } from "../language/status.ts";
import { usualTop } from "../state/range.ts";
import type { Results } from "../state/results.ts";
import { middleZone, onScale, riskIn, scaleOf } from "../state/risks.ts";
import { tacOf } from "../state/settings.ts";
import { biomassChart, isCramped, Range, type Trace, yearsShown } from "./biomass.tsx";
import type { ChartSpec } from "./Chart.tsx";
import { type Frame, Line, Placed } from "./marks.tsx";
import type { Size } from "./Plot.tsx";
import { BASELINE, FAN, SEA, seriesStroke } from "./palette.ts";
import { type Room, textWidth } from "./text.ts";
import { stripHeights, ZoneStrip } from "./years.tsx";

function formatOf({ settings, overview }: Results) {
  const { n } = words();
  return scaleOf(settings, overview) === "tonnes" ? n.aboutBiomass : n.percent;
}

/** The values today and at the horizon, so that neither needs a pointer. */
function values(results: Results, frame: Frame, room: Room) {
  const { x, y, em, left, right, top, bottom } = frame;
  const { today, settings, overview } = results;
  const middle = (year: FanYear) => onScale(year, scaleOf(settings, overview)).q50;
  const [now, then] = [middle(today), middle(atHorizon(results.outlook.fan, results))];
  const [nowText, thenText] = [now, then].map(formatOf(results)) as [string, string];
  const width = textWidth(thenText, em, true) + 0.9 * em;
  const within = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);
  // On a narrow chart, next year is nearer today's dot than half of the pill.
  const clear = settings.year > today.year ? x(today.year) + 0.45 * em : left;
  const pill = {
    x: within(x(settings.year), clear + width / 2, right + 0.4 * em - width / 2),
    y: within(y(then), top + 0.8 * em, bottom - 0.8 * em),
  };
  const box = { x: pill.x - width / 2, y: pill.y - 0.75 * em, width, height: 1.5 * em };
  room.take({ left: box.x, right: box.x + width, top: box.y, bottom: box.y + box.height });
  const isInPill = settings.year === today.year && nowText === thenText;
  const spot = isInPill
    ? undefined
    : room.claim(
        textWidth(nowText, em, true),
        (["end", "start"] as const).flatMap((anchor) =>
          [-1.05, 1.05, -1.6, 1.6, -2.3, 2.3].map((side) => ({
            x: x(today.year) + (anchor === "end" ? -0.45 : 0.45) * em,
            y: y(now) + side * em,
            anchor,
          })),
        ),
      );
  return (
    <g>
      <Placed spot={spot} bold>
        {nowText}
      </Placed>
      <rect {...box} rx={0.75 * em} fill={SEA} stroke="#fff" stroke-width={1.5} />
      <Placed spot={{ ...pill, anchor: "middle" }} colour="#fff" bold>
        {thenText}
      </Placed>
    </g>
  );
}

/** Names the shading from within it, where it is wide enough. */
function rangeName(results: Results, years: FanYear[], frame: Frame, room: Room) {
  const { x, y, em } = frame;
  const text = words().m.charts.nineInTen;
  const width = textWidth(text, em);
  const scale = scaleOf(results.settings, results.overview);
  const spots = years.flatMap(({ year }, i) => {
    const spanned = years.slice(i).filter((one) => x(one.year - 1) < x(year) + width);
    const ranges = spanned.map((one) => onScale(one, scale));
    const ceiling = Math.max(frame.top, ...ranges.map(({ q95 }) => y(q95)));
    const floor = Math.min(...ranges.map(({ q50 }) => y(q50)));
    return floor - ceiling > 2 * em ? { x: x(year) + 0.6 * em, y: ceiling + 0.9 * em } : [];
  });
  return (
    <Placed spot={results.isPointEstimate ? undefined : room.claim(width, spots)} colour={SEA}>
      {text}
    </Placed>
  );
}

function noteOf({ overview, about, risks, settings, isPointEstimate }: Results): string {
  const { m } = words();
  const scale = scaleOf(settings, overview);
  const isUncertain = [overview.limit, overview.upper].some(
    (line) => line && onScale(line, scale).q95 - onScale(line, scale).q05 > 1e-9,
  );
  const notes = [
    isPointEstimate ? m.charts.areRecruitment : m.charts.areMedians,
    !isPointEstimate &&
      risks.length > 1 &&
      m.charts.includes(capital(m.being.low), m.being.critical),
    isUncertain && m.charts.uncertainEdges,
    overview.limit && about.policy.limit === "" && m.defaultLines,
  ];
  return notes.filter(Boolean).join(" ");
}

function numbersOf(results: Results, others: Trace[]): string[][] {
  const { m, n } = words();
  const { settings, overview, outlook, today, risks, isPointEstimate } = results;
  const format = formatOf(results);
  const spread = (year: FanYear) => onScale(year, scaleOf(settings, overview));
  const range = (low: number, high: number) =>
    high > low ? `${format(low)} – ${format(high)}` : "";
  const kinds = isPointEstimate
    ? []
    : risks.flatMap(({ kind }) => (kind === "decline" ? [] : kind));
  const hasZone = isPointEstimate && overview.limit;
  const years = [...historyOf(results), ...outlook.fan.filter(({ year }) => year > today.year)];
  return [
    [
      ...[m.year, m.median, m.range50, m.range90],
      ...kinds.map((kind) => m.charts.riskRow(m.being[kind])),
      ...(hasZone ? [m.management.zone] : []),
      ...others.map(({ names }) => names[0] ?? ""),
    ],
    ...years.map((year) => {
      const { q05, q25, q50, q75, q95 } = spread(year);
      return [
        ...[String(year.year), format(q50), range(q25, q75), range(q05, q95)],
        ...kinds.map((kind) => n.chance(riskIn(year, kind))),
        ...(hasZone ? [m.zones[middleZone(year)]] : []),
        ...others.map((other) => {
          const found = other.years.find((one) => one.year === year.year);
          return found ? format(spread(found).q50) : "";
        }),
      ];
    }),
  ];
}

export function fanChart(results: Results, size: Size): ChartSpec {
  const { m, n } = words();
  const { settings, overview, outlook, overlays, opened, reference, about } = results;
  const { em } = size;
  const scale = scaleOf(settings, overview);
  const { ahead, past, last } = yearsShown(results, size);
  const tac = tacOf(settings.plan);
  const baseline = (name: string, years: FanYear[], dash: string): Trace => ({
    names: [name],
    years,
    stroke: { colour: BASELINE, dash },
    width: 1.7,
  });
  const baselines = [
    ...(tac === 0 ? [] : [baseline(m.outlook.noFishing, results.unfished, "6 5")]),
    ...(reference && tac !== reference.tonnes
      ? [baseline(referenceName(reference), reference.fan, "0.5 4")]
      : []),
  ];
  const runs = overlays.map(({ run, years }) => ({
    names: [translated(opened.contents.runs[run]?.run ?? "", about)],
    years,
    stroke: seriesStroke(run + 1),
    width: 1.7,
  }));
  const fan = ahead(outlook.fan);
  const names = [planTag(settings.plan), m.outlook.planTag];
  const traces = [
    ...runs.map((run) => ({
      ...run,
      names: [],
      years: run.years.filter(({ year }) => year <= last),
    })),
    ...baselines.map((one) => ({ ...one, years: ahead(one.years) })),
    { names, years: fan, stroke: { colour: SEA }, width: 3.5, isStressed: true },
  ];

  // Neither the scale nor the margins depend on the TAC, so they hold still as it moves.
  const unfished = ahead(results.unfished).map((year) => onScale(year, scale));
  const overlaid = traces.flatMap(({ years }) =>
    years.filter(({ year }) => year >= (past[0]?.year ?? 0)),
  );
  const highest = Math.max(
    ...unfished.map(({ q50, q95 }) => Math.min(q95, 1.6 * q50)),
    ...overlaid.map((year) => onScale(year, scale).q50),
  );
  const widest = Math.max(
    ...[m.outlook.noFishing, reference ? referenceName(reference) : ""].map((name) =>
      textWidth(name, em),
    ),
    ...[n.tonnes(usualTop(results)), m.outlook.planTag].map((name) => textWidth(name, em, true)),
  );
  const hasLabels = overview.limit && past.length < 3 && !isCramped(size);
  const base = biomassChart(results, size, {
    traces,
    highest,
    heading: m.projected,
    margins: {
      left: (hasLabels ? 10 : 3.4) * em,
      right: widest + (isCramped(size) ? 0.7 : 1.2) * em,
      below: stripHeights(results, size).whole,
    },
    behind: (frame) => (
      <>
        <Range frame={frame} years={fan} scale={scale} fill={FAN} />
        {outlook.futures.map((future, i) => (
          <Line
            key={i}
            frame={frame}
            points={future[scale]
              .slice(0, last - overview.firstYear + 1)
              .map((B, t) => [overview.firstYear + t, B])}
            stroke={{ colour: "#0b3a57" }}
            width={0.9}
          />
        ))}
      </>
    ),
    marks: (frame, room) => values(results, frame, room),
    remarks: (frame, room) => (
      <>
        {rangeName(results, fan, frame, room)}
        <ZoneStrip frame={frame} size={size} results={results} years={fan} />
      </>
    ),
  });
  const { q05, q50, q95 } = onScale(atHorizon(outlook.fan, results), scale);
  const format = formatOf(results);
  return {
    ...base,
    legend: runs.map(({ names: [label = ""], stroke }) => ({ label, stroke })),
    alt: m.fanAlt(settings.year, format(q50), format(q05), format(q95)),
    note: noteOf(results),
    table: () => numbersOf(results, [...baselines, ...runs]),
  };
}

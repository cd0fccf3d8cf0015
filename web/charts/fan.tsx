import type { FanYear, Overview, ReferenceLine } from "../../wasm/types.ts";
import { translated, words } from "../language/current.ts";
import { thresholdText } from "../language/phrases.ts";
import type { Results } from "../state/results.ts";
import type { Settings } from "../state/settings.ts";
import type { ChartSpec } from "./Chart.tsx";
import {
  Bands,
  bandsLegend,
  bandsTable,
  type Frame,
  Label,
  Line,
  type Point,
  Upright,
} from "./marks.tsx";
import { textWidth } from "./Plot.tsx";
import { INK, MUTED, SEA, SLATE, seriesStroke, ZONES } from "./palette.ts";

type Scale = Settings["scale"];

interface Backdrop {
  frame: Frame;
  overview: Overview;
  scale: Scale;
}

const spreadOf = (years: FanYear[], scale: Scale) =>
  years.map((year): [number, FanYear[Scale]] => [year.year, year[scale]]);

export const mediansOf = (years: FanYear[], scale: Scale): Point[] =>
  years.map((year) => [year.year, year[scale].q50]);

function ZoneWashes({ frame, overview, scale }: Backdrop) {
  const { left, right, top, bottom, y } = frame;
  const edges = [bottom, y(overview.limit[scale].q50), y(overview.upper[scale].q50), top];
  return (
    <g opacity={0.85}>
      {Object.values(ZONES).map(({ wash }, i) => {
        const [low = 0, high = 0] = edges.slice(i);
        return (
          <rect
            key={wash}
            x={left}
            width={right - left}
            y={high}
            height={Math.max(low - high, 0)}
            fill={wash}
          />
        );
      })}
    </g>
  );
}

/** Each zone's name stands just under the line that tops it, beside that line's own. */
function ReferenceLines({ frame, overview, scale }: Backdrop) {
  const { m } = words();
  const { left, right, em } = frame;
  const upperY = frame.y(overview.upper[scale].q50);
  const limitY = frame.y(overview.limit[scale].q50);
  const isThin = limitY - upperY < 1.4 * em;
  const draw = (line: ReferenceLine, name: string, zone?: "critical" | "cautious") => {
    const y = frame.y(line[scale].q50);
    const level = thresholdText(line.threshold, "B");
    const isNamedByZone = name.replace(/\s/, "") === level.replace(/\s/, "");
    // A thin cautious zone goes unnamed if its neighbours' names give both lines. Otherwise the
    // critical zone's name moves down to clear it.
    const isSilent = zone === "cautious" && isThin && isNamedByZone;
    const under = zone === "critical" && !isNamedByZone ? Math.max(y, upperY + 1.15 * em) : y;
    const colour = zone ? ZONES[zone].text : INK;
    const full = m.fact(name, level);
    const fits = textWidth(full, em) + 7 * em < right - left;
    // Among the zones' names, the target's moves to the far end of its line.
    const isAside = !zone && y > upperY + 0.3 * em && y < limitY + 2.5 * em;
    return (
      <g>
        <line
          x1={left}
          x2={right}
          y1={y}
          y2={y}
          stroke={colour}
          stroke-width={1.5}
          stroke-dasharray={zone ? "6 4" : "2 4"}
        />
        <Label
          x={isAside ? right - 0.5 * em : left + (zone ? 0.5 : 6) * em}
          anchor={isAside ? "end" : "start"}
          y={zone ? under + 1.15 * em : y - 0.4 * em}
          colour={colour}
        >
          {zone && !isSilent && <tspan font-weight={700}>{`${m.zones[zone]}  `}</tspan>}
          {!isNamedByZone && (
            <tspan dx={zone ? 0.4 * em : 0}>{`${zone ? "↑ " : ""}${fits ? full : name}`}</tspan>
          )}
        </Label>
      </g>
    );
  };
  return (
    <g>
      {overview.target && draw(overview.target, m.targetLine)}
      {draw(overview.limit, m.limitLine, "critical")}
      {draw(overview.upper, m.upperLine, "cautious")}
      <Label x={left + 0.5 * em} y={upperY - 0.5 * em} colour={ZONES.healthy.text} bold>
        {m.zones.healthy}
      </Label>
    </g>
  );
}

/** The zones, the history and the axes, over which `projected` draws one or several futures. */
export function biomassChart(
  { settings, overview, about, outlook }: Results,
  highest: number,
  projected: (frame: Frame) => preact.ComponentChildren,
): Omit<ChartSpec, "legend" | "alt" | "table"> {
  const { m, n } = words();
  const { scale } = settings;
  const { past, firstYear } = overview;
  const lines = [overview.upper, overview.target ?? overview.upper].map(
    (line) => 1.3 * line[scale].q50,
  );
  const top = Math.max(highest, ...lines, ...past.map((year) => year[scale].q95));
  const areExact = [overview.limit, overview.upper].every(
    (line) => line[scale].q95 - line[scale].q05 < 1e-9,
  );
  const lastYear = outlook.fan.at(-1)?.year ?? firstYear;
  return {
    title: translated(about.biomass_label, about),
    term: "biomass",
    x: { domain: [past[0]?.year ?? firstYear, lastYear], format: String, whole: true },
    y: {
      domain: [0, 1.04 * top],
      format: scale === "tonnes" ? n.exact : n.percent,
      label: m.scales[scale],
    },
    note: [about.policy.limit === "" && m.defaultLines, !areExact && m.linesAreMedians]
      .filter(Boolean)
      .join(" "),
    children: (frame) => {
      const now = frame.x(firstYear);
      const [y, gap] = [frame.top + 1.2 * frame.em, 0.4 * frame.em];
      return (
        <>
          <ZoneWashes frame={frame} overview={overview} scale={scale} />
          <Bands
            frame={frame}
            spread={spreadOf([...past, ...outlook.fan.slice(0, 1)], scale)}
            colour={SLATE}
          />
          {past.length > 0 && (
            <line
              x1={now}
              x2={now}
              y1={frame.top}
              y2={frame.bottom}
              stroke={MUTED}
              stroke-opacity={0.5}
            />
          )}
          {projected(frame)}
          <ReferenceLines frame={frame} overview={overview} scale={scale} />
          {past.length > 0 && (
            <>
              <Label x={now - gap} y={y} anchor="end" colour={MUTED}>
                {m.past}
              </Label>
              {now + textWidth(m.projected, frame.em) < frame.right && (
                <Label x={now + gap} y={y} colour={SEA} bold>
                  {m.projected}
                </Label>
              )}
            </>
          )}
        </>
      );
    },
  };
}

function HorizonMarker({
  frame,
  year,
  value,
  text,
}: {
  frame: Frame;
  year: number;
  value: number;
  text: string;
}) {
  const { x, y, em, right, top } = frame;
  const label = words().m.fact(String(year), text);
  const fitsRight = x(year) + textWidth(label, em) + em < right;
  return (
    <g>
      <Upright frame={{ ...frame, top: top + 1.8 * em }} at={year} dash="2 3" />
      <circle cx={x(year)} cy={y(value)} r={0.34 * em} fill={SEA} stroke="#fff" stroke-width={2} />
      <Label
        x={x(year) + (fitsRight ? 0.4 : -0.4) * em}
        y={top + 2.8 * em}
        anchor={fitsRight ? "start" : "end"}
        bold
      >
        {label}
      </Label>
    </g>
  );
}

export function fanChart(results: Results): ChartSpec {
  const { m, n } = words();
  const { settings, overview, outlook, overlays, opened } = results;
  const { scale, year } = settings;
  const format = scale === "tonnes" ? n.aboutBiomass : n.percent;
  const at = outlook.fan.find((one) => one.year === year)?.[scale];
  const highest = Math.max(
    ...[...outlook.fan, ...results.unfished].map((one) => one[scale].q95),
    ...overlays.flatMap(({ years }) => years.map((one) => one[scale].q50)),
  );
  const runName = (run: number) => translated(opened.contents.runs[run]?.run ?? "", results.about);
  const thin = { colour: "#0b3a57" };
  const base = biomassChart(results, highest, (frame) => (
    <>
      <Bands frame={frame} spread={spreadOf(outlook.fan, scale)} colour={SEA} />
      {outlook.futures.map((future, i) => (
        <Line
          key={i}
          frame={frame}
          points={future[scale].map((B, t) => [overview.firstYear + t, B])}
          stroke={thin}
          width={0.9}
        />
      ))}
      {overlays.map(({ run, years }) => (
        <Line
          key={run}
          frame={frame}
          points={mediansOf(years, scale)}
          stroke={seriesStroke(run + 1)}
          width={2}
        />
      ))}
      {at && (
        <HorizonMarker
          frame={frame}
          year={year}
          value={at.q50}
          text={scale === "tonnes" ? format(at.q50) : m.ofUnfished(format(at.q50))}
        />
      )}
    </>
  ));
  return {
    ...base,
    legend: [
      ...bandsLegend(SEA),
      ...overlays.map(({ run }) => ({ label: runName(run), stroke: seriesStroke(run + 1) })),
    ],
    alt: at ? m.fanAlt(year, format(at.q50), format(at.q05), format(at.q95)) : "",
    table: () => {
      const spread = spreadOf([...overview.past, ...outlook.fan], scale);
      const overlaid = (row: number) =>
        overlays.map(({ run, years }) => {
          const found = years.find((one) => one.year === spread[row - 1]?.[0]);
          return row === 0 ? runName(run) : found ? format(found[scale].q50) : "";
        });
      return bandsTable(m.year, spread, String, format).map((cells, row) => [
        ...cells,
        ...overlaid(row),
      ]);
    },
  };
}

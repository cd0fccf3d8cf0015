// Compare's charts: each option's biomass, and its catch against its risk.

import type { Cell } from "../../wasm/types.ts";
import { words } from "../language/current.ts";
import { capital, catchYearsText, riskName, thresholdText } from "../language/phrases.ts";
import { type Compared, comparedRisks } from "../state/comparison.ts";
import { type Option, optionLabel, optionsOf } from "../state/options.ts";
import type { Results } from "../state/results.ts";
import { onScale, scaleOf } from "../state/risks.ts";
import { biomassChart, isCramped, type Trace, yearsShown } from "./biomass.tsx";
import type { ChartSpec } from "./Chart.tsx";
import { type Frame, inPixels, Line, Placed, type Point } from "./marks.tsx";
import type { Size } from "./Plot.tsx";
import { BASELINE, MUTED, seriesStroke } from "./palette.ts";
import { Room, type Spot, textWidth } from "./text.ts";

/** An option's letter, in a disc, or in a square if it is a what-if. */
export function Badge(props: { option: Option; index: number; x: number; y: number; em: number }) {
  const { option, x, y, em } = props;
  const { colour } = seriesStroke(props.index);
  const half = 0.7 * em;
  return (
    <g>
      <rect
        x={x - half}
        y={y - half}
        width={2 * half}
        height={2 * half}
        rx={option.isWhatIf ? 0.2 * em : half}
        fill={option.isWhatIf ? "#fff" : colour}
        stroke={colour}
        stroke-width={0.12 * em}
      />
      <Placed spot={{ x, y, anchor: "middle" }} colour={option.isWhatIf ? colour : "#fff"} bold>
        {option.letter}
      </Placed>
    </g>
  );
}

export function comparisonChart(results: Results, outcomes: Compared[], size: Size): ChartSpec {
  const { m, n } = words();
  const { settings, overview } = results;
  const { em } = size;
  const scale = scaleOf(settings, overview);
  const format = scale === "tonnes" ? n.aboutBiomass : n.percent;
  const { ahead } = yearsShown(results, size);
  const options = optionsOf(results);
  const fans = outcomes.map(({ outlook }) => outlook.fan);
  const traces: Trace[] = [
    {
      names: [m.outlook.noFishing],
      years: ahead(fans.at(-1) ?? []),
      stroke: { colour: BASELINE, dash: "5 4" },
      width: 1.4,
    },
    ...options.map((option, index) => ({
      names: [option.name],
      years: ahead(fans[index] ?? []),
      stroke: seriesStroke(index),
      width: 2.8,
      isStressed: true,
      badge: (x: number, y: number) => <Badge {...{ option, index, x, y, em }} />,
    })),
  ];
  // A name that would take too much of the chart is left to its letter.
  const most = isCramped(size) ? 0 : 0.3 * size.width;
  const widths = options.map(({ name }) => textWidth(name, em, true) + 2.5 * em);
  const right = Math.max(
    textWidth(m.outlook.noFishing, em) + 0.7 * em,
    ...widths.filter((width) => width <= most),
  );
  const highest = Math.max(
    ...traces.flatMap(({ years }) => years.map((year) => onScale(year, scale).q50)),
  );
  const cell = (i: number, year: number) => {
    const found = fans[i]?.find((one) => one.year === year);
    if (!found) return "";
    const { q05, q50, q95 } = onScale(found, scale);
    return `${format(q50)} (${format(q05)} – ${format(q95)})`;
  };
  return {
    ...biomassChart(results, size, {
      traces,
      highest,
      heading: m.charts.medians,
      margins: { right },
    }),
    alt: m.compareAlt,
    subject: "pins",
    legend: [],
    table: () => [
      [
        m.fact(m.year, `${m.median} (${m.range90})`),
        ...options.map(optionLabel),
        m.outlook.noFishing,
      ],
      ...results.outlook.fan.map(({ year }) => [
        String(year),
        ...fans.map((_, i) => cell(i, year)),
      ]),
    ],
  };
}

/** What the upright axis can show. A point estimate has its distance from each line. */
export function riskChoices(results: Results, outcomes: Compared[]): string[] {
  const { m } = words();
  const { overview, settings } = results;
  const asRatios = outcomes[0]?.risks[0]?.value !== null;
  return comparedRisks(results).flatMap((risk) => {
    const when = risk.anyYear ? m.inAnyYearTo(settings.year) : m.inYear(settings.year);
    if (!asRatios) return capital(`${m.outlook.riskOfBeing(riskName(risk, overview))} ${when}`);
    const line = risk.kind === "low" ? overview.upper : overview.limit;
    const level = line ? thresholdText(line.threshold, "B") : m.ofYear(overview.baseYear);
    return capital(`${m.management.ratio(m.quantities.B, level)} ${when}`);
  });
}

function OptionPoints(props: {
  frame: Frame;
  size: Size;
  curve: Point[];
  points: [Option, number, Point][];
}) {
  const { frame, size, curve, points } = props;
  const { x, y, em, left, top, bottom } = frame;
  const room = new Room(
    { left: left - em, right: size.width, top: top - 0.6 * em, bottom: bottom + 0.7 * em },
    em,
  );
  // Options at the same place stand side by side, each tied to it by a line.
  const shifts = [0, -1.6, 1.6, -3.2, 3.2].flatMap((up) =>
    [0, 1.7, -1.7].map((across) => [across, up]),
  );
  const badges = points.map(([option, index, [tonnes, risk]]) => {
    const at = { x: x(tonnes), y: y(risk) };
    const spots = shifts.map(
      ([across = 0, up = 0]): Spot => ({
        x: at.x + across * em,
        y: at.y + up * em,
        anchor: "middle",
      }),
    );
    return { option, index, at, spot: room.claim(1.3 * em, spots, 0) ?? at };
  });
  room.takeLine(inPixels(curve, frame));
  const name = (text: string, around: { x: number; y: number }[], bold: boolean) => {
    const width = textWidth(text, em, bold);
    const spots = around.flatMap((at): Spot[] =>
      [0, 0.8, -0.8].flatMap((down) => [
        { x: at.x + 1.05 * em, y: at.y + down * em, anchor: "start" },
        { x: at.x - 1.05 * em, y: at.y + down * em, anchor: "end" },
      ]),
    );
    const isInside = ({ x: from, y: height, anchor }: Spot) =>
      (anchor === "start" || from - width > left) && height < bottom - 0.6 * em;
    return room.claim(width, spots.filter(isInside));
  };
  const { anyTac } = words().m.compare;
  const along = [22, 18, 26, 14, 10].flatMap((i) =>
    curve[i] ? { x: x(curve[i][0]), y: y(curve[i][1]) } : [],
  );
  return (
    <g>
      {badges.map(({ option, index, at, spot }) => (
        <g key={index}>
          <path d={`M${at.x} ${at.y}L${spot.x} ${spot.y}`} stroke={seriesStroke(index).colour} />
          <Badge option={option} index={index} x={spot.x} y={spot.y} em={em} />
          <Placed spot={name(option.name, [spot], true)} colour={seriesStroke(index).colour} bold>
            {option.name}
          </Placed>
        </g>
      ))}
      <Placed spot={name(anyTac, along, false)} colour={MUTED}>
        {anyTac}
      </Placed>
    </g>
  );
}

export function tradeOffChart(
  results: Results,
  outcomes: Compared[],
  constantTacs: Cell[][],
  which: number,
  size: Size,
): ChartSpec {
  const { m, n } = words();
  const { settings, overview } = results;
  const asRatios = outcomes[0]?.risks[0]?.value !== null;
  const format = asRatios ? n.short : n.chance;
  const pointOf = (cell?: Cell): Point => [
    cell?.meanCatch ?? 0,
    (asRatios ? cell?.ratio : cell?.probability) ?? 0,
  ];
  const curve = constantTacs.map((cells) => pointOf(cells[which]));
  // An option that has values among chances, or chances among values, has no place here.
  const points = optionsOf(results).flatMap((option, i): [Option, number, Point][] => {
    const cell = outcomes[i]?.risks[which];
    return (cell?.value !== null) === asRatios ? [[option, i, pointOf(cell)]] : [];
  });
  const all = [...curve, ...points.map(([, , point]) => point)];
  const furthest = (axis: 0 | 1) => Math.max(...all.map((point) => point[axis]));
  const label = riskChoices(results, outcomes)[which] ?? "";
  const years = catchYearsText(settings.year, outcomes[0]?.overview ?? overview);
  return {
    title: m.compare.tradeOff,
    alt: m.compare.tradeOffAlt,
    subject: "pins",
    x: {
      domain: [0, 1.04 * furthest(0) || 1],
      format: n.exact,
      label: m.compare.meanCatchAxis(years),
    },
    y: {
      domain: [0, asRatios ? 1.1 * furthest(1) : Math.min(1, Math.max(0.1, 1.2 * furthest(1)))],
      format: asRatios ? n.short : n.percent,
      label,
    },
    legend: [],
    table: () => [
      ["", m.measures.meanCatch, label],
      ...points.map(([option, , [tonnes, risk]]) => [
        optionLabel(option),
        n.aboutTonnes(tonnes),
        format(risk),
      ]),
      ...curve.map(([tonnes, risk]) => [m.compare.anyTac, n.aboutTonnes(tonnes), format(risk)]),
    ],
    places: () => [...points.map(([, , point]) => point), ...curve],
    children: (frame) => (
      <Line frame={frame} points={curve} stroke={{ colour: BASELINE }} width={1.6} />
    ),
    over: (frame) => <OptionPoints {...{ frame, size, curve, points }} />,
  };
}

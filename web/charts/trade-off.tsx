// Catch against the risk of the first limit, for the rules that a tuning tried.

import { isSameRule } from "../../common/rules.ts";
import type { Rule, RuleTrial, Tuning } from "../../wasm/types.ts";
import { words } from "../language/current.ts";
import { conditionText } from "../language/phrases.ts";
import type { Results } from "../state/results.ts";
import type { ChartSpec } from "./Chart.tsx";
import { Dots, Label, Line, type Point, Upright } from "./marks.tsx";
import { INK, SEA } from "./palette.ts";

const OUTSIDE = "#9aa7b0";

export function tradeOffChart({ trials, best }: Tuning, rule: Rule, results: Results): ChartSpec {
  const { m, n } = words();
  const text = m.plans.tuning;
  const [limit] = results.settings.limits;
  const metric = results.metrics.get(limit?.metric ?? "");
  const allowed = limit?.probability ?? 0;
  const chance = results.isPointEstimate ? text.shareOfFutures : m.chance;
  const axis = text.axis(chance, metric?.anyYear ?? false);
  const condition = metric ? conditionText(metric) : "";
  const at = ({ chances, meanCatch }: RuleTrial): Point => [chances[0] ?? 0, meanCatch];
  const where = (holds: (trial: RuleTrial) => boolean) => trials.filter(holds).map(at);
  const inUse = trials.find((trial) => isSameRule(trial, rule));
  const riskiest = Math.max(1.5 * allowed, 0.02, ...trials.map((trial) => at(trial)[0]));
  const catchLabel = `${m.measures.meanCatch} (t)`;
  const note = `${m.fact(axis, condition)}. ${text.alt}`;
  return {
    title: text.chart,
    alt: note,
    note,
    x: { domain: [0, Math.min(1.05 * riskiest, 1)], format: n.exactPercent, label: axis },
    y: { domain: [0, 1.2 * (trials.at(-1)?.meanCatch ?? 1)], format: n.exact, label: catchLabel },
    legend: [
      { label: text.legend.within, fill: SEA },
      { label: text.legend.outside, fill: OUTSIDE },
    ],
    table: () => [
      [
        axis,
        catchLabel,
        m.measures.variability,
        m.ruleForm.lower,
        m.ruleForm.upper,
        m.ruleForm.rate,
      ],
      ...trials.map((trial) => [
        n.finePercent(at(trial)[0]),
        n.figure(trial.meanCatch),
        n.finePercent(trial.variability),
        trial.lower,
        trial.upper,
        trial.rate,
      ]),
    ],
    children: (frame) => {
      const { x, y, em } = frame;
      /** On whichever side has more room. */
      const beside = ([risk, tonnes]: Point, rise: number, label: string) => {
        const isLeft = x(risk) > (frame.left + frame.right) / 2;
        return (
          <Label
            x={x(risk) + (isLeft ? -0.5 : 0.5) * em}
            y={y(tonnes) - rise * em}
            anchor={isLeft ? "end" : "start"}
            bold
          >
            {label}
          </Label>
        );
      };
      return (
        <>
          <Upright frame={frame} at={allowed} dash="2 3" />
          {beside([allowed, 0], 0.4, text.marks.limit)}
          <Line
            frame={frame}
            points={where((one) => one.onFrontier)}
            stroke={{ colour: SEA }}
            width={1.2}
          />
          <Dots frame={frame} points={where((one) => !one.qualifies)} colour={OUTSIDE} size={6} />
          <Dots frame={frame} points={where((one) => one.qualifies)} colour={SEA} size={6} />
          {best && <Dots frame={frame} points={[at(best)]} colour={SEA} size={11} />}
          {best && beside(at(best), 0.9, text.marks.best)}
          {inUse && (
            <circle cx={x(at(inUse)[0])} cy={y(inUse.meanCatch)} r={8} fill="none" stroke={INK} />
          )}
          {inUse && beside(at(inUse), -1.5, text.marks.inUse)}
        </>
      );
    },
  };
}

// What the plan leads to: one sentence, its risks in large figures, and the worst year on the way.

import { TermFact } from "../../controls/Term.tsx";
import { words } from "../../language/current.ts";
import { officialNotice } from "../../language/official.ts";
import {
  atHorizon,
  headlineParts,
  outcomeParts,
  sizeText,
  wayNote,
} from "../../language/outcome.ts";
import { capital, riskName } from "../../language/phrases.ts";
import type { Results } from "../../state/results.ts";
import { middleZone } from "../../state/risks.ts";
import { overdue, useResults } from "../../state/store.ts";
import { LEAST_SHORTFALL } from "../../state/tables.ts";
import { Horizon } from "./Horizon.tsx";

export const stressed = (parts: string[]) =>
  parts.map((part, i) => (i % 2 ? <strong key={i}>{part}</strong> : part));

/** To three digits, so that a catch which falls short never reads as more than the TAC. */
function roundedDown(tonnes: number): number {
  const step = 10 ** (Math.floor(Math.log10(tonnes || 1)) - 2);
  return step * Math.floor(tonnes / step);
}

/** An official figure that the plan passes, and a catch that cannot all be taken. */
export function Alarms({ results }: { results: Results }) {
  const { m, n } = words();
  const { shortfall, meanCatch } = results.outlook;
  const passed = officialNotice(results.settings.plan, results.overview);
  const mean = n.aboutTonnes(roundedDown(meanCatch));
  const fallsShort = results.isPointEstimate
    ? m.management.fallsShort(shortfall < 0.5 ? "sometimes" : "mostly", mean)
    : m.fallsShort(n.chance(shortfall), mean);
  return (
    <p class="shortfall result">
      {passed && (
        <strong class={passed.isHighest ? "passed highest" : "passed"}>{passed.text} </strong>
      )}
      {shortfall >= LEAST_SHORTFALL && <TermFact id="shortfall" text={fallsShort} />}
    </p>
  );
}

/** Each risk beside that with no fishing. A point estimate has its size in their place. */
function figuresOf(results: Results) {
  const { m, n } = words();
  const { risks, overview, outlook, unfished, settings, isPointEstimate } = results;
  if (!isPointEstimate) {
    return risks.map((risk) => ({
      kind: risk.kind,
      figure: n.chance(risk.chosen.probability),
      name: m.outlook.riskOfBeing(riskName(risk, overview)),
      idle: n.chance(risk.unfished.probability),
    }));
  }
  const at = atHorizon(outlook.fan, results);
  const zone = overview.limit ? middleZone(at) : undefined;
  return [
    {
      kind: `sized ${zone ?? ""}`,
      figure: sizeText(at, results),
      name: zone ? capital(m.inZone[zone]) : m.inYear(settings.year),
      idle: sizeText(atHorizon(unfished, results), results),
    },
  ];
}

export function Outcome() {
  const { m } = words();
  const results = useResults();
  const way = wayNote(results);
  return (
    <>
      <div class="headline">
        <span class="result">{stressed(headlineParts(results))}</span> <Horizon />
        {overdue.value && <span class="waiting">{m.calculating}</span>}
      </div>
      <div class="figures result">
        {figuresOf(results).map(({ kind, figure, name, idle }, i) => (
          <p key={i} class={`figure ${kind}`}>
            <b>{figure}</b> <strong>{name}</strong> <span>{m.outlook.withNoFishing(idle)}</span>
          </p>
        ))}
        {way && (
          <p class={way.isWorse ? "on-the-way worse" : "on-the-way"}>
            <strong>{way.title}</strong> <span>{way.detail}</span>
          </p>
        )}
      </div>
      <div class="outcome" role="status">
        <p class="sentence visually-hidden">
          {overdue.value ? m.calculating : outcomeParts(results).join("")}
        </p>
        <Alarms results={results} />
      </div>
    </>
  );
}

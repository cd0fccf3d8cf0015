import { computedNotes, measureNote, uncertaintyNotes } from "../../common/basis.ts";
import { warningsOf } from "../../common/doubts.ts";
import { isFlattered } from "../../common/estimate.ts";
import { runCautions } from "../language/cautions.ts";
import { translated, words } from "../language/current.ts";
import { officialNotice } from "../language/official.ts";
import { firstCatchText } from "../language/outcome.ts";
import {
  departures,
  drawsOf,
  planText,
  runsText,
  scenarioText,
  settledText,
} from "../language/phrases.ts";
import { optionLabel, optionsOf } from "../state/options.ts";
import { mainRun, type Results, runsOf, shownScenarios } from "../state/results.ts";
import { onlyRun, type Scenario } from "../state/settings.ts";

/**
 * What an export shows: the plan on screen, any TAC under the assumptions on screen, the pinned
 * options, or the stock itself in one run.
 */
export type Subject = "plan" | "any TAC" | "pins" | "stock";

export type Fact = [label: string, value: string];

function scenariosOf({ settings, opened }: Results, subject: Subject): Scenario[] {
  if (subject === "pins") return settings.pins;
  if (subject !== "stock") return [settings];
  return [
    { ...settings, assumptions: {}, weights: onlyRun(mainRun(settings.weights), opened.contents) },
  ];
}

/** What every export carries: the stock, the assumptions and the number of draws. */
export function factsOf(results: Results, subject: Subject = "plan"): Fact[] {
  const { m, n } = words();
  const { about, settings, opened, overview } = results;
  const text = (original: string) => translated(original, about);
  const scenarios = scenariosOf(results, subject);
  const { assumptions, weights, plan, settled = [] } = scenarios[0] ?? settings;

  const changed = departures(assumptions, about);
  const assumed = changed.length > 0 ? m.whatIfOf(changed.join("; ")) : m.asAssessed;
  const basis: Fact[] =
    subject === "pins"
      ? [
          ...optionsOf(results).map(
            (option): Fact => [optionLabel(option), scenarioText(option.pin, results)],
          ),
          [m.facts.assumptions, m.asAssessedUnlessStated],
        ]
      : [
          [m.facts.plan, subject === "plan" ? planText(plan, overview) : ""],
          [
            m.management.settledCatches,
            subject === "stock" ? "" : settledText(settled, about.year),
          ],
          [
            m.facts.assumptions,
            [assumed, runsText(weights, opened.contents)].filter(Boolean).join(". "),
          ],
        ];

  const draws = new Set(scenarios.map((one) => n.exact(drawsOf(one.weights, opened.contents))));
  const seesTruth = (subject === "plan" || subject === "pins") && scenarios.some(isFlattered);
  const passed = subject === "plan" ? officialNotice(plan, overview) : undefined;
  const doubts = [
    ...warningsOf(scenarios.flatMap((one) => runsOf(one, opened))),
    ...(subject === "stock" ? [] : results.doubts),
  ];
  const notes = [
    text(about.notice),
    ...runCautions(subject === "plan" ? shownScenarios(results) : scenarios, results),
    ...doubts.map((doubt) => translated(doubt, about)),
    ...uncertaintyNotes(scenarios.flatMap((one) => runsOf(one, opened))).map((note) =>
      translated(note),
    ),
    about.policy.F_measure.kind !== "summed" && translated(measureNote(about.policy.F_measure)),
    passed?.text,
    ...(subject === "plan" ? computedNotes(overview).map((note) => `* ${translated(note)}`) : []),
    subject === "plan" && firstCatchText(results),
    seesTruth && m.ruleSeesTruth,
  ];
  const facts: Fact[] = [
    [m.facts.stock, [text(about.name), text(about.description)].filter(Boolean).join(" – ")],
    ...basis,
    [m.facts.draws, n.list([...draws])],
    [m.facts.note, notes.filter(Boolean).join(" ")],
    [m.facts.credit, text(about.credit)],
  ];
  return facts.filter(([, value]) => value !== "");
}

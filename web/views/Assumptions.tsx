// What the projections assume, in sentences.

import { measureNote, officialNotes, pointsNote, uncertaintyNotes } from "../../common/basis.ts";
import { translated, words } from "../language/current.ts";
import { drawsOf, planText, settledText } from "../language/phrases.ts";
import type { Results } from "../state/results.ts";
import { useResults } from "../state/store.ts";

type Line = string | false;

function recruitment({ about }: Results): Line[] {
  const { m, n } = words();
  const { structure } = m.management;
  const { recruitment: curve, recruit_sources: sources, recruit_factor: factor } = about;
  const scaled = Math.abs(factor - 1) >= 0.005 && structure.scaledRecruits(n.percent(factor));
  if (curve === "none" || sources.length > 0) {
    const respond = sources.some(({ response }) => response !== "none");
    return [
      m.plans.recruitSources[respond ? "respond" : "pool"],
      scaled,
      curve === "none" && m.plans.noCurve,
    ];
  }
  if (about.future_recruitment === "mean") return [structure.meanRecruits(n.percent(factor))];
  return [m.assumes.curve[curve], scaled];
}

function biology(results: Results): Line[] {
  const { about } = results;
  const { m, n } = words();
  const { structure } = m.management;
  const { seasons, areas, groups, biology_years: years } = about;
  return [
    about.ages_hidden
      ? m.stock.noAges
      : m.assumes.structure(
          ...about.ages,
          n.list(about.sexes.map((sex) => translated(sex, about))),
        ),
    seasons.length > 1 && structure.seasons(seasons.length, about.spawn_season),
    areas.length > 1 && structure.areas(areas.length, about.moves),
    ...recruitment(results),
    about.survival_noise && m.plans.survivalNoise,
    groups.some((group) => group.settle_time > 0 || group.settle_season > 1) &&
      structure.settlement,
    years > 1 ? structure.changing(about.year, about.year + years - 1) : m.assumes.steady,
  ];
}

function fishing({ about, overview }: Results): Line[] {
  const { m, n } = words();
  const { structure } = m.management;
  const names = about.fleets.map((fleet) => translated(fleet, about));
  const outside = names.filter((_, i) => about.outside_tac.includes(i));
  const shares = names
    .flatMap((name, i) =>
      about.outside_tac.includes(i) ? [] : `${name} ${n.percent(overview.fleetShares[i] ?? 0)}`,
    )
    .join(", ");
  const holdF = about.fleets_hold === "F" && !about.quotas_by_fleet;
  const division = about.quotas_by_fleet ? m.plans.quotasByFleet : m.assumes.fleets;
  return [
    (holdF ? structure.sharesOfF : division)(shares),
    outside.length > 0 && structure.outside(n.list(outside)),
    about.has_discards && structure.discards[about.tac_counts],
    about.removals === "baranov"
      ? (holdF ? structure.summedCap : m.assumes.baranov)(n.exact(about.max_F))
      : m.assumes.midyear(n.exactPercent(about.max_u)),
    translated(measureNote(about.policy.F_measure)),
  ];
}

function management({ about, overview }: Results): Line[] {
  const { m } = words();
  const { rule, settled_catches: settled } = about.policy;
  const plan = rule && { rule: { shape: rule.shape, ...overview.rules[rule.shape] } };
  return [
    translated(pointsNote(overview.policy)),
    plan !== null && m.management.structure.rule(planText(plan, overview)),
    settled.length > 0 &&
      `${m.fact(m.management.settledCatches, settledText(settled, about.year))}.`,
    ...officialNotes(overview).map((note) => translated(note)),
  ];
}

export function Assumptions() {
  const { m, n } = words();
  const results = useResults();
  const { about, used, settings, opened } = results;
  const lines = [
    m.assumes.draws(n.exact(drawsOf(settings.weights, opened.contents)), about.seed),
    ...uncertaintyNotes(used).map((note) => translated(note)),
    ...biology(results),
    ...fishing(results),
    ...management(results),
  ];
  return <ul>{lines.map((line) => line && <li key={line}>{line}</li>)}</ul>;
}

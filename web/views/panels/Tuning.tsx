// The search for the rule that gives the most catch within limits, and the trade-off around it.

import { seesTruth } from "../../../common/estimate.ts";
import { isSameRule } from "../../../common/rules.ts";
import type { Tuning as Found, Rule, RuleTrial } from "../../../wasm/types.ts";
import { Chart } from "../../charts/Chart.tsx";
import { tradeOffChart } from "../../charts/trade-off.tsx";
import { Select, Tick, yearOptions } from "../../controls/Choices.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { Waiting } from "../../controls/Tables.tsx";
import { words } from "../../language/current.ts";
import { conditionText, estimateText, planText } from "../../language/phrases.ts";
import { change, useResults, useSettings } from "../../state/store.ts";
import { newSearch, pointsOf, type Search, tunedRules } from "../../state/tuning.ts";
import { yearChoices } from "../outlook/Horizon.tsx";
import { Limits } from "./Limits.tsx";

interface Props {
  rule: Rule;
  search: Search;
}

/** Adopting a trial also looks ahead to the search's end, so that the plan's measures bear it out. */
function useAdopt({ rule, search }: Props) {
  const { spawnsLate, lastYear } = useResults().overview;
  const year = Math.min(spawnsLate ? search.to : search.to + 1, lastYear);
  return ({ lower, upper, rate }: RuleTrial) =>
    change({ plan: { rule: { ...rule, lower, upper, rate } }, year });
}

function Best({ best, ...props }: Props & { best: RuleTrial }) {
  const { m, n } = words();
  const text = m.plans.tuning;
  const { overview, settings, metrics } = useResults();
  const adopt = useAdopt(props);
  const { lower, upper, rate } = best;
  const { to } = props.search;
  const years = to === overview.planYear ? m.inYear(to) : m.fromTo(overview.planYear, to);
  const risks = settings.limits.flatMap((limit, i) => {
    const metric = metrics.get(limit.metric);
    if (!metric) return [];
    const chance = `${n.finePercent(best.chances[i] ?? 0)} ${m.chanceOfCondition(conditionText(metric))}`;
    return `${chance}, ${metric.anyYear ? text.inAnyYear : text.worst}`;
  });
  return (
    <>
      <p>
        <strong>{text.best(n.aboutTonnes(best.meanCatch), years)}</strong>
      </p>
      <ul>
        <li>
          {m.fact(
            m.ruleForm.shape,
            planText({ rule: { ...props.rule, lower, upper, rate } }, overview),
          )}
        </li>
        {risks.map((risk, i) => (
          <li key={i}>{risk}</li>
        ))}
        <li>{m.fact(m.measures.variability, n.finePercent(best.variability))}</li>
      </ul>
      {isSameRule(best, props.rule) ? (
        <p>{text.inUse}</p>
      ) : (
        <button type="button" class="primary" onClick={() => adopt(best)}>
          {text.use}
        </button>
      )}
    </>
  );
}

function TradeOff({ found, ...props }: Props & { found: Found }) {
  const { m, n } = words();
  const text = m.plans.tuning;
  const results = useResults();
  const adopt = useAdopt(props);
  const { rule, search } = props;
  const offered = found.trials.filter((trial) => trial.onFrontier);
  const name = ({ meanCatch, chances }: RuleTrial) =>
    `${m.tonnesAYear(n.aboutTonnes(meanCatch))} – ${n.finePercent(chances[0] ?? 0)}`;
  const chosen = offered.findIndex((trial) => isSameRule(trial, rule));
  return (
    <>
      <div class="small-chart">
        <Chart spec={tradeOffChart(found, rule, results)} />
      </div>
      {offered.length > 1 && (
        <Select
          label={text.others}
          value={chosen}
          options={[
            [-1, text.choose],
            ...offered.map((one, i): [number, string] => [i, name(one)]),
          ]}
          onChange={(i) => offered[i] && adopt(offered[i])}
        />
      )}
      {!found.trials.some((trial) => isSameRule(trial, rule)) && (
        <button
          type="button"
          onClick={() => change({ tuning: { ...search, start: pointsOf(rule, results.overview) } })}
        >
          {text.again}
        </button>
      )}
    </>
  );
}

function Outcome(props: Props) {
  const { m } = words();
  const text = m.plans.tuning;
  const { settings, isPointEstimate } = useResults();
  const { assumptions } = settings;
  const { value: found, error } = tunedRules.value;
  if (settings.limits.length === 0) return <p>{text.needsLimit}</p>;
  return (
    <>
      <div class="answer result" role="status">
        {error && <Waiting outcome={{ error }} />}
        {!found && !error && <p class="waiting">{text.searching}</p>}
        {found &&
          (found.best ? <Best {...props} best={found.best} /> : <strong>{text.none}</strong>)}
      </div>
      <p class="note">
        {seesTruth(assumptions)
          ? m.ruleSeesTruth
          : m.plans.errors.sees(estimateText(assumptions.estimate))}{" "}
        {isPointEstimate && m.management.noMargin}
      </p>
      {found && <TradeOff {...props} found={found} />}
    </>
  );
}

function Terms({ search }: { search: Search }) {
  const { m } = words();
  const text = m.plans.tuning;
  const { planYear, lastYear } = useResults().overview;
  const edit = (patch: Partial<Search>) => change({ tuning: { ...search, ...patch } });
  const years = yearChoices(planYear - 1, search.to).filter((year) => year <= lastYear);
  return (
    <>
      <p class="note">{text.lead}</p>
      <Limits lasting />
      <div class="pairs">
        <NumberField
          label={text.maxVariability}
          value={search.maxVariability}
          placeholder={m.ruleForm.optional}
          percent
          max={2}
          onChange={(maxVariability) => edit({ maxVariability })}
          onClear={() => edit({ maxVariability: undefined })}
        />
        <Select
          label={text.to}
          value={search.to}
          options={yearOptions(years)}
          onChange={(to) => edit({ to })}
        />
      </div>
      <Tick
        checked={search.keepPoints ?? false}
        onChange={(checked) => edit({ keepPoints: checked || undefined })}
      >
        {text.keepPoints}
      </Tick>
    </>
  );
}

export function Tuning({ rule }: { rule: Rule }) {
  const settings = useSettings();
  const { overview } = useResults();
  const search = settings.tuning;
  return (
    <details
      class="rule-part"
      open={search !== null}
      onToggle={({ currentTarget: { open } }) => {
        if (open !== (search !== null))
          change({ tuning: open ? newSearch(rule, settings, overview) : null });
      }}
    >
      <summary>{words().m.plans.tuning.open}</summary>
      {search && (
        <div>
          <Terms search={search} />
          <Outcome rule={rule} search={search} />
        </div>
      )}
    </details>
  );
}

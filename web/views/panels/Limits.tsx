// The limits on risk, which the solver and the tuning of a rule share.

import type { RiskLimit } from "../../../wasm/types.ts";
import { limitText } from "../../charts/advice.tsx";
import { RemoveButton, Select, yearOptions } from "../../controls/Choices.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { words } from "../../language/current.ts";
import { conditionText, isRisk } from "../../language/phrases.ts";
import { MAX_LIMITS } from "../../state/settings.ts";
import { change, useResults } from "../../state/store.ts";
import { yearChoices } from "../outlook/Horizon.tsx";
import { MetricForm } from "./MetricForm.tsx";

interface Props {
  /** Each holds from its year on, and not in that year alone. */
  lasting?: boolean;
}

function Limit({ limit, index, lasting }: { limit: RiskLimit; index: number } & Props) {
  const { m } = words();
  const results = useResults();
  const { limits } = results.settings;
  const metric = results.metrics.get(limit.metric);
  if (!metric) return null;
  const edit = (patch: Partial<RiskLimit>) =>
    change({ limits: limits.map((one, i) => (i === index ? { ...one, ...patch } : one)) });
  const spansAll = lasting && metric.anyYear && isRisk(metric);
  const { firstYear } = results.overview;
  return (
    <li class="row inline">
      <NumberField
        label={isRisk(metric) ? m.atMost : m.atLeast}
        value={limit.probability}
        percent
        max={1}
        onChange={(probability) => edit({ probability })}
      />
      <span>
        {m.chanceOfCondition(conditionText(metric))}
        {spansAll && ` ${m.plans.tuning.inAnyYear}`}
      </span>
      {!spansAll && (
        <Select
          label={
            lasting && !metric.anyYear
              ? m.plans.tuning.limitYear
              : m.limitYear[metric.anyYear ? "any" : "one"]
          }
          value={limit.year}
          options={yearOptions(yearChoices(firstYear, firstYear, limit.year))}
          onChange={(year) => edit({ year })}
        />
      )}
      <RemoveButton
        name={limitText(index, results)}
        onRemove={() => change({ limits: limits.filter((_, i) => i !== index) })}
      />
    </li>
  );
}

export function Limits({ lasting }: Props) {
  const { m } = words();
  const { limits, year } = useResults().settings;
  const add = (metric: string) => {
    const probability = metric.includes("B>") ? 0.5 : 0.25;
    change({ limits: [...limits, { metric, year: limits.at(-1)?.year ?? year, probability }] });
  };
  return (
    <>
      <ul class="limits">
        {limits.map((limit, i) => (
          <Limit key={i} limit={limit} index={i} lasting={lasting} />
        ))}
      </ul>
      {limits.length < MAX_LIMITS && (
        <details>
          <summary>{m.addLimit}</summary>
          <MetricForm action={m.add} onAdd={add} />
        </details>
      )}
    </>
  );
}

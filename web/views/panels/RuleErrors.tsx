// What a rule sees in place of the true stock, and how closely its TAC is caught.

import { useState } from "preact/hooks";
import { PROPOSED, seesTruth } from "../../../common/estimate.ts";
import type { AssessmentError } from "../../../wasm/types.ts";
import { Select, yearsBetween } from "../../controls/Choices.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { Waiting } from "../../controls/Tables.tsx";
import { words } from "../../language/current.ts";
import { estimateText } from "../../language/phrases.ts";
import { change, useSettings } from "../../state/store.ts";
import { errorProposal } from "../../state/tuning.ts";

type Edit = (patch: AssessmentError) => void;

export function CatchError() {
  const { assumptions } = useSettings();
  return (
    <NumberField
      label={words().m.plans.errors.catchCv}
      value={assumptions.catchCv ?? 0}
      percent
      max={2}
      onChange={(cv) => change({ assumptions: { ...assumptions, catchCv: cv || undefined } })}
    />
  );
}

function Proposal({ edit }: { edit: Edit }) {
  const text = words().m.plans.errors;
  const proposal = errorProposal.value.value;
  if (!proposal) return <Waiting outcome={errorProposal.value} />;
  const known = PROPOSED.filter((key) => proposal[key] !== null);
  const errors: AssessmentError = Object.fromEntries(known.map((key) => [key, proposal[key]]));
  const caveats = PROPOSED.flatMap((key) => (known.includes(key) ? [] : text.unproposed[key]));
  return (
    <>
      {!seesTruth({ estimate: errors }) && (
        <p class="row">
          <span>{text.proposal(estimateText(errors))}</span>
          <button type="button" onClick={() => edit(errors)}>
            {text.useProposal}
          </button>
        </p>
      )}
      <p class="note">{[...caveats, ...(errors.cv ? [text.understated] : [])].join(" ")}</p>
    </>
  );
}

export function RuleErrors() {
  const { m } = words();
  const text = m.plans.errors;
  const { assumptions } = useSettings();
  const { estimate = {} } = assumptions;
  const [startsOpen] = useState(!seesTruth(assumptions));
  const edit: Edit = (patch) => {
    const kept = Object.entries({ ...estimate, ...patch }).filter(([, value]) => value);
    const next = kept.length > 0 ? Object.fromEntries(kept) : undefined;
    change({ assumptions: { ...assumptions, estimate: next } });
  };
  const field = (key: (typeof PROPOSED)[number]) => ({
    label: text[key],
    value: estimate[key] ?? 0,
    onChange: (value: number) => edit({ [key]: value }),
  });
  return (
    <details class="rule-part" open={startsOpen}>
      <summary>{text.title}</summary>
      <div>
        <p class="note">{text.lead}</p>
        <div class="pairs">
          <NumberField {...field("cv")} percent max={2} />
          <NumberField {...field("autocorrelation")} min={-1} max={1} />
          <NumberField {...field("bias")} percent min={-0.9} max={3} />
          <Select
            label={text.lag}
            value={estimate.lag ?? 0}
            options={yearsBetween(0, 10).map((years) => [years, text.years(years)])}
            onChange={(lag) => edit({ lag })}
          />
          <CatchError />
        </div>
        <Proposal edit={edit} />
      </div>
    </details>
  );
}

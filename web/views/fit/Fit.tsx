// How the model was fitted, and how its runs compare. The page loads this when it is first shown.

import { useState } from "preact/hooks";
import { optionsOf, Segments } from "../../controls/Choices.tsx";
import { Waiting } from "../../controls/Tables.tsx";
import { translated, words } from "../../language/current.ts";
import { useResults } from "../../state/store.ts";
import { Convergence } from "./Convergence.tsx";
import { Ages, Indices, Lengths } from "./Data.tsx";
import { Chains, Priors } from "./Draws.tsx";
import { fitRecord } from "./queries.ts";
import { RunsCompared } from "./RunsCompared.tsx";

const OF_A_RECORD = {
  convergence: Convergence,
  indices: Indices,
  ages: Ages,
  lengths: Lengths,
  priors: Priors,
  chains: Chains,
};

export function Fit() {
  const { m } = words();
  const { about, opened, settings } = useResults();
  const [chosen, choose] = useState<keyof typeof m.fit.sections>("convergence");
  const record = fitRecord.value.value;
  if (record === undefined) return <Waiting outcome={fitRecord.value} />;

  const isSampled = record !== null && about.draws > 1;
  const has = {
    convergence: record !== null,
    indices: record !== null && record.indices.length > 0,
    ages: record !== null && record.ages.length > 0,
    lengths: record !== null && record.lengths.length > 0,
    priors: isSampled,
    chains: isSampled,
    runs: opened.contents.runs.length > 1,
  };
  const sections = optionsOf(m.fit.sections).filter(([name]) => has[name]);
  const section = has[chosen] ? chosen : sections[0]?.[0];
  if (!section) return <p>{m.fit.none}</p>;
  const Section = section === "runs" ? undefined : OF_A_RECORD[section];
  return (
    <div class="gallery fit">
      <div class="wide">
        <Segments
          label={m.views.fit}
          hideLabel
          value={section}
          options={sections}
          onChange={choose}
        />
      </div>
      {Section && settings.weights.filter(Boolean).length > 1 && (
        <p class="wide">{m.runNamed(translated(about.run, about))}</p>
      )}
      {Section && record ? <Section record={record} /> : <RunsCompared />}
    </div>
  );
}

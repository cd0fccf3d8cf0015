import { climateShiftText } from "../../../common/climate.ts";
import type { Assumptions } from "../../../wasm/types.ts";
import { Chart } from "../../charts/Chart.tsx";
import { recruitsChart } from "../../charts/recruits.tsx";
import { Chips, optionsOf, Segments, Select, yearOptions } from "../../controls/Choices.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { Term } from "../../controls/Term.tsx";
import { translated, words } from "../../language/current.ts";
import { recentRecruits } from "../../state/presets.ts";
import { recruitHistory } from "../../state/queries.ts";
import { change, useResults, useSettings } from "../../state/store.ts";
import { openClimate } from "../../state/workshop.ts";
import { CatchError } from "./RuleErrors.tsx";

export function WhatIfPanel() {
  const { m } = words();
  const results = useResults();
  const { overview, about } = results;
  const { assumptions } = useSettings();
  const { resample, recruitmentScale = 1, shareCaught = 1 } = assumptions;
  const edit = (patch: Assumptions) => change({ assumptions: { ...assumptions, ...patch } });
  const unlessOne = (factor: number) => (factor === 1 ? undefined : factor);

  const years = overview.recruitYears;
  const lastTen = recentRecruits(results);
  const history = recruitHistory.value.value?.filter(({ year }) => years.includes(year ?? 0));
  const pick = (from: number, to: number) => edit({ resample: { from, to } });
  const assessed = overview.fleetShares.map((share) => Number(share.toFixed(6)));
  const shares = assumptions.fleetShares ?? assessed;
  /** The other fleets divide what is left as they did before, or evenly if they had nothing. */
  const setShare = (fleet: number, share: number) => {
    const others = shares.reduce((sum, one, i) => sum + (i === fleet ? 0 : one), 0);
    const next = shares.map((one, i) => {
      const part = others > 0 ? one / others : 1 / (shares.length - 1);
      return i === fleet ? share : Number(((1 - share) * part).toFixed(6));
    });
    edit({ fleetShares: next.every((one, i) => one === assessed[i]) ? undefined : next });
  };

  return (
    <>
      {years.length > 0 && (
        <div class="row">
          <Segments
            label={m.recruitmentLabel}
            caption={<Term id="recruitment">{m.recruitmentLabel}</Term>}
            value={resample ? "resample" : "curve"}
            options={optionsOf(m.recruitmentSources)}
            onChange={(source) => edit({ resample: source === "resample" ? lastTen : undefined })}
          />
          {resample && (
            <>
              <Select
                label={m.ladder.from}
                value={resample.from}
                options={yearOptions(years)}
                onChange={(from) => edit({ resample: { from, to: Math.max(from, resample.to) } })}
              />
              <Select
                label={m.ladder.to}
                value={resample.to}
                options={yearOptions(years)}
                onChange={(to) => edit({ resample: { from: Math.min(to, resample.from), to } })}
              />
            </>
          )}
        </div>
      )}
      {history && history.length > 1 && (
        <div class="small-chart">
          <Chart spec={recruitsChart(history, about, resample, pick)} />
        </div>
      )}
      {resample && <p class="note">{m.resampleNote}</p>}
      <div class="row">
        <NumberField
          label={m.recruitmentScale}
          value={recruitmentScale}
          percent
          max={9}
          onChange={(factor) => edit({ recruitmentScale: unlessOne(factor) })}
        />
        <NumberField
          label={m.shareCaught}
          value={shareCaught}
          percent
          max={9}
          onChange={(factor) => edit({ shareCaught: unlessOne(factor) })}
        />
        <CatchError />
      </div>
      {assumptions.climate && (
        <Chips
          items={[translated(climateShiftText(assumptions.climate))]}
          fewest={0}
          text={String}
          onChange={() => edit({ climate: undefined })}
        />
      )}
      {years.length > 0 && (
        <div class="row">
          <button type="button" onClick={openClimate}>
            {m.importing.climate}
          </button>
        </div>
      )}
      {shares.length > 1 && (
        <fieldset>
          <legend>{m.fleetShares}</legend>
          <div class="row">
            {about.fleets.map((fleet, i) => (
              <NumberField
                key={i}
                label={translated(fleet, about)}
                value={shares[i]}
                percent
                max={1}
                onChange={(share) => setShare(i, share)}
              />
            ))}
          </div>
          <p class="note">{m.fleetSharesNote}</p>
        </fieldset>
      )}
    </>
  );
}

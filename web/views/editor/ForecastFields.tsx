// What a SAM fit leaves to its forecast.

import { useState } from "preact/hooks";
import type { ForecastOffer, ForecastSettings, YearRange } from "../../../wasm/ices-types.ts";
import type { Step } from "../../../wasm/types.ts";
import {
  optionsOf,
  Segments,
  Select,
  Tick,
  yearOptions,
  yearsBetween,
} from "../../controls/Choices.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { words } from "../../language/current.ts";

/** With `none`, the range may be left empty, which goes by that name. */
function Years(props: {
  label: string;
  within: YearRange;
  value?: YearRange;
  none?: string;
  onChange: (years?: YearRange) => void;
}) {
  const { ices: text } = words().m;
  const { label, within, value, none, onChange } = props;
  const offered = yearOptions(yearsBetween(...within).reverse());
  return (
    <div class="row">
      <Select
        label={label}
        value={value?.[0] ?? 0}
        options={none ? [[0, none], ...offered] : offered}
        onChange={(first) =>
          onChange(first ? [first, Math.max(first, value?.[1] ?? within[1])] : undefined)
        }
      />
      {value && (
        <Select
          label={text.lastYearOf(label)}
          caption={
            <>
              <span class="visually-hidden">{text.lastYearOf(label)}</span>
              <span aria-hidden="true">{text.to}</span>
            </>
          }
          value={value[1]}
          options={offered}
          onChange={(last) => onChange([Math.min(value[0], last), last])}
        />
      )}
    </div>
  );
}

function kindOf(step: Step | undefined) {
  if (step === undefined) return "none";
  if (typeof step === "number") return "catch";
  return typeof step.F === "number" ? "F" : "statusQuo";
}

/** An F or a catch counts only once it has been typed. */
function IntermediateYear(props: { year: number; step?: Step; onChange: (step?: Step) => void }) {
  const { ices: text } = words().m;
  const { year, step, onChange } = props;
  const [awaited, setAwaited] = useState<"F" | "catch">();
  const kind = step === undefined ? (awaited ?? "none") : kindOf(step);
  const typed = typeof step === "object" ? Number(step.F) : step;
  return (
    <>
      <div class="row">
        <Segments
          label={text.intermediate(year)}
          value={kind}
          options={optionsOf(text.intermediateKinds)}
          onChange={(chosen) => {
            setAwaited(chosen === "F" || chosen === "catch" ? chosen : undefined);
            onChange(chosen === "statusQuo" ? { F: "Fsq" } : undefined);
          }}
        />
        {kind === "F" && (
          <NumberField
            label={text.intermediateF(year)}
            value={typed}
            max={5}
            onChange={(F) => onChange({ F })}
          />
        )}
        {kind === "catch" && (
          <NumberField
            label={text.intermediateCatch(year)}
            value={typed}
            unit="t"
            max={1e8}
            onChange={onChange}
          />
        )}
      </div>
      <p class="note">{text.adviceYear(year + (step === undefined ? 0 : 1))}</p>
    </>
  );
}

export function ForecastFields(props: {
  offer: ForecastOffer;
  value?: ForecastSettings;
  onChange: (forecast: ForecastSettings) => void;
}) {
  const { ices: text } = words().m;
  const { offer, value = {} } = props;
  const edit = (patch: ForecastSettings) => props.onChange({ ...value, ...patch });
  return (
    <>
      <p class="note">{text.forecastNote}</p>
      <IntermediateYear
        year={offer.intermediateYear}
        step={value.intermediate?.[0]}
        onChange={(step) => edit({ intermediate: step === undefined ? undefined : [step] })}
      />
      <div class="row">
        <Years
          label={text.averageYears}
          within={offer.years}
          value={value.average_years ?? offer.averageYears}
          onChange={(average_years) => edit({ average_years })}
        />
        <Years
          label={text.selectivityYears}
          within={offer.years}
          value={value.selectivity_years}
          none={text.ownSelectivity}
          onChange={(selectivity_years) => edit({ selectivity_years })}
        />
      </div>
      <div class="row">
        <Years
          label={text.recruitYears}
          within={offer.years}
          value={value.recruit_years ?? offer.recruitYears}
          onChange={(recruit_years) => edit({ recruit_years })}
        />
        <Segments
          label={text.recruits}
          value={value.recruits ?? "resampled"}
          options={optionsOf(text.recruitKinds)}
          onChange={(recruits) => edit({ recruits })}
        />
      </div>
      <div class="row">
        <Tick
          checked={value.replace_last_recruits ?? false}
          onChange={(replace_last_recruits) => edit({ replace_last_recruits })}
        >
          {text.replaceLast(value.base_year ?? offer.years[1])}
        </Tick>
        <Tick
          checked={value.survival_noise ?? true}
          onChange={(survival_noise) => edit({ survival_noise })}
        >
          {text.survivalNoise}
        </Tick>
      </div>
    </>
  );
}

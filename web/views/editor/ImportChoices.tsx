// What the import dialog offers, and never assumes: an uncertainty, and a management framework.

import { uncertaintyNotes } from "../../../common/basis.ts";
import type { FrameworkChoice } from "../../../wasm/management-types.ts";
import type { Description } from "../../../wasm/types.ts";
import { optionsOf, Segments, Select } from "../../controls/Choices.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { language, translated, words } from "../../language/current.ts";
import { OPTIONS, PRESETS } from "../../language/frameworks/index.ts";

type Uncertainty = Description["uncertainty"];

/** For files with no chain. `about` is what they give when nothing is chosen. */
export function UncertaintyChoice(props: {
  about: Description;
  chosen: Uncertainty;
  onChange: (chosen: Uncertainty) => void;
}) {
  const { management: text } = words().m;
  const { about, chosen, onChange } = props;
  const isOffered = (kind: string) => kind !== "hessian" || about.uncertainty.kind === "hessian";
  return (
    <>
      <div class="row">
        <Segments<Uncertainty["kind"]>
          label={text.uncertainty}
          value={chosen.kind}
          options={optionsOf(text.uncertainties).filter(([kind]) => isOffered(kind))}
          onChange={(kind) => onChange({ ...chosen, kind })}
        />
        {chosen.kind === "stated" && (
          <NumberField
            label={text.cv}
            value={chosen.cv}
            percent
            min={0.001}
            max={2}
            onChange={(cv) => onChange({ ...chosen, cv })}
          />
        )}
      </div>
      <p class="note">
        {uncertaintyNotes([{ ...about, uncertainty: chosen }]).map((note) => translated(note))}
      </p>
    </>
  );
}

export function FrameworkChooser(props: {
  chosen?: FrameworkChoice;
  /** The files name one, which can be replaced and not removed. */
  isRequired: boolean;
  onChange: (chosen?: FrameworkChoice) => void;
}) {
  const { management: text } = words().m;
  const { chosen, onChange } = props;
  const names = PRESETS.map((preset, i): [number, string] => [i, preset[language.value]]);
  const options = Object.keys(OPTIONS) as (keyof typeof OPTIONS)[];
  return (
    <div class="row">
      <Select
        label={text.framework}
        value={PRESETS.findIndex(
          ({ choice }) => choice.name === chosen?.name && choice.kind === chosen.kind,
        )}
        options={props.isRequired ? names : [[-1, text.noFramework], ...names]}
        onChange={(i) => onChange(PRESETS[i]?.choice)}
      />
      {options.map(
        (key) =>
          chosen?.[key] !== undefined && (
            <NumberField
              key={key}
              label={OPTIONS[key][language.value]}
              value={chosen[key]}
              min={OPTIONS[key].min}
              max={OPTIONS[key].max}
              onChange={(value) => onChange({ ...chosen, [key]: value })}
            />
          ),
      )}
    </div>
  );
}

import { useEffect, useState } from "preact/hooks";
import type { FitOptions } from "../../wasm/fit-types.ts";
import type { Reading } from "../../wasm/types.ts";
import { Tick } from "../controls/Choices.tsx";
import { useForm } from "../controls/form.ts";
import { NumberField } from "../controls/NumberField.tsx";
import type { Source } from "../engine/calculator.ts";
import { readInputs } from "../engine/fitter.ts";
import { translated, words } from "../language/current.ts";
import { fitting, inputsOf, startFit } from "../state/fitting.ts";
import { awaitingFit } from "../state/opening.ts";
import { FilesRead } from "./FilesRead.tsx";
import { FilesDialog, UnitChoices } from "./Importing.tsx";

/** Asks how to fit a model's inputs. What is left empty is as the recipe has it, or the default. */
export function FitDialog({ source, needsUnit }: { source: Source; needsUnit: boolean }) {
  const { m, n } = words();
  const { recipe, settings } = inputsOf(source);
  const { massUnit, weightUnit } = source.options;
  const [options, edit, submit] = useForm<FitOptions>(
    { mass_unit: massUnit, weight_unit: weightUnit },
    (chosen) => void startFit(source, chosen),
  );
  const [reading, setReading] = useState<Reading>();
  useEffect(() => {
    let isCurrent = true;
    setReading(undefined);
    // Whatever stops the reading will stop the fit too, which then says why.
    readInputs(inputsOf(source)).then(
      (found) => isCurrent && setReading(found),
      () => {},
    );
    return () => {
      isCurrent = false;
    };
  }, [source]);
  const count = (key: keyof typeof m.fit.options, usual: number, min: number, max: number) => (
    <NumberField
      label={m.fit.options[key]}
      value={options[key]}
      placeholder={recipe ? m.fit.asRecipe : usual < 1 ? n.exact(usual) : String(usual)}
      whole={key !== "acceptance"}
      min={min}
      max={max}
      onChange={(value) => edit({ [key]: value })}
      onClear={() => edit({ [key]: undefined })}
    />
  );
  return (
    <FilesDialog
      title={m.fact(m.fit.title, source.origin)}
      action={m.fit.start}
      onSubmit={submit}
      onClose={() => {
        awaitingFit.value = undefined;
      }}
    >
      <p>{m.fit.lead}</p>
      {reading && <FilesRead reading={reading} origin={source.origin} />}
      {[recipe, settings].map((file) => file && <p key={file.path}>{m.fit.uses(file.path)}</p>)}
      {needsUnit && (
        <UnitChoices
          massUnit={options.mass_unit}
          weightUnit={options.weight_unit}
          onMass={(unit) => edit({ mass_unit: unit })}
          onWeight={(unit) => edit({ weight_unit: unit })}
        />
      )}
      <div class="row">
        {count("draws", 2000, 1, 100_000)}
        {count("thin", 3, 1, 1000)}
        {count("acceptance", 0.85, 0.5, 0.999)}
      </div>
      <p class="note">{m.fit.lengthNote}</p>
      <div class="row">
        {count("starts", 8, 1, 1000)}
        {count("francis", 0, 0, 50)}
        {count("seed", 1, 0, 2 ** 31 - 1)}
      </div>
      <Tick
        checked={options.mode_only ?? false}
        onChange={(only) => edit({ mode_only: only || undefined })}
      >
        {m.fit.modeOnly}
      </Tick>
    </FilesDialog>
  );
}

export function FitProgress() {
  const { m, n } = words();
  if (!fitting.value) return null;
  const { origin, progress, cancel } = fitting.value;
  const parts = [
    progress &&
      progress.runs > 1 &&
      m.fit.runOf(translated(progress.run.name), progress.number, progress.runs),
    Boolean(progress?.round) && m.fit.lengthening,
    progress?.share || progress?.round ? n.percent(progress.share) : m.fit.findingMode,
    progress?.secondsLeft !== undefined && m.fit.timeLeft(Math.ceil(progress.secondsLeft)),
  ];
  return (
    <div class="notice fitting">
      <div>
        <strong>{m.fit.running(origin)}</strong> {parts.filter(Boolean).join(" · ")}
        <progress aria-label={m.fit.running(origin)} value={progress?.share ?? 0} />
      </div>
      <button type="button" onClick={cancel}>
        {m.cancel}
      </button>
    </div>
  );
}

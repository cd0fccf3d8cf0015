import { useEffect, useState } from "preact/hooks";
import type { FitOptions } from "../../../wasm/fit-types.ts";
import { Tick } from "../../controls/Choices.tsx";
import { useForm } from "../../controls/form.ts";
import { NumberField } from "../../controls/NumberField.tsx";
import type { Source } from "../../engine/source.ts";
import type { InputsRead } from "../../engine/workshop-worker.ts";
import { words } from "../../language/current.ts";
import { inputsOf, startFit } from "../../state/fitting.ts";
import { awaitingFit } from "../../state/opening.ts";
import { Dialog } from "./Dialog.tsx";
import { UnitChoices } from "./Fields.tsx";
import { FileChoice } from "./FileChoice.tsx";
import { FilesRead } from "./FilesRead.tsx";
import { useBench } from "./use-bench.ts";

/** Asks how to fit a model's inputs. What is left empty is as the recipe has it, or the default. */
export function FitDialog({ source: given, needsUnit }: { source: Source; needsUnit: boolean }) {
  const [source, setSource] = useState(given);
  const { m, n } = words();
  const { recipe, settings } = inputsOf(source);
  const { massUnit, weightUnit } = source.options;
  const [options, edit, submit] = useForm<FitOptions>(
    { mass_unit: massUnit, weight_unit: weightUnit },
    (chosen) => void startFit(source, chosen),
  );
  const bench = useBench();
  const [read, setRead] = useState<InputsRead>();
  useEffect(() => {
    let isCurrent = true;
    // Whatever stops the reading will stop the fit too, which then says why.
    bench
      .call((service) => service.readInputs(inputsOf(source)))
      .then(
        (found) => isCurrent && setRead(found),
        () => {},
      );
    return () => {
      isCurrent = false;
    };
  }, [source, bench]);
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
    <Dialog
      title={m.fact(m.fit.title, source.origin)}
      action={read?.rivals ? undefined : m.fit.start}
      onSubmit={submit}
      onClose={() => {
        awaitingFit.value = undefined;
      }}
    >
      <div class="stack">
        <p>{m.fit.lead}</p>
        {read?.reading && <FilesRead reading={read.reading} origin={source.origin} />}
        {read && (
          <FileChoice
            {...read}
            origin={source.origin}
            setAside={source.options.setAside}
            onChange={(setAside) =>
              setSource({ ...source, options: { ...source.options, setAside } })
            }
          />
        )}
        {[recipe, settings].map((file) => file && <p key={file.path}>{m.fit.uses(file.path)}</p>)}
        {needsUnit && (
          <UnitChoices
            massUnit={options.mass_unit}
            weightUnit={options.weight_unit}
            onChange={({ massUnit, weightUnit }) =>
              edit(massUnit ? { mass_unit: massUnit } : { weight_unit: weightUnit })
            }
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
      </div>
    </Dialog>
  );
}

import { useId, useState } from "preact/hooks";
import { comparisons } from "../../common/import-log.ts";
import type { Message } from "../../common/message.ts";
import type { FrameworkChoice } from "../../wasm/management-types.ts";
import type { Description, ImportOptions } from "../../wasm/types.ts";
import { optionsOf, Segments } from "../controls/Choices.tsx";
import { useForm } from "../controls/form.ts";
import { NumberField } from "../controls/NumberField.tsx";
import { CoreMessage } from "../controls/Tables.tsx";
import { translated, words } from "../language/current.ts";
import {
  awaitingFit,
  awaitingImport,
  opening,
  openPreviewed,
  type Preview,
} from "../state/opening.ts";
import { FilesRead } from "./FilesRead.tsx";
import { FrameworkChooser, UncertaintyChoice } from "./ImportChoices.tsx";
import { FilesDialog, UnitChoices } from "./Importing.tsx";

/** The usual limit and upper reference points, as multiples of each basis. */
const USUAL = { B0: { limit: 0.2, upper: 0.4 }, Bmsy: { limit: 0.4, upper: 0.8 } };

/** Only where the field starts; it counts once the user chooses to state one. */
const USUAL_CV = 0.3;

interface Choices extends Omit<ImportOptions, "settings"> {
  name: string;
  fleets: string[];
  uncertainty: Description["uncertainty"];
  framework?: FrameworkChoice;
  /** Without one, the reference points stay as the files have them. */
  basis: keyof typeof USUAL | "given";
  limit: number;
  upper: number;
}

function optionsFrom(choices: Choices, { uncertainty: found }: Description): ImportOptions {
  const { name, fleets, basis, limit, upper, framework, uncertainty, ...options } = choices;
  const lines = basis === "given" ? {} : { limit: `${limit}${basis}`, upper: `${upper}${basis}` };
  const policy = { framework, ...lines };
  if (found.kind === "hessian" && uncertainty.kind !== "hessian") options.pointEstimate = true;
  if (found.kind !== "stated" && uncertainty.kind === "stated") options.cv = uncertainty.cv;
  const bytes = new TextEncoder().encode(
    JSON.stringify({ name: name.trim(), fleets: fleets.map((one) => one.trim()), policy }),
  );
  return { ...options, settings: { path: words().m.importing.yourChoices, bytes } };
}

function NameField(props: { label: string; value: string; onChange: (name: string) => void }) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      <input
        id={id}
        type="text"
        required
        pattern=".*\S.*"
        value={props.value}
        onInput={({ currentTarget }) => props.onChange(currentTarget.value)}
      />
    </div>
  );
}

/** Shows how the files were read, and asks what they do not say. */
export function ImportDialog(preview: Preview) {
  const { m, n } = words();
  const { source, needsUnit, contents } = preview;
  const [about] = contents.runs;
  const [fault, setFault] = useState<Message>();
  const [choices, edit, submit] = useForm<Choices>(
    {
      name: about.name,
      fleets: about.fleets,
      uncertainty: { ...about.uncertainty, cv: USUAL_CV },
      basis: "given",
      ...USUAL.B0,
    },
    (chosen) => void openPreviewed(source, optionsFrom(chosen, about), setFault),
  );
  const close = () => {
    awaitingImport.value = undefined;
  };
  const fitInstead = () => {
    close();
    const { massUnit, weightUnit } = choices;
    awaitingFit.value = { source: { ...source, options: { massUnit, weightUnit } }, needsUnit };
  };
  const { kind } = about.uncertainty;
  const isChain = kind === "sample";
  const canFit = isChain && contents.files.some(({ role }) => role === "data");
  const burnIn = choices.burnIn ?? 0;
  const ownLines = about.policy.limit
    ? `${about.policy.limit}, ${about.policy.upper}`
    : m.importing.defaults;
  const given = choices.framework ? m.management.frameworkLines : ownLines;
  return (
    <FilesDialog
      title={m.fact(m.importTitle, source.origin)}
      action={opening.value === undefined ? m.open : m.importing.opening}
      onSubmit={submit}
      onClose={close}
      otherAction={
        canFit && (
          <button type="button" onClick={fitInstead}>
            {m.fit.instead}
          </button>
        )
      }
    >
      <p>
        <strong>{translated(about.source)}.</strong>{" "}
        {isChain
          ? m.importing.draws(n.exact(about.draws), n.exact(burnIn), n.exact(about.draws - burnIn))
          : { none: m.importing.point, hessian: m.management.hessianFound, stated: "" }[kind]}
      </p>
      <FilesRead reading={contents} origin={source.origin} />
      {comparisons(about.checks).map(({ title, largest }, i) => (
        <p key={i} class="note">
          {m.fact(translated(title), m.importing.largest(n.scientific(largest)))}
        </p>
      ))}
      {contents.warnings.length > 0 && (
        <ul class="note">
          {contents.warnings.map((warning, i) => (
            <li key={i}>
              <CoreMessage text={warning} />
            </li>
          ))}
        </ul>
      )}
      {needsUnit && (
        <UnitChoices
          {...choices}
          onMass={(massUnit) => edit({ massUnit })}
          onWeight={(weightUnit) => edit({ weightUnit })}
        />
      )}
      {(kind === "hessian" || kind === "none") && (
        <UncertaintyChoice
          about={about}
          chosen={choices.uncertainty}
          onChange={(uncertainty) => edit({ uncertainty })}
        />
      )}
      {isChain && (
        <NumberField
          label={m.burnIn}
          value={burnIn}
          whole
          live
          max={about.draws - 1}
          onChange={(count) => edit({ burnIn: count })}
        />
      )}
      <div class="row">
        <NameField
          label={m.importing.stockName}
          value={choices.name}
          onChange={(name) => edit({ name })}
        />
        {choices.fleets.map((name, k) => (
          <NameField
            key={k}
            label={m.importing.fleetName(k + 1)}
            value={name}
            onChange={(typed) =>
              edit({ fleets: choices.fleets.map((one, i) => (i === k ? typed : one)) })
            }
          />
        ))}
      </div>
      <FrameworkChooser chosen={choices.framework} onChange={(framework) => edit({ framework })} />
      <Segments
        label={m.referencePoints}
        value={choices.basis}
        options={optionsOf({ given, B0: m.scales.depletion, Bmsy: m.metricForm.references.msy })}
        onChange={(basis) => edit({ basis, ...(basis === "given" ? {} : USUAL[basis]) })}
      />
      {choices.basis !== "given" && (
        <div class="row">
          {(["limit", "upper"] as const).map((point) => (
            <NumberField
              key={point}
              label={m.importing.points[point]}
              value={choices[point]}
              percent
              max={9}
              onChange={(multiple) => edit({ [point]: multiple })}
            />
          ))}
        </div>
      )}
      {fault && (
        <p class="query" role="alert">
          <CoreMessage text={fault} />
        </p>
      )}
    </FilesDialog>
  );
}

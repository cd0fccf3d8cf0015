import { comparisons } from "../../../common/import-log.ts";
import type { Part, PartReport } from "../../../wasm/draft-types.ts";
import type { Description } from "../../../wasm/types.ts";
import { NumberField } from "../../controls/NumberField.tsx";
import { CoreMessage } from "../../controls/Tables.tsx";
import { translated, words } from "../../language/current.ts";
import { editorWords } from "../../language/editor.ts";
import { Cautions, Section, UnitChoices } from "./Fields.tsx";
import { FileChoice } from "./FileChoice.tsx";
import { FilesRead } from "./FilesRead.tsx";
import { ForecastFields } from "./ForecastFields.tsx";
import { UncertaintyChoice } from "./ImportChoices.tsx";

/** Only where the field starts; it counts once the user chooses to state one. */
const USUAL_CV = 0.3;

type Options = Part["options"];

interface Props {
  part: Part;
  report: PartReport;
  onChange: (patch: Partial<Part>) => void;
  onOptions: (patch: Options) => void;
  onTakeAll: (rivals: string[]) => void;
}

/** A stored chain can lose more draws, unless it carries figures that rest on them all. */
const canShorten = ({ chain, convergence, council }: Description) =>
  chain && !convergence && !council;

/** Whether anything about the part's reading can be chosen, or is wrong. */
export function hasChoices({ found, fault }: PartReport): boolean {
  if (!found || fault || found.files.length > 0) return true;
  return found.runs.every(canShorten) || found.runs.every(({ draws }) => draws === 1);
}

function Draws({ part, report: { found }, onOptions }: Props) {
  const { m } = words();
  if (!found) return null;
  const [about] = found.runs;
  const { kind } = about.uncertainty;
  const isStored = found.files.length === 0;
  const { burnIn = 0, cv, pointEstimate } = part.options;
  if (isStored ? found.runs.every(canShorten) : kind === "sample") {
    return (
      <NumberField
        label={isStored ? editorWords().e.furtherBurnIn : m.burnIn}
        value={burnIn}
        whole
        live
        max={about.draws - (isStored ? 2 : 1)}
        onChange={(count) => onOptions({ burnIn: count })}
      />
    );
  }
  if (kind !== "none" && (isStored || kind !== "hessian")) return null;
  const chosen = cv !== undefined ? "stated" : pointEstimate ? "none" : kind;
  return (
    <UncertaintyChoice
      about={about}
      chosen={{ ...about.uncertainty, kind: chosen, cv: cv ?? USUAL_CV }}
      onChange={(wanted) =>
        onOptions({
          pointEstimate: (kind === "hessian" && wanted.kind !== kind) || undefined,
          cv: wanted.kind === "stated" ? wanted.cv : undefined,
        })
      }
    />
  );
}

/** How one run's files were read, and what they do not say. */
export function PartFields(props: Props) {
  const { m } = words();
  const { e, n } = editorWords();
  const { part, report, onOptions } = props;
  const { found, read, fault } = report;
  const about = found?.runs[0];
  const { burnIn = 0, setAside } = part.options;
  const isStored = found?.files.length === 0;
  const kinds = about && {
    sample: m.importing.draws(n.exact(about.draws), n.exact(burnIn), n.exact(about.draws - burnIn)),
    none: m.importing.point,
    hessian: m.management.hessianFound,
    stated: "",
  };
  return (
    <>
      {about && (
        <p>
          <strong>{translated(about.source)}.</strong>{" "}
          {isStored ? e.stored : kinds?.[about.uncertainty.kind]}
        </p>
      )}
      {found && !isStored && <FilesRead reading={read ?? found} origin={part.origin} />}
      {fault && !fault.rivals && (
        <p class="problem" role="alert">
          {fault.kind.startsWith("FitNeed") ? e.fitFirst : <CoreMessage text={fault.message} />}
        </p>
      )}
      {(!isStored || setAside) && (
        <FileChoice
          origin={part.origin}
          paths={report.paths}
          setAside={setAside}
          rivals={fault?.rivals}
          // What was chosen for other files may not suit these.
          onChange={(aside) =>
            props.onChange({ options: { setAside: aside }, settings: undefined })
          }
          onTakeAll={props.onTakeAll}
        />
      )}
      {!isStored &&
        comparisons(about?.checks ?? []).map(({ title, largest }, i) => (
          <p key={i} class="note">
            {m.fact(translated(title), m.importing.largest(n.scientific(largest)))}
          </p>
        ))}
      <Cautions messages={read?.warnings ?? []} />
      {report.needsUnit && <UnitChoices {...part.options} onChange={onOptions} />}
      <Draws {...props} />
      {found?.forecast && (
        <Section title={m.ices.forecast}>
          <ForecastFields
            offer={found.forecast}
            value={part.settings?.forecast}
            onChange={(forecast) => props.onChange({ settings: { forecast } })}
          />
        </Section>
      )}
    </>
  );
}

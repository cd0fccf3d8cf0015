import type { ComponentChildren } from "preact";
import { runsOf } from "../../../common/draft.ts";
import type { Part, PartReport, RunChoices } from "../../../wasm/draft-types.ts";
import { RemoveButton } from "../../controls/Choices.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { editorWords } from "../../language/editor.ts";
import { TextField } from "./Fields.tsx";
import { hasChoices } from "./PartFields.tsx";

/** Each run's name and weight, and under it how its files were read. The first part's is above. */
export function RunList(props: {
  parts: Part[];
  reports: PartReport[];
  fieldsOf: (part: Part) => ComponentChildren;
  onChange: (parts: Part[]) => void;
}) {
  const { e } = editorWords();
  const { parts, reports, onChange } = props;
  const runs = runsOf(parts, reports);
  if (parts.length === 1 && runs.length <= 1) return null;
  const choose = (part: Part, position: number, patch: RunChoices) => {
    const own = { ...part.runs, [position]: { ...part.runs[position], ...patch } };
    onChange(parts.map((one) => (one === part ? { ...one, runs: own } : one)));
  };
  const remove = (part: Part) => onChange(parts.filter((one) => one !== part));
  return (
    <ul class="run-list" tabIndex={-1}>
      {parts.map((part, i) => {
        const report = reports.find(({ id }) => id === part.id);
        const own = runs.filter((run) => run.part === part);
        const isWanting = report !== undefined && !report.read;
        return (
          <li key={part.id} class="stack">
            {own.length === 0 && (
              <div class="row apart">
                <strong>{part.origin}</strong>
                <RemoveButton name={part.origin} onRemove={() => remove(part)} />
              </div>
            )}
            {own.map((run) => (
              <div key={run.position} class="run">
                <TextField
                  label={e.runName(runs.indexOf(run) + 1)}
                  value={run.name}
                  isRequired
                  onChange={(name) => choose(part, run.position, { name })}
                />
                <NumberField
                  label={e.runWeight(runs.indexOf(run) + 1)}
                  value={run.weight}
                  max={1e15}
                  onChange={(weight) => choose(part, run.position, { weight })}
                />
                <RemoveButton
                  name={run.name}
                  onRemove={() =>
                    own.length > 1 ? choose(part, run.position, { isLeftOut: true }) : remove(part)
                  }
                />
              </div>
            ))}
            {i > 0 && report && hasChoices(report) && (
              // It opens by itself when it needs an answer, and only the user closes it.
              <details ref={(details) => void (isWanting && details?.setAttribute("open", ""))}>
                <summary>{e.howRead(part.origin)}</summary>
                <div class="stack">{props.fieldsOf(part)}</div>
              </details>
            )}
          </li>
        );
      })}
    </ul>
  );
}

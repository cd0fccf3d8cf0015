import { useEffect, useRef, useState } from "preact/hooks";
import { asideFor, nameAmong, runsOf } from "../../../common/draft.ts";
import type { Message } from "../../../common/message.ts";
import type { Draft, Part, StockSettings } from "../../../wasm/draft-types.ts";
import type { Policy } from "../../../wasm/management-types.ts";
import { useForm } from "../../controls/form.ts";
import { originOf, type Picked, readPicked } from "../../engine/dropped.ts";
import { words } from "../../language/current.ts";
import { editorWords } from "../../language/editor.ts";
import { messageOf } from "../../state/notices.ts";
import { awaitingFit, type Drafting, drafting, newPart } from "../../state/opening.ts";
import { results } from "../../state/store.ts";
import { openPublisher } from "../../state/workshop.ts";
import { applyDraft, tableOnScreen } from "./applying.ts";
import { DefaultTable } from "./DefaultTable.tsx";
import { Dialog } from "./Dialog.tsx";
import { AddFiles, Section } from "./Fields.tsx";
import { Names } from "./Names.tsx";
import { PartFields } from "./PartFields.tsx";
import { Points } from "./Points.tsx";
import { PreviewPane } from "./PreviewPane.tsx";
import { RunList } from "./RunList.tsx";
import { useTrial } from "./trial.ts";

/** Several stored assessments are a part each. Anything else is the files of one run. */
async function partsOf(picked: Picked[]): Promise<Part[]> {
  const areStored = picked.every(({ path }) => /\.leeway$/i.test(path));
  const groups = areStored ? picked.map((one) => [one]) : [picked];
  const read = async (group: Picked[]) =>
    newPart(areStored ? (group[0]?.file.name ?? "") : originOf(group), await readPicked(group));
  return Promise.all(groups.map(read));
}

/** Files that are about to be opened, or the open assessment: all that can be said of either. */
export function Editor(session: Drafting) {
  const { m } = words();
  const { e } = editorWords();
  const { bench, editing } = session;
  const [failure, setFailure] = useState<Message>();
  const [isApplying, setApplying] = useState(false);
  const publishesNext = useRef(false);
  const latest = useRef(session.draft);
  const [draft, patchDraft, submit] = useForm<Draft>(session.draft, async (chosen) => {
    const publishes = publishesNext.current;
    if (isApplying) return;
    setApplying(true);
    const applied = { ...chosen, place: m.importing.yourChoices };
    const fault = await applyDraft(applied, session);
    setApplying(false);
    setFailure(fault);
    if (publishes && results.peek()?.opened.live.source.draft === applied) openPublisher();
  });
  const edit = (patch: Partial<Draft>) => {
    latest.current = { ...latest.current, ...patch };
    patchDraft(patch);
    setFailure(undefined);
  };
  const placed = { ...draft, place: m.importing.yourChoices };
  const { trial, isStale, lastPreview } = useTrial(bench, placed, session.trial);
  useEffect(() => () => bench.close(), [bench]);

  const { parts, settings } = draft;
  const reportOf = (part?: Part) => trial.parts.find(({ id }) => id === part?.id);
  const [first] = parts;
  const about = runsOf(parts, trial.parts).find(({ part }) => part === first)?.about;
  const setSettings = (patch: StockSettings) =>
    edit({ settings: { ...latest.current.settings, ...patch } });
  const setPolicy = (patch: Partial<Policy>) =>
    setSettings({ policy: { ...latest.current.settings.policy, ...patch } });
  const replace = (id: number, by: (part: Part) => Part | Part[]) =>
    edit({ parts: latest.current.parts.flatMap((one) => (one.id === id ? by(one) : one)) });
  const setOptions = (id: number, patch: Part["options"]) => {
    // A run whose unit is still to be chosen takes the one that is chosen for another.
    const follows = (part: Part) =>
      patch.massUnit && !part.options.massUnit && reportOf(part)?.needsUnit;
    const changed = (part: Part) => ({ ...part, options: { ...part.options, ...patch } });
    edit({
      parts: latest.current.parts.map((one) =>
        one.id === id || follows(one) ? changed(one) : one,
      ),
    });
  };
  const takeAll = (part: Part, rivals: string[]) =>
    rivals.map((chosen) => ({
      ...newPart(nameAmong(chosen, rivals), part.files),
      options: { setAside: [...(part.options.setAside ?? []), ...asideFor(chosen, rivals)] },
    }));
  const add = async (picking: Picked[] | Promise<Picked[]>) => {
    try {
      const picked = await picking;
      if (picked.length === 0) return setFailure(m.nothingDropped);
      const added = await partsOf(picked);
      edit({ parts: [...latest.current.parts, ...added] });
    } catch (error) {
      setFailure(messageOf(error));
    }
  };
  const close = () => {
    drafting.value = undefined;
  };

  const firstReport = reportOf(first);
  const fitKind = parts.length === 1 && !editing ? firstReport?.fault?.kind : undefined;
  const hasInputs = firstReport?.found?.files.some(({ role }) => role === "data");
  const canFit = parts.length === 1 && hasInputs && about?.uncertainty.kind === "sample";
  const fitInstead = () => {
    if (!first) return;
    const { massUnit, weightUnit, setAside } = first.options;
    const source = {
      files: first.files,
      origin: first.origin,
      options: { massUnit, weightUnit, setAside },
    };
    close();
    awaitingFit.value = { source, needsUnit: firstReport?.needsUnit || fitKind === "FitNeedsUnit" };
  };
  // The file that the user has chosen may turn out to be a model's input.
  useEffect(() => {
    if (fitKind?.startsWith("FitNeed") && !isStale) fitInstead();
  }, [fitKind, isStale]);

  const fieldsOf = (part: Part) => {
    const report = reportOf(part);
    return (
      report && (
        <PartFields
          part={part}
          report={report}
          onChange={(patch) => replace(part.id, (one) => ({ ...one, ...patch }))}
          onOptions={(patch) => setOptions(part.id, patch)}
          onTakeAll={(rivals) => replace(part.id, (one) => takeAll(one, rivals))}
        />
      )
    );
  };
  const policyProps = about && {
    about,
    policy: settings.policy ?? {},
    preview: lastPreview,
    onChange: setPolicy,
  };
  const isReady = trial.parts.every(({ found }) => found) || isStale;
  const action = editing ? e.apply : m.open;
  return (
    <Dialog
      title={editing ? e.editTitle : m.fact(m.importTitle, session.draft.parts[0]?.origin ?? "")}
      isWide
      action={isReady ? (isApplying ? m.importing.opening : action) : undefined}
      fault={failure ?? (isStale ? undefined : trial.fault?.message)}
      onSubmit={(event) => {
        publishesNext.current = event.submitter?.dataset.publishes !== undefined;
        submit(event);
      }}
      onClose={close}
      otherActions={
        <>
          {isReady && (
            <button type="submit" data-publishes>
              {e.publishNext}
            </button>
          )}
          {canFit && (
            <button type="button" onClick={fitInstead}>
              {m.fit.instead}
            </button>
          )}
        </>
      }
    >
      <div class="editor">
        <div class="stack">{first && fieldsOf(first)}</div>
        <PreviewPane
          preview={trial.preview}
          isStale={isStale}
          lacksUnit={trial.parts.some(({ needsUnit, read, fault }) => needsUnit && !read && !fault)}
        />
        <div class="stack">
          {policyProps && (
            <>
              <Section title={e.names}>
                <Names about={policyProps.about} settings={settings} onChange={setSettings} />
              </Section>
              <Section title={e.management}>
                <Points {...policyProps} />
                <details>
                  <summary>{e.defaultTable}</summary>
                  <DefaultTable {...policyProps} onScreen={editing && tableOnScreen()} />
                </details>
              </Section>
            </>
          )}
          <Section title={e.runs}>
            <p class="note">{e.runsLead}</p>
            <RunList
              parts={parts}
              reports={trial.parts}
              fieldsOf={fieldsOf}
              onChange={(kept) => edit({ parts: kept })}
            />
            <AddFiles folderLabel={e.addFolder} filesLabel={e.addFiles} onPick={add} />
          </Section>
        </div>
      </div>
    </Dialog>
  );
}

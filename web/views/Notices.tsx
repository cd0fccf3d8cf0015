import { uncertaintyNotes } from "../../common/basis.ts";
import { warningsOf } from "../../common/doubts.ts";
import { CoreMessage } from "../controls/Tables.tsx";
import { catalogue } from "../engine/site.ts";
import { runCautions } from "../language/cautions.ts";
import { translated, words } from "../language/current.ts";
import { departures } from "../language/phrases.ts";
import { dismiss, type Notice, notices } from "../state/notices.ts";
import { opening } from "../state/opening.ts";
import { runsOf, shownScenarios } from "../state/results.ts";
import { change, useResults } from "../state/store.ts";

function NoticeBox({ notice }: { notice: Notice }) {
  const { m } = words();
  const { kind, text, details, action } = notice;
  return (
    <div class={`notice ${kind}`} role={kind === "done" ? undefined : "alert"}>
      <div>
        <strong>{text(m)}</strong>
        {details?.map((detail, i) => (
          <p key={i}>
            <CoreMessage text={detail} />
          </p>
        ))}
      </div>
      {action && (
        <button type="button" onClick={action.run}>
          {action.label(m)}
        </button>
      )}
      {kind !== "done" && (
        <button type="button" onClick={() => dismiss(notice)}>
          {m.close}
        </button>
      )}
    </div>
  );
}

/** What is happening, and what has gone wrong. */
export function Notices() {
  const { m } = words();
  const draw = (notice: Notice) => <NoticeBox key={notice.text(m)} notice={notice} />;
  return (
    <>
      <div class="toasts" aria-live="polite">
        {opening.value !== undefined && (
          <div class="notice done">{m.opening(translated(opening.value, catalogue))}</div>
        )}
        {notices.value.filter(({ kind }) => kind === "done").map(draw)}
      </div>
      <div class="alerts">{notices.value.filter(({ kind }) => kind !== "done").map(draw)}</div>
    </>
  );
}

/** Cautions about the figures on screen. They stay for as long as they apply. */
export function Cautions() {
  const { m } = words();
  const results = useResults();
  const { settings, about, opened, doubts } = results;
  const { view, pins } = settings;
  const isComparing = view === "compare" && pins.length > 0;
  const shown = isComparing ? pins : view === "outlook" ? shownScenarios(results) : [settings];
  const used = [...new Set(shown.flatMap((one) => runsOf(one, opened)))];
  // The other views' figures take no what-if, and pinned options are marked with their own.
  const isChanged = view === "outlook" || (view === "compare" && !isComparing);
  const changed = isChanged ? departures(settings.assumptions, about) : [];
  return (
    <>
      {runCautions(shown, results).map((text) => (
        <p key={text} class="notice error">
          {text}
        </p>
      ))}
      {[...warningsOf(used), ...doubts, ...uncertaintyNotes(used)].map((note, i) => (
        <p key={i} class="notice warning">
          {translated(note, about)}
        </p>
      ))}
      {changed.length > 0 && (
        <div class="notice what-if">
          <p>
            <strong>{m.whatIfBanner}</strong> {changed.join("; ")}.
          </p>
          <button type="button" onClick={() => change({ assumptions: {} })}>
            {m.resetWhatIf}
          </button>
        </div>
      )}
    </>
  );
}

import { hasNoUncertainty, uncertaintyNotes } from "../../common/basis.ts";
import { warningsOf } from "../../common/doubts.ts";
import type { Message } from "../../common/message.ts";
import { isNarrow } from "../controls/room.ts";
import { CoreMessage } from "../controls/Tables.tsx";
import { catalogue } from "../engine/site.ts";
import { runCautions } from "../language/cautions.ts";
import { translated, words } from "../language/current.ts";
import { departures } from "../language/phrases.ts";
import { dismiss, type Notice, notices } from "../state/notices.ts";
import { opening } from "../state/opening.ts";
import { runsOf, shownScenarios } from "../state/results.ts";
import { change, presenting, useResults } from "../state/store.ts";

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

/** An assessment's own notice stands in the status strip, unless it has more characters than this. */
export const LONGEST_NOTICE = 110;

/** Notes that would crowd the chart out are folded under a line that says what they are about. */
function Folded({ titles, notes }: { titles: string[]; notes: string[] }) {
  const { m } = words();
  const room = isNarrow.value ? 55 : presenting.value ? 170 : 420;
  const lines = notes.map((note) => (
    <p key={note} class="notice warning">
      {note}
    </p>
  ));
  if (notes.length <= 2 && notes.join(" ").length <= room) return <>{lines}</>;
  return (
    <details class="folded">
      <summary>
        <strong>{titles.join(". ")}</strong> ({m.status.cautions(notes.length)})
      </summary>
      {lines}
    </details>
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
  const text = (note: Message) => translated(note, about);
  const own = text(about.notice).length > LONGEST_NOTICE ? [about.notice] : [];
  const [warnings, uncertainty] = [warningsOf(used), uncertaintyNotes(used)];
  // A likely slip is the last thing to fold away.
  const unfolded = isNarrow.value || presenting.value ? 0 : 2;
  const titles = [
    warnings.length > unfolded && m.status.warned,
    own.length > 0 && m.status.notice,
    uncertainty.length > 0 &&
      (hasNoUncertainty(used) ? m.status.noUncertainty : m.status.approximate),
  ];
  return (
    <>
      {runCautions(shown, results).map((caution) => (
        <p key={caution} class="notice error">
          {caution}
        </p>
      ))}
      {warnings.slice(0, unfolded).map((warning, i) => (
        <p key={i} class="notice warning">
          {text(warning)}
        </p>
      ))}
      <Folded
        titles={titles.filter((title) => title !== false)}
        notes={[...warnings.slice(unfolded), ...own, ...uncertainty].map(text)}
      />
      {doubts.map((doubt, i) => (
        <p key={i} class="notice warning">
          {text(doubt)}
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

import { translated, words } from "../language/current.ts";
import { fitting } from "../state/fitting.ts";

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

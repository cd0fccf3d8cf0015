// The strip that says how the stock is today.

import { ZONES } from "../charts/palette.ts";
import { Sparkline } from "../charts/Sparkline.tsx";
import { Icon } from "../controls/Icon.tsx";
import { useSqueeze } from "../controls/room.ts";
import { translated, words } from "../language/current.ts";
import { historyOf, type Statement, statusOf } from "../language/status.ts";
import type { Zone } from "../state/risks.ts";
import { dissent, todayByRun } from "../state/run-grid.ts";
import { change, useSteady } from "../state/store.ts";
import { LONGEST_NOTICE } from "./Notices.tsx";
import { RunPicker } from "./Runs.tsx";

/** Each zone has a shape as well as a colour. */
const SIGNS: Record<Zone, [outline: string, fill: string, mark: string, ink: string]> = {
  healthy: ["M16 1a15 15 0 1 0 .01 0z", "#2e7d46", "m9 16.5 5 5 9-10", "#fff"],
  cautious: ["M16 3 30 28H2z", ZONES.cautious.solid, "M16 12v7m0 4.5v.01", "#14232e"],
  critical: ["M10 2h12l8 8v12l-8 8H10l-8-8V10z", ZONES.critical.solid, "M16 9v9m0 5v.01", "#fff"],
};

function Sign({ zone }: { zone: Zone }) {
  const [outline, fill, mark, ink] = SIGNS[zone];
  return (
    <svg class="sign" viewBox="0 0 32 32" aria-hidden="true" stroke-linejoin="round">
      <path d={outline} fill={fill} stroke={fill} stroke-width={2} />
      <path d={mark} fill="none" stroke={ink} stroke-width={3.2} stroke-linecap="round" />
    </svg>
  );
}

function Said({ title, detail, kind }: Statement & { kind: string }) {
  return (
    <p class={`said ${kind}`}>
      <strong>{title}</strong> <span>{detail}</span>
    </p>
  );
}

/** Says so if other runs put the stock in another zone, and leads to the grid of runs. */
function Dissent() {
  const { m } = words();
  const other = dissent(useSteady(), todayByRun.value.value);
  if (!other) return null;
  return (
    <button
      type="button"
      class={`link dissent ${other.zone}`}
      onClick={() => change({ view: "compare" })}
    >
      {m.status.dissent(other.count, m.inZone[other.zone])}
    </button>
  );
}

export function Status() {
  const { m } = words();
  const results = useSteady();
  const { about, overview } = results;
  const { state, size, trend } = statusOf(results);
  const notice = translated(about.notice, about);
  const strip = useSqueeze<HTMLElement>(4);
  const detail = [state.detail, state.caveat].filter(Boolean).join(", ");
  return (
    <section class="status" aria-label={m.status.label} ref={strip}>
      {state.zone && <Sign zone={state.zone} />}
      <div class="statements">
        <Said kind={state.caveat ? "state caveat" : "state"} title={state.title} detail={detail} />
        {overview.limit && <Said kind="size" {...size} />}
        {trend && <Said kind="trend" {...trend} />}
      </div>
      {trend && <Sparkline years={historyOf(results)} />}
      <div class="standing">
        {notice && notice.length <= LONGEST_NOTICE && (
          <p class="unofficial">
            <Icon name="info" /> {notice}
          </p>
        )}
        <div class="run">
          <RunPicker />
          <Dissent />
        </div>
      </div>
    </section>
  );
}

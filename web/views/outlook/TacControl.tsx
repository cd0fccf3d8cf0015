import { useRef } from "preact/hooks";
import { NumberField } from "../../controls/NumberField.tsx";
import { Term } from "../../controls/Term.tsx";
import { words } from "../../language/current.ts";
import { officialIn } from "../../language/official.ts";
import { MAX_TONNES, tacOf } from "../../state/settings.ts";
import { overdue, setTac, useResults, useSettings, wanted } from "../../state/store.ts";

/** 1, 2 or 5 times a power of ten, giving a few hundred steps up to `top`. */
function stepFor(top: number): number {
  const power = 10 ** Math.floor(Math.log10(top / 250));
  return power * ([5, 2].find((multiple) => 250 * multiple * power <= top) ?? 1);
}

const KEY_STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};

function Mark(props: { side: "above" | "below"; tonnes: number; top: number; text: string }) {
  const left = `${(100 * props.tonnes) / props.top}%`;
  return (
    <>
      <span class={`mark-tick ${props.side}`} style={{ left }} />
      <button
        type="button"
        class={`mark ${props.side}`}
        style={{ left, transform: `translateX(-${left})` }}
        onClick={() => setTac(props.tonnes)}
      >
        {props.text}
      </button>
    </>
  );
}

/**
 * The real slider is invisible and follows the hand. The handle that is seen, and the typed
 * value, follow the results, so they move in the same frame as the figures that belong to them.
 */
export function TacControl() {
  const { m, n } = words();
  const { settings, overview } = useResults();
  const asked = tacOf(useSettings().plan) ?? 0;
  const seen = overdue.value ? asked : (tacOf(settings.plan) ?? asked);
  const { current_tac: currentTac, catches } = overview.policy;
  // There is room for the two highest: one under the track, and one over it.
  const [under, over] = officialIn(overview.planYear, overview);
  const recent = overview.recentCatch;
  const recentTonnes = recent ? Number(recent.tonnes.toPrecision(4)) : 0;

  // A typed TAC may stretch the range, which must not shrink again under a dragging hand.
  const dragging = useRef<number | undefined>(undefined);
  const usual =
    Math.max(...catches, ...settings.catches, currentTac ?? 0, recentTonnes, under?.tonnes ?? 0) ||
    1;
  const top = dragging.current ?? Math.max(usual, asked, seen);
  const step = stepFor(Math.min(usual, top)) / 2;
  const snapped = (steps: number) =>
    Math.min(Math.max(Number((steps * step).toPrecision(12)), 0), top);
  // Official figures come first where two labels would overlap.
  const hasRoom = (tonnes: number, limit?: number) =>
    limit === undefined || Math.abs(tonnes - limit) > 0.45 * top;
  const release = () => {
    dragging.current = undefined;
  };

  return (
    <div class="tac">
      <div class="tac-value">
        <span class="caption">
          <Term id="tac">{m.tac}</Term>
        </span>
        <NumberField
          label={m.tacTyped}
          hideLabel
          value={seen}
          max={MAX_TONNES}
          unit={m.tacUnit}
          live
          onChange={setTac}
        />
      </div>
      <div class="slider">
        <input
          type="range"
          aria-label={m.tac}
          aria-valuetext={m.tonnesAYear(n.tonnes(asked))}
          min={0}
          max={top}
          step="any"
          value={asked}
          onPointerDown={() => {
            dragging.current = top;
          }}
          onPointerUp={release}
          onPointerCancel={release}
          onInput={({ currentTarget: { valueAsNumber: tonnes } }) => {
            // Firefox reports a drag's last position after the pointer is released.
            const isExact = dragging.current === undefined && Number.isInteger(tonnes);
            setTac(isExact ? tonnes : snapped(Math.round(tonnes / step)));
          }}
          onKeyDown={(event) => {
            const steps = KEY_STEPS[event.key];
            if (!steps || event.altKey || event.metaKey) return;
            event.preventDefault();
            const now = (tacOf(wanted.peek()?.plan ?? settings.plan) ?? asked) / step;
            setTac(snapped((steps > 0 ? Math.floor(now + 1e-6) : Math.ceil(now - 1e-6)) + steps));
          }}
        />
        <div class="track">
          <span class="fill" style={{ width: `${(100 * seen) / top}%` }} />
          {currentTac !== null && hasRoom(currentTac, over?.tonnes) && (
            <Mark
              side="above"
              tonnes={currentTac}
              top={top}
              text={m.currentTac(n.tonnes(currentTac))}
            />
          )}
          {recent && hasRoom(recentTonnes, under?.tonnes) && (
            <Mark
              side="below"
              tonnes={recentTonnes}
              top={top}
              text={m.catchIn(recent.year, n.tonnes(recentTonnes))}
            />
          )}
          {[over, under].map(
            (figure) =>
              figure && (
                <Mark
                  key={figure.name}
                  side={figure === over ? "above" : "below"}
                  tonnes={figure.tonnes}
                  top={top}
                  text={`${figure.name} ${n.tonnes(figure.tonnes)}`}
                />
              ),
          )}
          {!under && recentTonnes < 0.6 * top && <span class="end">{n.tonnes(top)}</span>}
          <span class="handle" style={{ left: `${(100 * seen) / top}%` }} />
        </div>
      </div>
    </div>
  );
}

// The TAC's slider, with the risks along its length.

import { computed } from "@preact/signals";
import { type MutableRef, useRef } from "preact/hooks";
import { useSize } from "../../charts/Chart.tsx";
import { Room, type Spot, textWidth } from "../../charts/text.ts";
import { words } from "../../language/current.ts";
import { officialName } from "../../language/official.ts";
import { referenceName, riskName } from "../../language/phrases.ts";
import { markedFigures } from "../../state/official.ts";
import { sliderStep, steppedFrom, stretchedTo, usualTop } from "../../state/range.ts";
import { setTac, steady, useResults, useSteady, wantedTac } from "../../state/store.ts";
import { riskRamp } from "../../state/summary.ts";

const KEY_STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};

interface Track {
  /** The TAC at its end. */
  top: number;
  /** In pixels. */
  width: number;
  em: number;
}

/** Places labels in one line along the track, each in its first wording that is clear of the rest. */
function lineAlong({ top, width, em }: Track) {
  const room = new Room({ left: -0.8 * em, right: width + 0.8 * em, top: -em, bottom: em }, em);
  return (tonnes: number, wordings: string[], anchors: Spot["anchor"][]) => {
    const x = (width * tonnes) / top;
    for (const text of wordings) {
      const length = textWidth(text, em, true);
      const shifts = { start: 0.4 * em, middle: length / 2, end: length - 0.4 * em };
      const spots = anchors.map((anchor = "middle") => ({ x: x - shifts[anchor], y: 0 }));
      const spot = room.claim(length, spots, 0.5 * em);
      if (spot) return { text, style: { left: spot.x, width: length } };
    }
    return undefined;
  };
}

/** Official figures and the reference catch, which a click chooses, and the track's ends. */
function Marks(track: Track) {
  const { m, n } = words();
  const { overview, reference } = useSteady();
  const official = markedFigures(overview);
  const marks = [
    ...official.map((figure) => ({ ...figure, name: officialName(figure) })),
    ...(reference ? [{ ...reference, name: referenceName(reference) }] : []),
  ].filter(({ tonnes }) => tonnes <= track.top);
  const place = lineAlong(track);
  const isCrowded = (tonnes: number, side: number) =>
    marks.some((other) => {
      const gap = (side * (other.tonnes - tonnes) * track.width) / track.top;
      return gap > 0 && gap < 8 * track.em;
    });
  const drawn = marks.map(({ name, tonnes }) => {
    const full = m.fact(name, n.tonnes(tonnes));
    const away = isCrowded(tonnes, -1) ? "start" : isCrowded(tonnes, 1) ? "end" : "middle";
    const label = place(tonnes, marks.length > 2 ? [name] : [full, name], [
      away,
      "middle",
      "end",
      "start",
    ]);
    return (
      label && (
        <span key={name}>
          <span class="mark-tick" style={{ left: `${(100 * tonnes) / track.top}%` }} />
          <button
            type="button"
            class="mark"
            aria-label={full}
            style={label.style}
            onClick={() => setTac(tonnes)}
          >
            {label.text}
          </button>
        </span>
      )
    );
  });
  const ends = [
    place(track.top, [n.tonnes(track.top)], ["end"]),
    place(0, [n.tonnes(0)], ["start"]),
  ];
  return (
    <>
      {drawn}
      {ends.map(
        (label, i) =>
          label && (
            <span key={i} class="mark end" style={label.style}>
              {label.text}
            </span>
          ),
      )}
    </>
  );
}

/** Each risk from no catch to the track's end, with the first of them in figures. */
function Ramp({ seen, ...track }: Track & { seen: number }) {
  const { m, n } = words();
  const { risks, overview } = useResults();
  const rows = riskRamp.value.value?.filter(({ tonnes }) => tonnes <= track.top * (1 + 1e-9));
  const [first, last] = [risks[0], rows?.at(-1)];
  if (!rows || !first || !last) return null;
  const highest = Math.max(0.5, ...rows.map(({ cells }) => cells[0]?.probability ?? 0));
  const outline = (i: number) =>
    rows.map(({ tonnes, cells }) => [
      tonnes / track.top,
      1 - (cells[i]?.probability ?? 0) / highest,
    ]);
  const [idle, most] = [
    n.chance(first.unfished.probability),
    n.chance(last.cells[0]?.probability ?? 0),
  ];
  const named = (chance: string) => `${chance} ${m.outlook.rampRisk(riskName(first, overview))}`;
  const place = lineAlong(track);
  const chosen = place(seen, [n.chance(first.chosen.probability)], ["middle", "start", "end"]);
  const start = place(0, [named(idle), idle], ["start"]);
  // Where the thumb leaves no room for the risk's name at the start, the end takes it.
  const end = place(last.tonnes, start?.text === named(idle) ? [most] : [named(most), most], [
    "end",
  ]);
  const labels = [chosen, start, end];
  return (
    <div class={`ramp result ${first.kind}`} aria-hidden="true">
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        {risks.map(({ kind }, i) => (
          <path key={kind} class={kind} d={`M0 1L${outline(i).join("L")}V1z`} />
        ))}
      </svg>
      {labels.map(
        (label, i) =>
          label && (
            <span key={i} class={i === 0 ? "now" : undefined} style={label.style}>
              {label.text}
            </span>
          ),
      )}
    </div>
  );
}

const usual = computed(() => (steady.value ? usualTop(steady.value) : 0));
/** It holds still unless a typed TAC lies beyond the usual end. */
const reach = computed(() => Math.max(wantedTac.value, usual.value));

/** The real slider, which is invisible. It alone is drawn again before the results have come. */
function Input({ top, dragging }: { top: number; dragging: MutableRef<number | undefined> }) {
  const { m, n } = words();
  const tac = wantedTac.value;
  const step = sliderStep(usual.value);
  const release = () => {
    dragging.current = undefined;
  };
  return (
    <input
      type="range"
      aria-label={m.tac}
      aria-valuetext={m.tonnesAYear(n.tonnes(tac))}
      min={0}
      max={top}
      step="any"
      value={tac}
      onPointerDown={() => {
        dragging.current = top;
      }}
      onPointerUp={release}
      onPointerCancel={release}
      onInput={({ currentTarget: { valueAsNumber: tonnes } }) => {
        // Firefox reports a drag's last position after the pointer is released.
        const isExact = dragging.current === undefined && Number.isInteger(tonnes);
        setTac(isExact ? tonnes : Math.min(steppedFrom(0, Math.round(tonnes / step), step), top));
      }}
      onKeyDown={(event) => {
        const steps = KEY_STEPS[event.key];
        if (!steps || event.altKey || event.metaKey) return;
        event.preventDefault();
        setTac(Math.min(steppedFrom(wantedTac.peek(), steps, step), top));
      }}
    />
  );
}

/** The real slider follows the hand. The handle that is seen follows the results. */
export function Slider({ seen }: { seen: number }) {
  const { isPointEstimate } = useSteady();
  const { box, size } = useSize(true);
  // A typed TAC may stretch the range, which must not shrink again under a dragging hand.
  const dragging = useRef<number | undefined>(undefined);
  const top = dragging.current ?? stretchedTo(Math.max(reach.value, seen), usual.value);
  const share = `${(100 * seen) / top}%`;
  return (
    <div class={isPointEstimate ? "slider plain-track" : "slider"}>
      <Input top={top} dragging={dragging} />
      <div class="track" ref={box}>
        {size && <Ramp {...size} top={top} seen={seen} />}
        <span class="fill" style={{ width: share }} />
        {size && <Marks {...size} top={top} />}
        <span class="handle" style={{ left: share }} />
      </div>
    </div>
  );
}

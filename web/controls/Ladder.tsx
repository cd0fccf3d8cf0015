import { useRef, useState } from "preact/hooks";
import { evenLadder } from "../../common/ladder.ts";
import { words } from "../language/current.ts";
import { MAX_ROWS, MAX_TONNES } from "../state/settings.ts";
import { NumberField } from "./NumberField.tsx";

/** Replaces a table's rows by even steps of catch. It is no form, since a dialog's form may hold it. */
export function Ladder({ top, onChange }: { top: number; onChange: (catches: number[]) => void }) {
  const { m } = words();
  const row = useRef<HTMLDivElement>(null);
  const [typed, setTyped] = useState<Partial<Record<"from" | "to" | "step", number>>>({});
  const [isRefused, setRefused] = useState(false);
  const ladder = { from: 0, to: top, step: Number((top / 10).toPrecision(12)), ...typed };
  const apply = () => {
    const queried = row.current?.querySelector<HTMLElement>("[aria-invalid=true]");
    if (queried) return queried.focus();
    const rows = evenLadder(ladder.from, ladder.to, ladder.step, MAX_ROWS);
    setRefused(!rows);
    if (rows) onChange(rows);
  };
  // A field that could not read its text has already cancelled the key.
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== "Enter" || event.defaultPrevented) return;
    if (event.target instanceof HTMLInputElement) apply();
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keys come from the fields within
    <div class="row" ref={row} onKeyDown={onKeyDown}>
      {(["from", "to", "step"] as const).map((key) => (
        <NumberField
          key={key}
          label={m.ladder[key]}
          value={ladder[key]}
          max={MAX_TONNES}
          unit="t"
          live
          onChange={(tonnes) => setTyped((before) => ({ ...before, [key]: tonnes }))}
        />
      ))}
      <button type="button" onClick={apply}>
        {m.ladder.apply}
      </button>
      <span class="problem" aria-live="polite">
        {isRefused && m.ladderInvalid(MAX_ROWS)}
      </span>
    </div>
  );
}

import { useEffect, useId, useRef, useState } from "preact/hooks";
import { readNumber, splitUnit } from "../../common/typed-numbers.ts";
import { language, words } from "../language/current.ts";

interface Props {
  label: string;
  hideLabel?: boolean;
  value: number | undefined;
  onChange: (value: number) => void;
  /** Makes the field optional. */
  onClear?: () => void;
  min?: number;
  max: number;
  unit?: string;
  /** The value is a share, shown and typed as a percentage. */
  percent?: boolean;
  whole?: boolean;
  /** Applies each keystroke that gives a usable number, not only Enter or leaving the field. */
  live?: boolean;
  placeholder?: string;
}

/** A number in the user's own notation. What cannot be read for certain is queried, not applied. */
export function NumberField(props: Props) {
  const { label, value, onChange, onClear, min = 0, max, percent } = props;
  const { m, n } = words();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<{ text: string; finished: boolean; over?: number }>();
  useEffect(() => {
    const forget = () => setDraft(undefined); // Back replaces whatever was being typed
    addEventListener("popstate", forget);
    return () => removeEventListener("popstate", forget);
  }, []);
  const scale = percent ? 100 : 1;
  const shown = (number: number) => n.exact(number * scale);
  const unscaled = (typed: number) => Number((typed / scale).toPrecision(14));

  const judge = (text: string): { value?: number; choices?: number[]; problem?: string } => {
    const reading = readNumber(splitUnit(text).number, language.value);
    if (reading.kind === "invalid") return { problem: m.notANumber };
    const readings = (reading.kind === "number" ? [reading.value] : reading.values).map(unscaled);
    const inRange = readings.filter((number) => number >= min && number <= max);
    const usable = inRange.filter((number) => !props.whole || Number.isInteger(number));
    if (usable.length === 1) return { value: usable[0] };
    if (usable.length === 2) return { choices: usable };
    return { problem: inRange.length > 0 ? m.notWhole : m.outOfRange(shown(min), shown(max)) };
  };
  const apply = (number: number) => {
    setDraft(undefined);
    if (number !== value) onChange(number);
  };
  // A query lapses once the value has been set some other way.
  const text = draft && !(draft.finished && draft.over !== value) ? draft.text : undefined;
  const finish = () => {
    if (text === undefined) return true;
    const typed = judge(text).value;
    if (typed !== undefined) apply(typed);
    else if (onClear && text.trim() === "") {
      setDraft(undefined);
      onClear();
    } else {
      setDraft({ text, finished: true, over: value });
      return false;
    }
    return true;
  };

  const { choices, problem } = judge(text ?? "");
  const isQueried = text !== undefined && draft?.finished === true;
  const unit = props.unit ?? (percent ? "%" : undefined);
  return (
    <div class="field">
      <label for={id} class={props.hideLabel ? "visually-hidden" : undefined}>
        {label}
      </label>
      <span class="with-unit">
        <input
          id={id}
          ref={input}
          type="text"
          inputMode="decimal"
          autocomplete="off"
          placeholder={props.placeholder}
          value={text ?? (value === undefined ? "" : shown(value))}
          aria-invalid={isQueried}
          aria-describedby={`${id}-unit ${id}-query`}
          onInput={({ currentTarget }) => {
            setDraft({ text: currentTarget.value, finished: false });
            const typed = judge(currentTarget.value).value;
            if (props.live && typed !== undefined) onChange(typed);
          }}
          onBlur={finish}
          onKeyDown={(event) => event.key === "Enter" && !finish() && event.preventDefault()}
        />
        <span id={`${id}-unit`}>{unit}</span>
      </span>
      <div class="query" id={`${id}-query`} aria-live="polite">
        {isQueried && (problem ?? m.whichNumber)}
        {isQueried &&
          choices?.map((choice) => (
            <button
              key={choice}
              type="button"
              onClick={() => {
                apply(choice);
                input.current?.focus();
              }}
            >
              {shown(choice)}
            </button>
          ))}
      </div>
    </div>
  );
}

import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { words } from "../language/current.ts";

interface ChoiceProps<Value> {
  label: string;
  /** Shown in place of the label's text. */
  caption?: ComponentChildren;
  hideLabel?: boolean;
  value: Value | undefined;
  options: [Value, string][];
  onChange: (value: Value) => void;
}

export function optionsOf<Key extends string>(labels: Record<Key, string>): [Key, string][] {
  return Object.entries(labels) as [Key, string][];
}

export function yearOptions(years: number[]): [number, string][] {
  return years.map((year) => [year, String(year)]);
}

export function yearsBetween(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

export function Select<Value extends string | number>(props: ChoiceProps<Value>) {
  const id = useId();
  const { options, onChange } = props;
  return (
    <div class="field">
      <label for={id} class={props.hideLabel ? "visually-hidden" : undefined}>
        {props.caption ?? props.label}
      </label>
      <select
        id={id}
        value={props.value}
        onChange={({ currentTarget }) => {
          const chosen = options[currentTarget.selectedIndex];
          if (chosen) onChange(chosen[0]);
        }}
      >
        {options.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}

/** Radio buttons, drawn as one row of joined buttons. */
export function Segments<Value extends string | number>(props: ChoiceProps<Value>) {
  const name = useId();
  return (
    <fieldset class="segments">
      <legend class={props.hideLabel ? "visually-hidden" : undefined}>
        {props.caption ?? props.label}
      </legend>
      <div>
        {props.options.map(([value, label]) => (
          <label key={value}>
            <input
              type="radio"
              name={name}
              required
              checked={value === props.value}
              onChange={() => props.onChange(value)}
            />
            <span>{label}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Tick(props: {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ComponentChildren;
}) {
  return (
    <label class="tick">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={({ currentTarget }) => props.onChange(currentTarget.checked)}
      />
      <span>{props.children}</span>
    </label>
  );
}

/** The button is about to vanish, so it hands the keyboard's focus to the section around it. */
export function RemoveButton({ name, onRemove }: { name: string; onRemove: () => void }) {
  return (
    <button
      type="button"
      class="remove"
      aria-label={words().m.remove(name)}
      onClick={({ currentTarget }) => {
        currentTarget.closest<HTMLElement>("[tabindex='-1']")?.focus({ preventScroll: true });
        onRemove();
      }}
    >
      ×
    </button>
  );
}

/** Items that can each be removed, down to `fewest`. */
export function Chips<Item>(props: {
  items: Item[];
  fewest: number;
  text: (item: Item) => string;
  onChange: (items: Item[]) => void;
}) {
  const { items } = props;
  return (
    <ul class="chips" tabIndex={-1}>
      {items.map((item, i) => (
        <li key={String(item)}>
          {props.text(item)}
          {items.length > props.fewest && (
            <RemoveButton
              name={props.text(item)}
              onRemove={() => props.onChange(items.filter((_, other) => other !== i))}
            />
          )}
        </li>
      ))}
    </ul>
  );
}

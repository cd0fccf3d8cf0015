import type { ComponentChildren } from "preact";
import { Icon } from "./Icon.tsx";

interface Props<Value> {
  label: string;
  value: Value;
  options: [Value, string][];
  onChange: (value: Value) => void;
  /** What is seen in place of the chosen option's text. */
  children: ComponentChildren;
  class?: string;
}

/** Text that can be changed where it stands: the browser's own list lies over it, unseen. */
export function Picker<Value extends string | number>(props: Props<Value>) {
  const { options, onChange } = props;
  return (
    <div class={`picker ${props.class ?? ""}`}>
      {props.children}
      <Icon name="down" />
      <select
        aria-label={props.label}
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

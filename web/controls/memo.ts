// Keeping what is drawn, for parts that are worked out afresh with every move of the slider.

import { type Attributes, Component, type FunctionComponent, h } from "preact";
import { useRef } from "preact/hooks";

const isPlain = (value: unknown): value is Record<string, unknown> => value?.constructor === Object;

/** Arrays and plain objects are compared by what they hold, and all else by identity. */
export function isAlike(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => isAlike(item, b[i]));
  if (!isPlain(a) || !isPlain(b)) return false;
  for (const key in a) if (!isAlike(a[key], b[key])) return false;
  for (const key in b) if (b[key] !== undefined && a[key] === undefined) return false;
  return true;
}

/** The same object as the last time, for as long as `likeness` stays alike. */
export function useKept<Value>(value: Value, likeness: unknown = value): Value {
  const kept = useRef({ value, likeness });
  if (!isAlike(kept.current.likeness, likeness)) kept.current = { value, likeness };
  return kept.current.value;
}

/** Drawn again only when its props are no longer alike, or a signal that it reads has changed. */
export function memo<Props extends object>(Part: FunctionComponent<Props>) {
  return class extends Component<Props> {
    override shouldComponentUpdate(next: Props) {
      return !isAlike(this.props, next);
    }
    render() {
      return h(Part, this.props as Attributes & Props);
    }
  };
}

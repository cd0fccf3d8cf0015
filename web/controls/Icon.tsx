/** Strokes on a 16-unit square. */
const PATHS = {
  down: "M4.5 6.5 8 10l3.5-3.5",
  more: "M3 8h.01M8 8h.01M13 8h.01",
  menu: "M2 4h12M2 8h12M2 12h12",
  plus: "M3.5 8h9M8 3.5v9",
  minus: "M3.5 8h9",
  info: "M8 1.5a6.5 6.5 0 1 0 .01 0M8 7.5V11M8 5v.01",
  pin: "M5 2h6M6 2v4.5L3.5 10h9L10 6.5V2M8 10v4.5",
  edit: "m3 13 .7-3L11 2.7 13.3 5 6 12.3z",
  solve: "M7 2.5a4.5 4.5 0 1 0 .01 0M10.5 10.5 14 14",
  plan: "M1.5 12.5h4l4-9h5",
  whatIf: "M1.5 8h4c3 0 2-4.5 5-4.5H14M5.5 8c3 0 2 4.5 5 4.5H14",
};

export type IconName = keyof typeof PATHS;

/** Decoration: whatever holds it also has a name in words. */
export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} stroke-width={name === "more" ? 2.8 : 1.6} />
    </svg>
  );
}

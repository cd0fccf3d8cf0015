import { NumberField } from "../controls/NumberField.tsx";
import { words } from "../language/current.ts";

type Points = Partial<Record<string, number>>;

const ROWS = [
  { names: ["Blim", "Bpa", "Btrigger"], unit: "t", max: 1e9 },
  { names: ["Fmsy", "Fpa", "Flim"], unit: undefined, max: 5 },
];

/** The reference points of ICES's framework. Each may be left empty. */
export function IcesPoints(props: { value?: Points; onChange: (points: Points) => void }) {
  const { value = {}, onChange } = props;
  return (
    <>
      <p class="note">{words().m.ices.pointsNote}</p>
      {ROWS.map(({ names, unit, max }) => (
        <div class="row" key={names[0]}>
          {names.map((name) => (
            <NumberField
              key={name}
              label={name}
              value={value[name]}
              unit={unit}
              max={max}
              onChange={(typed) => onChange({ ...value, [name]: typed })}
              onClear={() => onChange({ ...value, [name]: undefined })}
            />
          ))}
        </div>
      ))}
    </>
  );
}

import type { Distribution, Estimate } from "../../../wasm/types.ts";
import { optionsOf } from "../../controls/Choices.tsx";
import { PlainTable } from "../../controls/Tables.tsx";
import { Term } from "../../controls/Term.tsx";
import { words } from "../../language/current.ts";
import type { Messages } from "../../language/en.ts";
import type { TermId } from "../../language/glossary.ts";

const TERMS: Record<keyof Messages["pointNames"], TermId> = {
  B0: "unfished",
  limit: "limit",
  upper: "upper",
  MSY: "MSY",
  Bmsy: "Bmsy",
  Fmsy: "Fmsy",
  umsy: "u",
  "F40%": "spr",
  "F0.1": "F01",
  h: "steepness",
};

export function ReferencePoints(props: {
  points: Estimate[];
  lines: Record<"limit" | "upper", Distribution>;
}) {
  const { m, n } = words();
  const found = new Map<string, Distribution>([
    ...Object.entries(props.lines),
    ...props.points.map((point): [string, Distribution] => [point.quantity, point]),
  ]);
  const names = optionsOf(m.pointNames);
  const rows = names.flatMap(([key, name]) => {
    const point = found.get(key);
    if (!point) return [];
    return [
      [
        <Term key={key} id={TERMS[key]}>
          {name}
        </Term>,
        n.short(point.q50),
        `${n.short(point.q025)} – ${n.short(point.q975)}`,
      ],
    ];
  });
  return (
    <section class="card">
      <h2>{m.referencePoints}</h2>
      <PlainTable
        label={m.referencePoints}
        rows={[
          [
            m.quantity,
            <Term key="range" id="range">
              {m.median}
            </Term>,
            m.range95,
          ],
          ...rows,
        ]}
      />
      {names.map(([key, name]) => {
        const share = found.get(`${key}_on_bound`)?.mean ?? 0;
        return (
          share > 0 && (
            <p key={key} class="note">
              {m.onBound(name, n.chance(share))}
            </p>
          )
        );
      })}
    </section>
  );
}

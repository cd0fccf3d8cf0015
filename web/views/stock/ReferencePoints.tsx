import { hasNoUncertainty, isApproximate, msyNote, pointsNote } from "../../../common/basis.ts";
import type { Description, Distribution, Estimate, Overview } from "../../../wasm/types.ts";
import { PlainTable } from "../../controls/Tables.tsx";
import { Term } from "../../controls/Term.tsx";
import { translated, words } from "../../language/current.ts";
import type { TermId } from "../../language/glossary.ts";

type Listed = [quantity: string, name: string, term: TermId];

/** In order. Those that the stock does not have are passed over. */
function listed(points: Estimate[], { limit, upper }: Overview): Listed[] {
  const { m, n } = words();
  const { pointNames: names, taggedF } = m;
  const { ownPoints, B100 } = m.management;
  const usesB100 = [limit, upper].some((line) => line?.threshold.reference === "spr");
  const rates = points.flatMap(({ quantity }): Listed[] => {
    const percent = /^F([\d.]+)%$/.exec(quantity)?.[1];
    return percent ? [[quantity, taggedF(`F${n.exactPercent(Number(percent) / 100)}`), "spr"]] : [];
  });
  return [
    ["B0", names.B0, "unfished"],
    ...(usesB100 ? [["B100%", B100, "B35"] as Listed] : []),
    ["limit", names.limit, "limit"],
    ["upper", names.upper, "upper"],
    ["MSY", names.MSY, "MSY"],
    ["Bmsy", names.Bmsy, "Bmsy"],
    ["Fmsy", taggedF(names.Fmsy), "Fmsy"],
    ["umsy", taggedF(names.umsy), "u"],
    ...rates,
    ["F0.1", taggedF(names["F0.1"]), "F01"],
    ["Leeway_MSY", ownPoints.Leeway_MSY, "MSY"],
    ["Leeway_Bmsy", ownPoints.Leeway_Bmsy, "Bmsy"],
    ["Leeway_Fmsy", taggedF(ownPoints.Leeway_Fmsy), "Fmsy"],
    ["h", names.h, "steepness"],
  ];
}

export function ReferencePoints(props: {
  points: Estimate[];
  overview: Overview;
  about: Description;
}) {
  const { m, n } = words();
  const { points, overview, about } = props;
  const found = new Map<string, Distribution | undefined>([
    ["limit", overview.limit?.tonnes],
    ["upper", overview.upper?.tonnes],
    ...points.map((point): [string, Distribution] => [point.quantity, point]),
  ]);
  const names = listed(points, overview);
  const rows = names.flatMap(([key, name, term]) => {
    const point = found.get(key);
    if (!point) return [];
    return [
      [
        <Term key={key} id={term}>
          {name}
        </Term>,
        n.short(point.q50),
        isApproximate([about]) && point.q975 - point.q025 <= 1e-6 * point.q50
          ? m.management.heldFixed
          : `${n.short(point.q025)} – ${n.short(point.q975)}`,
      ],
    ];
  });
  const header = [
    m.quantity,
    <Term key="range" id="range">
      {m.median}
    </Term>,
    m.range95,
  ];
  const columns = hasNoUncertainty([about]) ? 2 : 3;
  const notes = [msyNote(points, about.policy), pointsNote(overview.policy)];
  return (
    <section class="card">
      <h2>{m.referencePoints}</h2>
      <PlainTable
        label={m.referencePoints}
        rows={[header, ...rows].map((row) => row.slice(0, columns))}
      />
      <p class="note">{notes.flatMap((note) => (note ? translated(note) : [])).join(" ")}</p>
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

import {
  hasNoUncertainty,
  hasWideFmsy,
  isApproximate,
  msyNotes,
  pointsNote,
} from "../../../common/basis.ts";
import type {
  Description,
  Distribution,
  Estimate,
  Overview,
  ReferenceLine,
} from "../../../wasm/types.ts";
import { PlainTable } from "../../controls/Tables.tsx";
import { Term } from "../../controls/Term.tsx";
import { translated, words } from "../../language/current.ts";
import type { TermId } from "../../language/glossary.ts";

type Listed = [quantity: string, name: string, term?: TermId];

/** A line that is simply one of the other points has that point's row alone. */
function lineRows({ limit, upper, zones, policy }: Overview): Listed[] {
  const { m } = words();
  const row = (key: "limit" | "upper", line: ReferenceLine | null): Listed[] => {
    if (!line || (key === "upper" && policy.upper === policy.limit)) return [];
    const { reference, multiple } = line.threshold;
    if (multiple === 1 && (reference === "named" || reference === "msy")) return [];
    const isBare = reference === "absolute" && zones === "lines";
    const bareName = m.stock.lineNames[policy.upper === policy.limit ? "only" : key];
    return [[key, isBare ? bareName : m.pointNames[key], key]];
  };
  return [...row("limit", limit), ...row("upper", upper)];
}

/** In order. Those that the stock does not have are passed over. */
function listed(points: Estimate[], overview: Overview): Listed[] {
  const { m, n } = words();
  const { pointNames: names, taggedF } = m;
  const { ownPoints, B100 } = m.management;
  const usesB100 = [overview.limit, overview.upper].some(
    (line) => line?.threshold.reference === "spr",
  );
  const rates = points.flatMap(({ quantity }): Listed[] => {
    const percent = /^F([\d.]+)%$/.exec(quantity)?.[1];
    return percent ? [[quantity, taggedF(`F${n.exactPercent(Number(percent) / 100)}`), "spr"]] : [];
  });
  const stated = (letter: "B" | "F") =>
    Object.keys(overview.policy.points)
      .filter((name) => name.startsWith(letter) && !/(msy|sq)$/.test(name))
      .map(
        (name): Listed => [name, letter === "B" ? `${name} (t)` : taggedF(name.replace("_", " "))],
      );
  return [
    ["B0", names.B0, "unfished"],
    ...(usesB100 ? [["B100%", B100, "B35"] as Listed] : []),
    ...lineRows(overview),
    ...stated("B"),
    ["Bmsy", names.Bmsy, "Bmsy"],
    ["MSY", names.MSY, "MSY"],
    ["Fmsy", taggedF(names.Fmsy), "Fmsy"],
    ["umsy", taggedF(names.umsy), "u"],
    ...stated("F"),
    ["Fsq", taggedF(m.stock.statusQuo)],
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
  const isLevel = ({ q025, q50, q975 }: Distribution) => q975 - q025 <= 1e-6 * q50;
  const isStated = (key: string, point: Distribution) =>
    key in overview.policy.points || ((key === "limit" || key === "upper") && isLevel(point));
  // A rate past the cap on fishing is never reached, and its size means nothing.
  const upTo = (key: string, value: number) =>
    /(^|_)F/.test(key) && value > about.max_F && hasWideFmsy(points, about)
      ? m.stock.over(n.exact(about.max_F))
      : n.short(value);
  const rangeOf = (key: string, point: Distribution) => {
    if (isStated(key, point) && !(isApproximate([about]) && about.recruitment !== "none"))
      return m.stock.stated;
    if (isLevel(point)) return m.management.heldFixed;
    return `${n.short(point.q025)} – ${upTo(key, point.q975)}`;
  };
  const names = listed(points, overview);
  const rows = names.flatMap(([key, name, term]) => {
    const point = found.get(key);
    if (!point) return [];
    const label = term ? (
      <Term key={key} id={term}>
        {name}
      </Term>
    ) : (
      name
    );
    const value = key in overview.policy.points && key.startsWith("B") ? n.figure : n.short;
    return [[label, value(point.q50), rangeOf(key, point)]];
  });
  const header = [
    m.quantity,
    <Term key="range" id="range">
      {m.median}
    </Term>,
    m.range95,
  ];
  const columns = hasNoUncertainty([about]) ? 2 : 3;
  const onBound = names.flatMap(([key, name]) => {
    const share = found.get(`${key}_on_bound`)?.mean ?? 0;
    return share > 0 ? m.onBound(name, n.chance(share)) : [];
  });
  const notes = [pointsNote(overview.policy), ...msyNotes(points, about)];
  return (
    <section class="card points">
      <h2>{m.referencePoints}</h2>
      <PlainTable
        label={m.referencePoints}
        rows={[header, ...rows].map((row) => row.slice(0, columns))}
      />
      {[...notes.map((note) => translated(note)), ...onBound].map((note) => (
        <p key={note} class="note">
          {note}
        </p>
      ))}
    </section>
  );
}

import { scaleLinear } from "d3-scale";
import type { FanYear } from "../../wasm/types.ts";
import { INK, SLATE } from "./palette.ts";

const [WIDTH, HEIGHT] = [112, 26];

/** The history's middle estimates, from zero. The words beside it say what it shows. */
export function Sparkline({ years }: { years: FanYear[] }) {
  const [first, last] = [years[0], years.at(-1)];
  if (!first || !last) return null;
  const x = scaleLinear([first.year, last.year], [0, WIDTH - 3]);
  const y = scaleLinear([0, Math.max(...years.map(({ tonnes }) => tonnes.q50))], [HEIGHT, 3]);
  const points = years.map(({ year, tonnes }) =>
    [x(year), y(tonnes.q50)].map((at) => at.toFixed(1)),
  );
  const line = `M${points.join("L")}`;
  return (
    <div class="sparkline" aria-hidden="true">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
        <path d={`${line}V${HEIGHT}H0z`} fill="#e1e7eb" />
        <path d={line} fill="none" stroke={SLATE} />
        <circle cx={x(last.year)} cy={y(last.tonnes.q50)} r={2.5} fill={INK} />
      </svg>
      <span>{first.year}</span>
      <span>{last.year}</span>
    </div>
  );
}

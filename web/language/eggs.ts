import type { Messages } from "./en.ts";
import type { NumberFormats } from "./numbers.ts";

/** For an assessment that counts eggs in a unit of its own, so that no B is called tonnes. */
export function withEggs(m: Messages, n: NumberFormats): { m: Messages; n: NumberFormats } {
  const inEggs = (name: string) => name.replace("(t)", `(${m.eggs.toLowerCase()})`);
  const { ownPoints, B100 } = m.management;
  const { only, limit, upper } = m.stock.lineNames;
  const pointNames = { ...m.pointNames };
  for (const key of ["B0", "limit", "upper", "Bmsy"] as const) {
    pointNames[key] = inEggs(pointNames[key]);
  }
  const references = { ...m.metricForm.references, tonnes: m.eggs.toLowerCase() };
  return {
    m: {
      ...m,
      pointNames,
      management: {
        ...m.management,
        B100: inEggs(B100),
        ownPoints: { ...ownPoints, Leeway_Bmsy: inEggs(ownPoints.Leeway_Bmsy) },
      },
      stock: {
        ...m.stock,
        lineNames: { only: inEggs(only), limit: inEggs(limit), upper: inEggs(upper) },
      },
      scales: { ...m.scales, tonnes: m.eggs },
      metricForm: { ...m.metricForm, references },
    },
    n: { ...n, biomass: n.exact, aboutBiomass: n.short },
  };
}

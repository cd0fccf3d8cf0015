// Official figures, such as an ABC and an OFL, against a plan.

import type { NamedCatch } from "../../wasm/management-types.ts";
import type { Overview, Plan } from "../../wasm/types.ts";
import { officialIn } from "../state/official.ts";
import { words } from "./current.ts";

/** A star leads to the note that Leeway has computed the figure. */
export const officialName = ({ name, isComputed }: NamedCatch): string =>
  isComputed ? `${name}*` : name;

/**
 * The highest figure that the plan's catch passes, in the first year that it does. Only two years
 * count, since later figures rest on catches that the plan replaces.
 */
export function officialNotice(plan: Plan, overview: Overview) {
  const { m, n } = words();
  if (!("catch" in plan)) return undefined;
  const passed = [0, 1].flatMap((t) =>
    officialIn(overview.planYear + t, overview).flatMap((figure, rank) =>
      (plan.catch[t] ?? plan.catch[0] ?? 0) > figure.tonnes ? { ...figure, rank } : [],
    ),
  );
  const [worst] = passed.sort((a, b) => a.rank - b.rank);
  if (!worst) return undefined;
  const { above, consequences } = m.management;
  const { name, year, tonnes, rank } = worst;
  const consequence = Object.hasOwn(consequences, name) ? consequences[name] : "";
  return { isHighest: rank === 0, text: `${above(name, year, n.tonnes(tonnes))}${consequence}.` };
}

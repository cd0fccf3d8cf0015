import { query } from "../../state/queries.ts";
import { basisOf, fanEnd } from "../../state/results.ts";

/** For a stock with no history, whose view then shows the years ahead under the plan. */
export const projectedFacts = query(
  ({ settings, opened, overview }) =>
    settings.view === "stock" &&
    overview.recruitYears.length === 0 && {
      ...basisOf(settings, opened),
      plan: settings.plan,
      to: fanEnd(settings.year, overview),
    },
  (calculator, request) => calculator.ask("project", request),
);

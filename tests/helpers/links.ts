import { decodeLink } from "../../web/state/link.ts";
import { calculate } from "../../web/state/results.ts";
import { defaultSettings } from "../../web/state/settings.ts";

/** The figures that the page works out for a link to this open stock, by the page's own code. */
export async function figuresOfLink(stock, hash) {
  const calculator = { ask: async (question, request) => stock.ask(question, request) };
  const contents = stock.ask("describe", {});
  const defaults = defaultSettings(contents, stock.ask("overview", {}));
  const opened = { contents, defaults, live: calculator, background: calculator };
  const { settings, columns, outlook, biomassRow } = await calculate(opened, {
    ...defaults,
    ...decodeLink(hash).settings,
  });
  return {
    fingerprint: contents.fingerprint,
    plan: settings.plan,
    catches: settings.catches,
    columns: columns.map(({ metric, year }) => `${metric} ${year}`),
    chances: outlook.row.map(({ probability }) => probability),
    medians: outlook.fan.map(({ tonnes }) => tonnes.q50),
    critical: outlook.fan.map(({ critical }) => critical),
    healthy: outlook.fan.map(({ healthy }) => healthy),
    meanCatch: outlook.meanCatch,
    changes: biomassRow.map(({ change }) => change.q50),
  };
}

import { decodeLink } from "../../web/state/link.ts";
import { calculate, firstSettings, settingsOfLink } from "../../web/state/results.ts";

/** The figures that the page works out for a link to this open stock, by the page's own code. */
export async function figuresOfLink(stock, hash) {
  const calculator = { ask: async (question, request) => stock.ask(question, request) };
  const contents = stock.ask("describe", {});
  const first = await firstSettings(contents, calculator);
  const opened = { contents, ...first, live: calculator, background: calculator };
  const linked = settingsOfLink(opened, decodeLink(hash).settings);
  const { settings, columns, outlook, biomassRow } = await calculate(opened, linked);
  return {
    fingerprint: contents.fingerprint,
    plan: settings.plan,
    settled: settings.settled,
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

import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeLink, encodeLink } from "../../web/state/link.ts";
import { defaultSettings } from "../../web/state/settings.ts";
import { importedFile, loadEngine, readFile } from "../helpers/engine.ts";

const stock = (await loadEngine()).open([readFile(importedFile)], "");
const defaults = defaultSettings(stock.ask("describe", {}), stock.ask("overview", {}));

const amount = fc.double({ min: 0, max: 1e15, noNaN: true });
const plan = fc.oneof(
  fc.record({ catch: fc.array(amount, { minLength: 1, maxLength: 3 }) }),
  fc.record({ F: fc.tuple(amount) }),
  fc.record({
    rule: fc.record({ shape: fc.constant("40-10"), rate: fc.constant("F40%"), floor: amount }),
  }),
);
const assumptions = fc.record(
  { shareCaught: amount, fleetShares: fc.tuple(amount, amount) },
  { requiredKeys: [] },
);
const pin = fc.record({
  name: fc.string({ unit: "binary", maxLength: 20 }),
  plan,
  assumptions,
  weights: fc.tuple(amount),
});
const settings = fc
  .record(
    {
      plan,
      assumptions,
      year: fc.integer({ min: 2022, max: 2122 }),
      scale: fc.constant("tonnes"),
      futures: fc.boolean(),
      catches: fc.array(amount),
      metrics: fc.constant(["any(B<0.3B0)", "F>F40%"]),
      pins: fc.array(pin, { maxLength: 5 }),
    },
    { requiredKeys: [] },
  )
  .map((changes) => ({ ...defaults, ...changes }));
const hashOf = (chosen) =>
  encodeLink(
    { stock: "a", data: 0xfffffffe, language: "fr", presenting: true, settings: chosen },
    defaults,
  );

test("any settings survive a link exactly", () => {
  const property = fc.property(settings, (chosen) => {
    const link = decodeLink(new URL(`https://example.org/#${hashOf(chosen)}`).hash);
    expect(link).toMatchObject({ stock: "a", data: 0xfffffffe, language: "fr", presenting: true });
    expect({ ...defaults, ...link.settings }).toEqual(chosen);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a link that is cut short anywhere is known to be damaged", () => {
  const hash = hashOf({ ...defaults, plan: { catch: [4000] }, catches: [1000, 2000] });
  for (let length = 1; length < hash.length; length++)
    expect(decodeLink(hash.slice(0, length))).toBeUndefined();
});

test.each([
  "tac=-1",
  "tac=4e",
  "tac=1&tac=2",
  "year=20.5",
  "view=x",
  "colour=red",
  "v=2&end",
  "lang=de",
  "pins=[{}]",
  "__proto__=1",
  "%",
])("%j is damaged", (hash) => {
  expect(decodeLink(hash)).toBeUndefined();
});

test("released links keep their meaning", () => {
  expect(decodeLink("#tac=4000&year=2027").settings).toEqual({
    plan: { catch: [4000] },
    year: 2027,
  });
  const link =
    '#v=1&stock=cod&data=1f&lang=en&plan={"rule":{"shape":"ramp","lower":"0.2B0","upper":"0.4B0","rate":"Fmsy","floor":1,"ceiling":2,"maxChange":0.1}}' +
    '&assumptions={"resample":{"from":2001,"to":2002},"recruitmentScale":0.5,"shareCaught":0.9,"fleetShares":[1,3]}' +
    "&weights=1,2&year=2030&scale=tonnes&futures=true&overlay=true&view=compare&panel=solve&layout=years&catches=0,5" +
    '&metrics=["B<1","u>umsy"]&metric=1&years=2026,2027&limits=[{"metric":"B<1","year":2028,"probability":0.05}]' +
    '&pins=[{"name":"A","plan":{"F":[0.1]},"assumptions":{},"weights":[1,0]}]&end';
  expect(decodeLink(link)).toMatchObject({
    stock: "cod",
    data: 31,
    settings: {
      plan: { rule: { shape: "ramp", maxChange: 0.1 } },
      assumptions: { resample: { from: 2001, to: 2002 }, fleetShares: [1, 3] },
      weights: [1, 2],
      catches: [0, 5],
      metric: 1,
      limits: [{ probability: 0.05 }],
      pins: [{ plan: { F: [0.1] } }],
    },
  });
});

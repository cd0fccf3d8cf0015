// What a site sends first must give the whole file's answers, or none.

import { expect, test } from "vitest";
import { forLean } from "../../web/engine/requests.ts";
import { fixture, loadEngine, readFile, shippedFile } from "../helpers/engine.ts";
import { OUTPUTS } from "../helpers/every-format.ts";
import { questionsFor } from "../helpers/requests.ts";

const engine = await loadEngine();
const leanOf = (stock, keepsRecruits = false) => ({
  path: "lean.zip",
  bytes: engine.lean(stock, keepsRecruits),
});

function outcomeOf(stock, question, request) {
  try {
    return stock.ask(question, request);
  } catch (error) {
    return error.name === "Withheld" ? error.name : error.message;
  }
}

test.each(Object.keys(OUTPUTS))("a lean copy of %s answers as the whole does", (name) => {
  const [files, options] = OUTPUTS[name];
  const whole = engine.open(
    [{ path: "a.leeway", bytes: engine.open(files, "", options).save(0, 0) }],
    "",
  );
  const lean = engine.openLean(leanOf(whole, true));
  const questions = Object.entries(questionsFor(whole.ask("describe", {}).runs[0].year));
  for (const [question, request] of questions.filter(
    (one) => one[0] !== "solve" && forLean(...one, 1),
  ))
    expect(outcomeOf(lean, question, request), question).toEqual(
      outcomeOf(whole, question, request),
    );
});

test("whatever rests on the years that it lacks is withheld", () => {
  const whole = engine.open([readFile(fixture("version-2.leeway"))], "");
  const [file, { year }] = [leanOf(whole), whole.ask("describe", {}).runs[0]];
  const table = (metric) => ({ plans: [{ catch: [1] }], columns: [{ metric, year: year + 1 }] });
  for (const request of [
    table(`B<B${year - 8}`),
    table(`F>F${year - 8}`),
    table("B<B40%"),
    { ...table("B<1"), assumptions: { resample: { from: year - 8, to: year - 1 } } },
  ]) {
    expect(whole.ask("table", request)).toHaveLength(1);
    expect(outcomeOf(engine.openLean(file), "table", request)).toBe("Withheld");
  }
});

test("the perch's is under a sixth of its file", () => {
  const file = readFile(shippedFile("pop-5abc-2017"));
  expect(leanOf(engine.open([file], "")).bytes.length).toBeLessThan(file.bytes.length / 6);
});

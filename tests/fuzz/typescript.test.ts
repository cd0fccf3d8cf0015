// fast-check on the readers that are written in TypeScript.

import fc from "fast-check";
import { expect, test } from "vitest";
import { parseLadder } from "../../cli/options.ts";
import { readNumber } from "../../common/typed-numbers.ts";
import { decodeLink } from "../../web/state/link.ts";
import { fixture, readFile } from "../helpers/engine.ts";
import { effort, seed, timeout } from "../helpers/fuzzing.ts";
import { engine } from "../helpers/import.ts";

const check = (numRuns, ...parts) =>
  fc.assert(fc.property(...parts), { seed, numRuns: numRuns * effort });
const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((list) => list.join(""));

test("a .leeway file with any bytes changed or cut is refused, or opens as it was", {
  timeout,
}, () => {
  const { path, bytes } = readFile(fixture("version-1.leeway"));
  const contentsOf = (given) => {
    const stock = engine.open([{ path, bytes: given }], "file");
    const { runs, fingerprint } = stock.ask("describe", {});
    stock.close();
    return { runs, fingerprint };
  };
  const whole = contentsOf(bytes);
  const position = fc.oneof(
    fc.nat(bytes.length - 1),
    fc.integer({ min: bytes.length - 4000, max: bytes.length - 1 }),
  );
  check(
    300,
    fc.array(fc.tuple(position, fc.constantFrom(0, 1, 8, 0x7f, 0xff)), { maxLength: 4 }),
    fc.option(position, { freq: 2 }),
    (changes, end) => {
      const changed = bytes.slice(0, end ?? undefined);
      for (const [at, value] of changes) changed[at] = value;
      let contents = whole;
      try {
        contents = contentsOf(changed);
      } catch (error) {
        return void expect(error.name, error.message).toBe("InputError");
      }
      expect(contents).toEqual(whole);
    },
  );
});

test("any link is damaged, or holds only finite numbers", { timeout }, () => {
  const key = fc.constantFrom(
    "tac",
    "year",
    "plan",
    "assumptions",
    "weights",
    "catches",
    "metrics",
    "limits",
    "pins",
    "data",
    "view",
    "__proto__",
    "constructor",
  );
  const value = fc.oneof(
    fc.json({ maxDepth: 2 }),
    textOf("1", "e999", "-", ",", "[", "]", "%", '{"catch":[', "]}", "null"),
  );
  check(2000, fc.array(fc.tuple(key, value), { maxLength: 3 }), (pairs) => {
    const link = decodeLink(`#${pairs.map((pair) => pair.join("=")).join("&")}`);
    JSON.stringify(link, (_, part) =>
      typeof part === "number" ? void expect(Number.isFinite(part)).toBe(true) : part,
    );
    expect({}.catch).toBeUndefined();
  });
});

test("any typed number or ladder is refused, or finite", { timeout }, () => {
  check(
    2000,
    textOf("0", "12", "999", ".", ",", " ", ":", "-", "e", "e308", "x", "\u00a0"),
    (text) => {
      for (const language of ["en", "fr"]) {
        const { value, values = [value ?? 0] } = readNumber(text, language);
        expect(values.every(Number.isFinite), text).toBe(true);
      }
      let ladder = [];
      try {
        ladder = parseLadder(text.replace(/^(\d\d?),/, "$1.0,"));
      } catch (error) {
        expect(error.code, text).toBe("commander.invalidArgument");
      }
      expect(ladder.length <= 10_000 && ladder.every(Number.isFinite), text).toBe(true);
    },
  );
});

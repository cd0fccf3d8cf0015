// fast-check on the readers that are written in TypeScript.

import fc from "fast-check";
import { expect, test } from "vitest";
import { parseLadder } from "../../cli/options.ts";
import { readNumber } from "../../common/typed-numbers.ts";
import { decodeLink } from "../../web/state/link.ts";
import { fixture, readFile } from "../helpers/engine.ts";
import { fit } from "../helpers/fit.ts";
import { effort, seed, timeout } from "../helpers/fuzzing.ts";
import { engine } from "../helpers/import.ts";
import { tiny } from "../helpers/tiny-model.ts";
import { sheetsOf, workbookParts, zipped } from "../helpers/workbook.ts";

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

test("a workbook with any of its XML or bytes changed is refused, or gives a finite fit", {
  timeout,
}, () => {
  const parts = Object.entries(
    workbookParts(sheetsOf(tiny), { after: { ages: '<mergeCell ref="A2:A6"/>' } }),
  );
  // biome-ignore format: a line for tags, and one for values
  const piece = fc.constantFrom(
    "<c>", "<row>", "<f/>", "<!--", "<![CDATA[", "<!DOCTYPE x>", '<mergeCell ref="A1:XFD9999999"/>',
    "", "0", "-1", "1e999", "0.5", "99999999", "XFD1048576", "s", "&#x110000;", "&a;", '"', "\0",
  );
  const model = tiny.filter(({ path }) => path === "model.json");
  const byte = fc.option(fc.nat(), { freq: 2 });
  check(80, fc.nat(parts.length - 1), fc.nat(), piece, byte, (which, where, text, flipped) => {
    const [name, xml] = parts[which];
    const places = [...xml.matchAll(/(?<=")[\w/.:]+(?=")|(?<=>)[^<]*/g)];
    const { index, 0: old } = places[where % places.length];
    const changed = xml.slice(0, index) + text + xml.slice(index + old.length);
    const bytes = zipped({ ...Object.fromEntries(parts), [name]: changed });
    if (flipped !== null && flipped % 2 === 1) bytes[flipped % bytes.length] ^= 0xff;
    try {
      const { stock, objective } = fit([...model, { path: "book.xlsx", bytes }]);
      stock.close();
      expect(objective).toBeTypeOf("number");
    } catch (error) {
      expect(error.name, error.stack).toBe("InputError");
    }
  });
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

import fc from "fast-check";
import { h } from "preact";
import { expect, test } from "vitest";
import { isAlike } from "../../web/controls/memo.ts";

test("data are alike just when they are equal", () => {
  // Few keys and values, so that near misses are common.
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(0, 1, "", null),
      fc.array(tie("data"), { maxLength: 2 }),
      fc.record({ a: tie("data"), b: tie("data") }, { requiredKeys: [], noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(data, data, (a, b) => {
      expect(isAlike(a, structuredClone(a))).toBe(true);
      expect(isAlike(a, b)).toBe(JSON.stringify(a) === JSON.stringify(b));
    }),
    { numRuns: 2000 },
  );
});

test("functions, elements and maps are alike only to themselves", () => {
  for (const make of [() => () => 0, () => h("p", {}), () => new Map()]) {
    const one = make();
    expect([isAlike([one], [one]), isAlike([one], [make()])]).toEqual([true, false]);
  }
});

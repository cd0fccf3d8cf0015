import { expect, test } from "vitest";
import { distinction } from "../../web/language/namesakes.ts";

const cod = ["Cod", "Georges Bank, 2021 assessment"];

test.each([
  ["no namesake", [["Hake", "Gulf of Maine, 2020 assessment"]], ""],
  ["another region", [["Cod", "Gulf of Maine, 2021 assessment"]], "Georges Bank"],
  ["another year", [["Cod", "Georges Bank, 2019 assessment"]], "2021 assessment"],
  [
    "one of each",
    [
      ["Cod", "Gulf of Maine, 2021 assessment"],
      ["Cod", "Georges Bank, 2019 assessment"],
    ],
    cod[1],
  ],
  ["one with no description", [["Cod"]], cod[1]],
  ["a copy", [cod], ""],
])("what sets a stock apart, beside %s", (_, others, expected) => {
  expect(distinction(cod, others)).toBe(expected);
});

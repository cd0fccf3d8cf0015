import { beforeEach, expect, test, vi } from "vitest";
import * as numbers from "../../cli/numbers.ts";

const option = { ...numbers };
const warnings = vi.spyOn(console, "error").mockImplementation(() => {});
beforeEach(() => warnings.mockClear());

test.each([
  ["parseNumber", "4000", 4000],
  ["parseNumber", "4e3", 4000],
  ["parseNumber", "4 000 t", 4000],
  ["parseNumber", "4\u202f000,5", 4000.5],
  ["parseNumber", "4,000", 4000],
  ["parseNumber", "1.234.567", 1234567],
  ["parseNumber", "0.174", 0.174],
  ["parseRate", "1.174", 1.174],
  ["parseRate", "0,2", 0.2],
  ["parseRate", "−1", -1],
  ["parseShare", "7 %", 0.07],
  ["parseShare", "0,05", 0.05],
  ["parseWhole", "2,000", 2000],
  ["parseWhole", "1.500", 1500],
  ["parseList", "5000,4000,3000", [5000, 4000, 3000]],
  ["parseList", "5000,4000", [5000, 4000]],
  ["parseList", "0,50,100,150", [0, 50, 100, 150]],
  ["parseList", "500,400,300", [500, 400, 300]],
  ["parseList", "0,500", [0, 500]],
  ["parseList", "1000,0", [1000, 0]],
  ["parseList", "120, 500", [120, 500]],
  ["parseList", "12,500;13,000", [12500, 13000]],
  ["parseList", "4 000", [4000]],
  ["parseLadder", "0:10,000:5,000", [0, 5000, 10000]],
  ["parseRates", "0,0.15", [0, 0.15]],
  ["parseRates", "0,1;0,15", [0.1, 0.15]],
  ["parseRateLadder", "1,2,3,4", [1, 2, 3, 4]],
  ["parseWeights", "2,1", [2, 1]],
  ["parseWeights", "60%,40%", [0.6, 0.4]],
  ["parseYears", "2023,2027", [2023, 2027]],
])("%s reads %s without a doubt", (parse, text, expected) => {
  expect(option[parse](text)).toEqual(expected);
  expect(warnings).not.toHaveBeenCalled();
});

// All but the last of these keep the values that the first release gave them.
test.each([
  ["parseNumber", "1.174", 1.174],
  ["parseWhole", "2.000", 2],
  ["parseList", "1.174", [1.174]],
  ["parseList", "12,500", [12, 500]],
  ["parseList", "120,500", [120, 500]],
  ["parseList", "1,200,500", [1, 200, 500]],
  ["parseList", "1,200.5", [1, 200.5]],
  ["parseList", "1250,5", [1250, 5]],
  ["parseList", "120,500,130,500", [120, 500, 130, 500]],
  ["parseLadder", "0,12,500", [0, 12, 500]],
  ["parseRates", "0,15", [0, 15]],
  ["parseRates", "0,1,0,05", [0, 1, 0, 5]],
  ["parseList", "400 500", [400500]],
])("%s reads %s with a warning", (parse, text, expected) => {
  expect(option[parse](text)).toEqual(expected);
  expect(warnings.mock.calls).toEqual([[expect.stringContaining(`${text} is read as`)]]);
});

test.each([
  ["parseNumber", "5%", /not a percentage/],
  ["parseShare", "5 t", /not in tonnes/],
  ["parseRate", "1,174", /could be 1174 or 1.174/],
  ["parseWhole", "1,5", /whole number/],
  ["parseList", "4,000", /thousands/],
  ["parseList", "1,,2", /not a number/],
  ["parseNumber", "40 00", /not a number/],
  ["parseNumber", "1e999", /not a number/],
])("%s refuses %s", (parse, text, message) => {
  expect(() => option[parse](text)).toThrow(message);
});

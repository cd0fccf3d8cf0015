import { expect, test } from "vitest";
import { leeway, records, scratch, writeFolder } from "../helpers/command.ts";
import { openFormatFiles, syntheticStock } from "../helpers/synthetic.ts";

const stock = writeFolder(scratch()("stock"), openFormatFiles(syntheticStock({ draws: 60 })));
const rule = ["--rule", "ramp", "--tac-every", "2", "--to", "2036"];
const errors = [
  "--estimate-cv",
  "0.3",
  "--estimate-bias",
  "10%",
  "--lag",
  "1",
  "--catch-cv",
  "0.1",
];
const limit = ["--metric", "B<0.2B0", "--year", "2025", "--probability", "0.1"];

test("the best rule keeps to its limits, and project gives it the same figures", () => {
  const rows = records("tune", stock, ...rule, ...errors, ...limit, "--max-variability", "0.3");
  const best = rows.find((row) => row.best);
  expect(best.probability).toBeLessThanOrEqual(0.1);
  expect(best.catch_variability).toBeLessThanOrEqual(0.3);
  expect(rows.filter((row) => row.qualifies && row.mean_catch > best.mean_catch)).toEqual([]);

  const points = ["lower", "upper", "rate"].flatMap((key) => [`--rule-${key}`, best[key]]);
  const projected = records("project", stock, ...rule, ...errors, ...points);
  const means = (name) =>
    projected.filter(({ quantity }) => quantity === name).map(({ mean }) => mean);
  expect(means("mean_catch")[0] / best.mean_catch).toBeCloseTo(1, 10);
  expect(means("catch_variability")[0]).toBeCloseTo(best.catch_variability, 10);
  expect(Math.max(...means("p_critical").slice(3))).toBeLessThanOrEqual(best.probability + 1e-12);
});

test("errors of zero change nothing, and what the fit cannot propose is said", () => {
  const zeros = ["--estimate-cv", "0", "--estimate-bias", "0", "--lag", "0", "--catch-cv", "0"];
  const plain = leeway("project", stock, ...rule);
  expect(plain.stdout.replace(/\s+/g, " ")).toContain("The rule sees the true biomass");
  expect(leeway("project", stock, ...rule, ...zeros)).toEqual(plain);
  const { stdout, stderr } = leeway("project", stock, ...rule, "--errors-from-fit");
  expect(stdout.replace(/\s+/g, " ")).not.toContain("true biomass");
  expect(stderr.replace(/\s+/g, " ")).toMatch(
    /no retrospective peels.*sees an estimate \(CV 0\.\d+\)/,
  );
});

test("errors are refused out of range, and without a rule", () => {
  expect(leeway("project", stock, ...rule, "--estimate-cv", "30").status).toBeGreaterThan(0);
  expect(leeway("project", stock, "--catch", "5", "--to", "2030", "--lag", "1")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("need --rule"),
  });
});

// A recipe from start to finish, as the command and the page fit it.

import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { inEnglish } from "../../common/message.ts";
import { FitService } from "../../wasm/fit-service.ts";
import { awateaInput } from "../helpers/awatea-input.ts";
import { readFolder, root } from "../helpers/engine.ts";
import { fit, fitAll, jsonFile } from "../helpers/fit.ts";

const cod = readFolder(join(root, "examples/simulated-stock"));
const perch = awateaInput();
const recipeOf = (recipe) => ({ recipe: jsonFile("recipe.json", recipe) });
const isSame = (one, other) => Buffer.from(one.bytes).equals(other.bytes);

describe("several starts", () => {
  test("are the default, and change no draw where the first optimum is the best", () => {
    const [one, several] = [1, undefined].map(
      (starts) => fit(cod, { starts, draws: 8, thin: 1, warmup: 20 }).record,
    );
    expect(several.quantities).toEqual(one.quantities);
    expect(one.convergence.searches).toEqual([]);
    const [{ objectives, chosen, finding }] = several.convergence.searches;
    expect([objectives.length, chosen, objectives[0]]).toEqual([8, 0, one.convergence.objective]);
    expect(inEnglish(finding)).toMatch(/^Of 8 starts, \d reached this optimum, and none a better/);
  });

  // Selectivity that starts far beyond the oldest age is flat there, so no gradient leads back.
  test("rescue a fit from poor initial values", () => {
    const parameters = { "a50 Survey": { initial: 40, upper: 60 } };
    const best = fit(cod).objective;
    const { objective, record } = fit(cod, { parameters, starts: undefined });
    const [{ objectives, finding }] = record.convergence.searches;
    expect(objectives[0]).toBeGreaterThan(best + 1);
    expect(objective).toBeCloseTo(best, 4);
    expect(inEnglish(finding)).toMatch(/poorer optimum.*best of 40 starts/);
  });
});

describe("chains that have not converged", () => {
  const short = { starts: 1, draws: 40, warmup: 60, acceptance: 0.95 };

  test("go on to the bound, giving the draws of one long run on any number of workers", async () => {
    const lengthened = await fitAll(perch, { ...short, thin: 1, max_thin: 3 }, { workers: 3 });
    expect(new Set(lengthened.progress.map(({ round }) => round))).toEqual(new Set([0, 1, 2]));
    expect(isSame(lengthened, await fitAll(perch, { ...short, thin: 3 }))).toBe(true);
    const { converged, iterations, remedy } = lengthened.runs[0].convergence;
    expect([converged, iterations]).toEqual([false, 30]);
    expect(inEnglish(remedy)).toMatch(/raise thin from 3 to \d+/);
  });

  test("stop as soon as they converge", async () => {
    const easy = {
      ...short,
      parameters: { "*": { estimate: false }, log_q_survey1: { estimate: true } },
    };
    const [{ convergence }] = (await fitAll(perch, { ...easy, thin: 8, max_thin: 1000 })).runs;
    expect(convergence).toMatchObject({ converged: true, remedy: "" });
    const [half] = (await fitAll(perch, { ...easy, thin: convergence.iterations / 20 })).runs;
    expect(half.convergence.converged).toBe(false);
  });

  test("go on unasked only if no length was set, and not when divergences rule it out", async () => {
    class Service extends FitService {
      sample(run, chain, report, soFar) {
        if (soFar) throw new Error("lengthened");
        return super.sample(run, chain, report);
      }
    }
    const of = async (options) =>
      (await fitAll(perch, { starts: 1, ...options }, { Service })).runs[0].convergence;
    await expect(of({})).rejects.toThrow("lengthened");
    expect(await of({ draws: 40 })).toMatchObject({ converged: false, iterations: 30 });
    // This curve may become a step, so the posterior has a narrow neck.
    const parameters = {
      mu_survey1: { estimate: true },
      log_vL_survey1: { estimate: true, lower: -15, upper: 15 },
    };
    const { divergences, remedy } = await of({ parameters, warmup: 20, acceptance: 0.5 });
    expect(divergences).toBeGreaterThan(0.01 * 4 * 12_000);
    expect(inEnglish(remedy)).toMatch(/raise acceptance from 0.5 to 0.95/);
  });
});

describe("a recipe", () => {
  const modes = { mode_only: true, starts: 1 };
  const last = (variation) => ({ variations: [{ name: "A" }, { name: "B", ...variation }] });

  test.each([
    [{ retrospective: { peels: 27 } }, /^Peel 26: .*Leave at least 5/],
    [last({ drop: ["Acoustic"] }), /^B: .*"Acoustic" matches nothing/],
    [last({ inputs: "other.json" }), /^B: .*not among the files/],
    [last({ parameters: { m: { fixed: 0.2 } } }), /^B: .*no such parameter/],
    [last({ parameters: { M: { lower: 0.5, upper: 0.1 } } }), /^B: .*bound/],
    [last({ parameters: { h: { fixed: 1.5 } } }), /^B: /],
    [last({ selectivity_blocks: { Trawl: [1995] } }), /^B: .*selectivity_blocks/],
    [last({ mode_only: false, draws: 100_000, thin: 1000 }), /^B: .*more iterations than/],
  ])("with %j is refused before any run is fitted", async (recipe, message) => {
    let begun = 0;
    class Service extends FitService {
      finish(run, chains) {
        begun++;
        return super.finish(run, chains);
      }
    }
    const fitting = fitAll(cod, {}, { ...recipeOf({ ...modes, ...recipe }), Service, workers: 2 });
    await expect(fitting).rejects.toThrow(message);
    expect(begun).toBe(0);
  });

  test("keeps the other runs when one fails", async () => {
    class Service extends FitService {
      finish(run, chains) {
        if (run === 1) throw new Error("out of memory");
        return super.finish(run, chains);
      }
    }
    const { runs, failures } = await fitAll(cod, modes, { ...recipeOf(last({})), Service });
    expect(runs.map(({ run }) => run)).toEqual(["Base", "B"]);
    expect(failures.map(inEnglish)).toEqual(["A: out of memory"]);
  });
});

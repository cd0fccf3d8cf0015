import { expect, test } from "vitest";
import programs from "#programs";
import { inEnglish } from "../../common/message.ts";
import { leeway } from "../helpers/command.ts";
import { OUTPUTS } from "../helpers/every-format.ts";
import { engine } from "../helpers/import.ts";

const files = [{ path: "notes.txt", bytes: Buffer.from("Nothing of use") }];

test.each([
  ["import", "output", () => engine.open(files, "notes")],
  ["fit", "inputs", () => engine.fit({ files, origin: "notes", options: {} })],
])("the help and the refusal of %s name the programs that have %s", (command, kind, attempt) => {
  const help = leeway(command, "--help").stdout.replace(/\s+/g, " ");
  for (const program of programs) {
    if (program[kind]) {
      expect(help).toContain(`${program.name} ${program[kind]}`);
      expect(attempt).toThrow(`${program.name} (${program[kind]})`);
    } else expect(attempt).not.toThrow(`${program.name} (`);
  }
});

test.each(Object.entries(OUTPUTS))("the table knows whether %s needs a unit", (_, [run, units]) => {
  const { source } = engine.open(run, "run", units).ask("describe", {}).runs[0];
  const row = programs.find(({ name }) => inEnglish(source).startsWith(name));
  expect(row?.needsMassUnit ?? false).toBe("massUnit" in units);
});

import { inEnglish, type Message } from "../common/message.ts";
import type { Fault } from "./draft-types.ts";

/** Errors are told apart by name, which survives the trip out of a worker. */
export class InputError extends Error {
  override name = "InputError";
}

/** The files do not state their unit of mass: ask the user, and open them again. */
export class MassUnitNeeded extends InputError {
  override name = "MassUnitNeeded";
}

/** The files hold a model's inputs and no posterior: offer to fit them. */
export class FitNeeded extends InputError {
  override name = "FitNeeded";
}

/** Likewise, and the fit will need their unit of mass. */
export class FitNeedsUnit extends FitNeeded {
  override name = "FitNeedsUnit";
}

/** A lean copy of a run was asked for something that only the whole one has. */
export class Withheld extends Error {
  override name = "Withheld";
}

/** The error of each kind that the core reports, apart from its own faults. */
export const ERRORS_BY_KIND: Record<string, typeof InputError> = {
  input: InputError,
  "mass-unit": MassUnitNeeded,
  "fit-needed": FitNeeded,
  "fit-needs-unit": FitNeedsUnit,
  withheld: Withheld,
};

/** The most that Leeway reads at once, after unpacking. */
export const MAX_INPUT_BYTES = 1e9;
export const MAX_FILES = 20_000;

export function tooLarge(path: string): InputError {
  return new InputError(
    `${path}: there is more than 1 GB to read, or more than 20,000 files. Give only the files of one assessment.`,
  );
}

/** Gives an error the core's message, for the page to word. Its `message` is the English. */
export function saying(error: Error, said: Message): Error {
  return Object.assign(error, { said, message: inEnglish(said) });
}

export function messageOf(error: unknown): Message {
  if (!(error instanceof Error)) return String(error);
  return "said" in error ? (error.said as Message) : error.message;
}

/** An error as plain data, which can leave a worker. */
export function faultOf(error: unknown): Fault {
  const { name = "Error", rivals } = (error ?? {}) as { name?: string; rivals?: string[] };
  return { kind: name, message: messageOf(error), rivals };
}

import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { isArchive, isLeewayFile } from "../wasm/archive.ts";
import { InputError, MAX_FILES, MAX_INPUT_BYTES, tooLarge } from "../wasm/errors.ts";
import type { InputFile } from "../wasm/types.ts";

/** How far below a folder its files are sought: enough for a run with an mcmc/ subfolder. */
const FOLDER_DEPTH = 2;

const REASONS: Record<string, string> = {
  ENOENT: "no such file or folder. Check the path.",
  ENOTDIR: "part of the path is not a folder. Check the path.",
  EISDIR: "this is a folder. Give the name of a file.",
  EACCES: "permission is denied. Check its permissions, or choose another place.",
  EROFS: "the disk is read-only. Choose another place.",
  ENOSPC: "the disk is full. Free some space, or choose another place.",
  EDQUOT: "your share of the disk is full. Free some space, or choose another place.",
  EFBIG: "it is larger than a file may be here. Raise the limit, or choose another place.",
  EPERM: "it is not permitted. Check its permissions, or choose another place.",
  EEXIST: "a file of that name is in the way. Choose another place.",
  ENAMETOOLONG: "the name is too long. Choose a shorter one.",
};

export const reasonFor = ({ code = "", message }: NodeJS.ErrnoException): string =>
  REASONS[code] ?? message;

/** Runs `work`, turning a failure of the file system into a message about `path`. */
export function atPath<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === undefined) throw error;
    throw new InputError(`${path}: ${reasonFor(error as Error)}`);
  }
}

export function readFile(path: string): InputFile {
  return { path, bytes: atPath(path, () => fs.readFileSync(path)) };
}

function list(path: string, depth: number): { path: string; size: number }[] {
  // A broken link inside a folder is passed over; a path that the user typed must exist.
  const stats = atPath(path, () => fs.statSync(path, { throwIfNoEntry: depth === 0 }));
  if (!stats?.isDirectory()) return stats?.isFile() ? [{ path, size: stats.size }] : [];
  if (depth > FOLDER_DEPTH) return [];
  return atPath(path, () => fs.readdirSync(path))
    .filter((name) => !name.startsWith("."))
    .sort()
    .flatMap((name) => list(join(path, name), depth + 1));
}

/** The files at these paths and in these folders. */
export function readPaths(paths: string[]): InputFile[] {
  const sizes = new Map(paths.flatMap((path) => list(path, 0)).map((f) => [f.path, f.size]));
  const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  if (total > MAX_INPUT_BYTES || sizes.size > MAX_FILES) throw tooLarge(paths.join(", "));
  return [...sizes.keys()].map(readFile);
}

function isSameFile(a: string, b: string): boolean {
  return fs.existsSync(a) && fs.existsSync(b) && fs.realpathSync(a) === fs.realpathSync(b);
}

export function refuseToReplace(path: string, why: string): never {
  throw new InputError(
    `${path}: ${why}, so Leeway will not write over it. Choose another place, or remove it yourself.`,
  );
}

/** An empty file, a .leeway file under any name, or the remains of one under its own. */
function isReplaceable(path: string): boolean {
  const stats = fs.statSync(path);
  if (stats.isDirectory()) fs.closeSync(fs.openSync(path, "r+")); // which fails as EISDIR
  if (!stats.isFile() || stats.size > MAX_INPUT_BYTES) return false;
  return stats.size === 0 || (isLeewayFile(fs.readFileSync(path)) ?? /\.leeway$/i.test(path));
}

/**
 * Refuses, before any long work, a place for a .leeway file that cannot be written, or that holds
 * an input or another program's file.
 */
export function checkOutput(output: string, inputs: (InputFile | undefined)[] = []): void {
  const replaced = inputs.find((file) => file && isSameFile(file.path, output));
  if (replaced && (!isArchive(replaced) || /\.zip$/i.test(output))) {
    throw new InputError(`${output}: this is one of the input files. Choose another output name.`);
  }
  atPath(output, () => {
    fs.accessSync(dirname(output), fs.constants.W_OK);
    if (fs.existsSync(output) && !isReplaceable(output))
      refuseToReplace(output, "this is not a .leeway file");
  });
}

/** If `name` is that of a temporary file of `writeTogether`, the name that it was to take. */
export const targetOfTemporary = (name: string): string | undefined =>
  /^\.(.+)\.\d+\.tmp$/.exec(name)?.[1];

/**
 * Writes all these files whole, or none: earlier ones of those names stay until all are on disk.
 * While it runs, Ctrl-C waits, since a signal with a listener is handled only between tasks.
 */
export function writeTogether(files: { path: string; bytes: Uint8Array | string }[]): void {
  const temporary = (path: string) => join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  const wait = () => {};
  process.on("SIGINT", wait).on("SIGTERM", wait);
  try {
    for (const { path, bytes } of files) {
      atPath(path, () => {
        const file = fs.openSync(temporary(path), "w");
        try {
          fs.writeFileSync(file, bytes);
          fs.fsyncSync(file);
        } finally {
          fs.closeSync(file);
        }
      });
    }
    for (const { path } of files) atPath(path, () => fs.renameSync(temporary(path), path));
  } finally {
    for (const { path } of files) {
      if (fs.existsSync(temporary(path))) fs.rmSync(temporary(path));
    }
    process.off("SIGINT", wait).off("SIGTERM", wait);
  }
}

export function writeWhole(path: string, bytes: Uint8Array | string): void {
  writeTogether([{ path, bytes }]);
}

// Standard output and standard error, when they cannot be written.

import { fstatSync, writeFileSync } from "node:fs";
import type { Writable } from "node:stream";
import { reasonFor } from "./files.ts";

/** Node's own stream takes a short write to a file, as when the disk fills, for a whole one. */
function writeFilesWhole(): void {
  if (!fstatSync(process.stdout.fd).isFile()) return;
  (process.stdout as Writable)._write = (chunk, _encoding, done) => {
    try {
      writeFileSync(process.stdout.fd, chunk);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}

export function guardStreams(failureStatus: number): void {
  writeFilesWhole();
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no error.
    if (error.code === "EPIPE") {
      console.error("The output stops here, because the program that was reading it has closed.");
      process.exit();
    }
    console.error(`Error: the output is incomplete: ${reasonFor(error)}`);
    process.exit(failureStatus);
  });
  // With nobody left to tell of its progress, the work itself goes on.
  process.stderr.on("error", () => {});
}

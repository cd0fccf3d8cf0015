// R itself writes these files, about a made-up fit that it has read.

import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { scratch, writeFolder } from "../helpers/command.ts";
import { readFile } from "../helpers/engine.ts";
import { open } from "../helpers/import.ts";
import { HEADER, integers } from "../helpers/r-file.ts";
import { samFile } from "../helpers/sam-fit.ts";

const temporary = scratch();
const SCRIPT = `
  fit <- readRDS("fit.rds")
  fit$data$years <- 2001:2025
  fit$data$natMor <- matrix(c(fit$data$natMor), 25, dimnames = list(as.character(2001:2025), NULL))
  hidden <- new.env()
  delayedAssign("trap", stop("evaluated"), assign.env = hidden)
  hidden$itself <- hidden
  fit$obj <- list(fn = compiler::cmpfun(function(x) { for (i in 1:3) x <- sum(x, i); x }),
                  env = hidden, sum = sum, space = asNamespace("stats"), model = y ~ x,
                  pointer = new("externalptr"), z = 1i, bytes = as.raw(1:3), name = "Côte")
  others <- data.frame(a = factor(c("x", NA)), b = c(TRUE, NA))
  for (how in c("gzip", "bzip2", "xz")) for (version in 2:3) {
    saveRDS(fit, sprintf("%s-%d.rds", how, version), compress = how, version = version)
    save(others, fit, file = sprintf("%s-%d.RData", how, version), compress = how, version = version)
  }
  saveRDS(fit, "text.rds", ascii = TRUE)
  save(others, file = "none.RData")`;
const cwd = writeFolder(temporary("r"), [samFile(), { path: "write.R", bytes: SCRIPT }]);
execFileSync("Rscript", ["write.R"], { cwd });

const saved = (path) => ({ ...readFile(temporary("r", path)), path });
const opened = (file) => open([file], { massUnit: "t" });
const { fingerprint } = opened(samFile());
const COMPRESSIONS = ["gzip", "bzip2", "xz"];

test.each(COMPRESSIONS)("%s is read in both formats, past functions and promises", (how) => {
  for (const ending of ["2.rds", "3.rds", "2.RData", "3.RData"])
    expect(opened(saved(`${how}-${ending}`)).fingerprint, ending).toBe(fingerprint);
});

test.each(COMPRESSIONS)("%s that is cut off or changed is refused", (how) => {
  const { path, bytes } = saved(`${how}-3.RData`);
  for (const at of [40, bytes.length >> 2, bytes.length >> 1, bytes.length - 60]) {
    const changed = bytes.map((byte, i) => (i === at ? byte ^ 0x10 : byte));
    for (const bad of [bytes.subarray(0, at), changed])
      expect(() => opened({ path, bytes: bad }), `at ${at}`).toThrow(/cut off or damaged/);
  }
});

const LIST = 19;
const crafted = (...parts) => ({ path: "fit.rds", bytes: Buffer.concat([HEADER, ...parts]) });

test.each([
  [() => saved("text.rds"), /saved it as text/],
  [() => saved("none.RData"), /no SAM fit here/],
  [() => ({ path: "fit.rds", bytes: gzipSync("year,catch\n") }), /not a file that R saved/],
  [() => crafted(...Array(5000).fill(integers(LIST, 1))), /nested too deeply/],
  [() => crafted(integers(LIST, 2 ** 31 - 1)), /cut off or damaged/],
  [() => crafted(integers(14, 2 ** 31 - 1)), /cut off or damaged/],
  [() => crafted(integers(255 | (7 << 8))), /cut off or damaged/],
])("what is no fit is refused (%#)", (file, message) => {
  expect(() => opened(file())).toThrow(message);
});

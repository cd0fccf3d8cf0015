// The notices of what is compiled into the WebAssembly module. Systems differ in where they keep
// these libraries' terms, if they do, so the texts are in licences/.

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { Notice } from "./notice.ts";

/** CMake links each library's headers here. */
const LIBRARIES = "build/wasm/libraries";

const terms = (name: string) =>
  readFileSync(new URL(`licences/${name}.txt`, import.meta.url), "utf8");

const headers = (...paths: string[]) =>
  paths
    .map((path) => `${LIBRARIES}/${path}`)
    .map((path) => (existsSync(path) ? readFileSync(path, "utf8") : ""))
    .join("\n");

/** " 3.4.0" from the macros of these names, or nothing. */
function versionIn(text: string, ...macros: string[]): string {
  const parts = macros.map((name) => new RegExp(`#define ${name} "?([\\d.]+)`).exec(text)?.[1]);
  return parts.every(Boolean) ? ` ${parts.join(".")}` : "";
}

const threeParts = (prefix: string) => ["MAJOR", "MINOR", "PATCH"].map((part) => prefix + part);

function eigen(): Notice {
  const text = headers("Eigen/Version", "Eigen/src/Core/util/Macros.h");
  const version =
    versionIn(text, "EIGEN_VERSION_STRING") ||
    versionIn(text, "EIGEN_WORLD_VERSION", "EIGEN_MAJOR_VERSION", "EIGEN_MINOR_VERSION");
  return {
    name: `Eigen${version}`,
    licence: "MPL-2.0",
    source: "https://gitlab.com/libeigen/eigen",
    text: `Copyright (C) Benoit Jacob, Gael Guennebaud and the other authors of Eigen.
Leeway uses it unchanged. Its source code is available at the address above.\n\n${terms("MPL-2.0")}`,
  };
}

function json(): Notice {
  const files = readdirSync(`${LIBRARIES}/nlohmann`, { recursive: true, encoding: "utf8" });
  const text = headers(
    ...files.filter((one) => one.endsWith(".hpp")).map((one) => `nlohmann/${one}`),
  );
  const holders = [...text.matchAll(/SPDX-FileCopyrightText: (.*)/g)].map(([, who]) => who);
  const lines = [...new Set(holders.length > 0 ? holders : ["Niels Lohmann"])].sort();
  return {
    name: `nlohmann/json${versionIn(text, ...threeParts("NLOHMANN_JSON_VERSION_"))}`,
    licence: "MIT",
    source: "https://github.com/nlohmann/json",
    text: `${lines.map((who) => `Copyright (c) ${who}`).join("\n")}\n\n${terms("MIT")}`,
  };
}

function fastFloat(): Notice {
  const text = headers("fast_float/float_common.h");
  return {
    name: `fast_float${versionIn(text, ...threeParts("FASTFLOAT_VERSION_"))}`,
    licence: "MIT",
    source: "https://github.com/fastfloat/fast_float",
    text: `Copyright (c) Daniel Lemire and the other authors of fast_float\n\n${terms("MIT")}`,
  };
}

/** By the folder of the library's headers. */
const KNOWN: Record<string, () => Notice> = { Eigen: eigen, nlohmann: json, fast_float: fastFloat };

function runtime(): Notice[] {
  const version = execFileSync("emcc", ["-dumpversion"], { encoding: "utf8" }).trim();
  return [
    {
      name: `Emscripten ${version}`,
      licence: "MIT",
      source: "https://github.com/emscripten-core/emscripten",
      text: `Copyright (c) The Emscripten Authors
Its allocator, dlmalloc, was placed in the public domain by Doug Lea.\n\n${terms("MIT")}`,
    },
    { name: "musl", licence: "MIT", source: "https://musl.libc.org", text: terms("musl") },
    {
      name: "LLVM's libc++, libc++abi, libunwind and compiler-rt",
      licence: "Apache-2.0 WITH LLVM-exception",
      source: "https://github.com/llvm/llvm-project",
      text: `Part of the LLVM Project.\n${terms("Apache-2.0")}\n${terms("LLVM-exception")}`,
    },
  ];
}

export function moduleNotices(): Notice[] {
  const libraries = readdirSync(LIBRARIES).map((folder) => {
    const notice = KNOWN[folder];
    if (!notice) throw new Error(`Add a notice for ${folder} to scripts/notices/module.ts.`);
    return notice();
  });
  return [...libraries, ...runtime()];
}

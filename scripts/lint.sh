#!/usr/bin/env bash
# Formatters, linters and the type checker. With --fix, it only reformats.
set -euo pipefail
cd "$(dirname "$0")/.."
bash scripts/setup.sh build native lint
PATH="$PWD/node_modules/.bin:$PATH"
cpp_files() { find core wasm tests scripts \( -name '*.cpp' -o -name "${1:-*.cpp}" \) | sort; }

if [ "${1-}" = --fix ]; then
  cpp_files '*.hpp' | xargs clang-format -i
  biome check --write .
  exit
fi

cpp_files '*.hpp' | xargs clang-format --dry-run --Werror
if cpp_files '*.hpp' | xargs grep -nE 'Eigen::(all|last|lastN|lastp1)\b'; then
  echo "Eigen 5 has none of these. Write Eigen::indexing::all, and so on." >&2
  exit 1
fi
biome ci --error-on-warnings .
tsc
tsc -p web/offline

# This build is only configured, without precompiled headers, for the list of units and their options.
CXX=clang++ cmake -S . -B build/lint -G Ninja -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON >/dev/null
tidy=(clang-tidy --quiet --extra-arg=-fno-caret-diagnostics)
# It reads the build's own units, a folder each, so that the libraries are parsed once per folder.
node -p 'require("./build/lint/compile_commands.json").map(({ file }) => file).join("\n")' |
  xargs -n 1 -P "$(getconf _NPROCESSORS_ONLN)" "${tidy[@]}" -p build/lint
# The bindings compile only for WebAssembly, against Emscripten's own headers.
sysroot="$(em-config CACHE)/sysroot"
printf '%s\n' wasm/bindings/*.cpp | xargs -P "$(getconf _NPROCESSORS_ONLN)" -I {} \
  "${tidy[@]}" {} -- -std=c++20 --target=wasm32-unknown-emscripten -msimd128 \
  -fwasm-exceptions --sysroot="$sysroot" -isystem "$sysroot/include/c++/v1" \
  -isystem "$sysroot/include/compat" -isystem build/lint/libraries -Icore -Iwasm

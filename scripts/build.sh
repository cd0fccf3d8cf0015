#!/usr/bin/env bash
# Builds the WebAssembly module (build/wasm), the command (build/cli) and the site (dist).
set -euo pipefail
cd "$(dirname "$0")/.."
bash scripts/setup.sh build
PATH="$PWD/node_modules/.bin:$PATH"

if [ ! -f build/wasm/build.ninja ]; then
  emcmake cmake -S . -B build/wasm -G Ninja -DCMAKE_BUILD_TYPE=Release
fi
# Debian's Emscripten finds its JavaScript optimiser's modules only through NODE_PATH.
NODE_PATH="/usr/share/nodejs${NODE_PATH:+:$NODE_PATH}" \
  cmake --build build/wasm --parallel "$(getconf _NPROCESSORS_ONLN)"

# The banner gives the bundled CommonJS libraries the `require` that they expect.
esbuild leeway=cli/main.ts fit-worker=cli/fit-worker.ts --bundle --platform=node --format=esm \
  --banner:js="import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);" \
  --target=node18 --log-level=warning --outdir=build/cli --out-extension:.js=.mjs
cp build/wasm/leeway.wasm build/cli/
chmod +x build/cli/leeway.mjs

vite build --logLevel warn
vite build --logLevel warn --mode whole
esbuild web/offline/service-worker.ts --bundle --minify --log-level=warning \
  --outfile=build/cli/page/service-worker.js

if [ "${1-}" = --no-site ]; then exit; fi
basename -s .leeway public/assessments/*.leeway | xargs node build/cli/leeway.mjs publish -o dist

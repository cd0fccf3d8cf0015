#!/usr/bin/env bash
# Builds the WebAssembly modules (build/wasm), the command and the page (build/cli), and the site
# (dist). --no-site and --no-page stop earlier, and --quick links the module without optimising it.
set -euo pipefail
cd "$(dirname "$0")/.."
bash scripts/setup.sh build
PATH="$PWD/node_modules/.bin:$PATH"
options=" $* "
module=release
if [[ "$options" == *" --quick "* ]]; then module=quick; fi
source scripts/ccache.sh

if [ ! -f build/wasm/build.ninja ]; then
  emcmake cmake -S . -B build/wasm -G Ninja -DCMAKE_BUILD_TYPE=Release
fi
# Debian's Emscripten finds its JavaScript optimiser's modules only through NODE_PATH.
NODE_PATH="/usr/share/nodejs${NODE_PATH:+:$NODE_PATH}" \
  cmake --build build/wasm --parallel "$(getconf _NPROCESSORS_ONLN)" --target "$module"
cp "build/wasm/$module-modules"/{viewer,workshop}.{mjs,wasm} build/wasm/
tsx scripts/list-programs.ts

# The banner gives the bundled CommonJS libraries the `require` that they expect.
esbuild leeway=cli/main.ts fit-worker=cli/fit-worker.ts --bundle --platform=node --format=esm \
  --banner:js="import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);" \
  --target=node18 --log-level=warning --outdir=build/cli --out-extension:.js=.mjs \
  --metafile=build/command-inputs.json
cp build/wasm/{viewer,workshop}.wasm build/cli/
chmod +x build/cli/leeway.mjs

if [[ "$options" == *" --no-page "* ]]; then exit; fi
vite build --logLevel warn --mode whole
vite build --logLevel warn
esbuild web/offline/service-worker.ts --bundle --minify --log-level=warning \
  --outfile=build/page/service-worker.js
esbuild web/early.ts --bundle --minify --target=es5 --log-level=warning \
  --outfile=build/page/early.js
tsx scripts/notices/main.ts
tsx scripts/pack-kit.ts

if [[ "$options" == *" --no-site "* ]]; then exit; fi
basename -s .leeway public/assessments/*.leeway | xargs node build/cli/leeway.mjs publish -o dist

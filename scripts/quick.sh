#!/usr/bin/env bash
# npm run quick -- AREA [OPTION...]: rebuilds what changed, and runs one area's tests. An area is a
# folder or file under tests/. Options go to Vitest, or for `core` to Catch2.
set -euo pipefail
cd "$(dirname "$0")/.."
area="${1-}"
area="${area#tests/}"
if [ -z "$area" ] || [ ! -e "tests/$area" ]; then
  echo "Name a folder or file under tests/, such as: npm run quick -- import" >&2
  exit 2
fi
shift

case "$area" in real* | long* | screens* | fuzz*) export LEEWAY_TESTS="${area%%/*}" ;; esac
case "$area" in
  core*)
    bash scripts/setup.sh build native
    bash scripts/native.sh core_tests
    exec build/native/core_tests "$@"
    ;;
  browser* | screens* | cli | cli/ | cli/publish* | cli/install*)
    bash scripts/setup.sh browser
    bash scripts/build.sh --quick
    ;;
  fuzz* | wasm | wasm/ | wasm/engine*)
    bash scripts/setup.sh native
    bash scripts/build.sh --quick --no-page
    bash scripts/native.sh ask fuzz
    ;;
  *) bash scripts/build.sh --quick --no-page ;;
esac
node_modules/.bin/vitest run "tests/$area" "$@"

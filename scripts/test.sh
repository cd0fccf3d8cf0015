#!/usr/bin/env bash
# The core natively under sanitizers, then the module, the command and the site.
set -euo pipefail
cd "$(dirname "$0")/.."
bash scripts/setup.sh build native browser r

if [ -z "${LEEWAY_DATA-}" ]; then
  echo "LEEWAY_DATA is not set, so the tests against real runs will be skipped." >&2
elif [ ! -d "$LEEWAY_DATA/iscam" ]; then
  echo "LEEWAY_DATA is $LEEWAY_DATA, which has no iscam folder." >&2
  exit 1
fi

bash scripts/native.sh core_tests ask
# The native tests use one core, and so does much of the module's build.
build/native/core_tests &
native_tests=$!
bash scripts/build.sh
wait "$native_tests"
node_modules/.bin/vitest run "$@"

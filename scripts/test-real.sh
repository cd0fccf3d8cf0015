#!/usr/bin/env bash
# The slow tests on real runs, in tests/real. Options go to Vitest.
set -euo pipefail
cd "$(dirname "$0")/.."
: "${LEEWAY_DATA:?Set LEEWAY_DATA to the folder of reference data}"
if [ ! -d "$LEEWAY_DATA/iscam" ]; then
  echo "LEEWAY_DATA is $LEEWAY_DATA, which has no iscam folder." >&2
  exit 1
fi
bash scripts/build.sh --no-page
LEEWAY_TESTS=real node_modules/.bin/vitest run --passWithNoTests "$@"

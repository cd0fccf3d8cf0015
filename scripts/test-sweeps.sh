#!/usr/bin/env bash
# The tests that sweep many cases: every screen and language, and fuzzing. Options go to Vitest.
set -euo pipefail
cd "$(dirname "$0")/.."
bash scripts/setup.sh build native browser
bash scripts/native.sh fuzz
bash scripts/build.sh
LEEWAY_TESTS="@(screens|fuzz)" node_modules/.bin/vitest run "$@"

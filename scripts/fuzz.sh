#!/usr/bin/env bash
# npm run fuzz [-- EFFORT [SEED]]: the tests' fuzzing, EFFORT times as long (30) and newly seeded.
# libFuzzer leaves an input that fails in build/native.
set -euo pipefail
cd "$(dirname "$0")/.."
bash scripts/setup.sh build native
bash scripts/build.sh --no-site
bash scripts/native.sh fuzz
export LEEWAY_FUZZ_EFFORT="${1:-30}" LEEWAY_FUZZ_SEED="${2:-$RANDOM}"
echo "Seed: $LEEWAY_FUZZ_SEED"
LEEWAY_TESTS=fuzz node_modules/.bin/vitest run

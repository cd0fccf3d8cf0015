#!/usr/bin/env bash
# The recipes of the shipped assessments. Regenerates them from the reference data in LEEWAY_DATA.
set -euo pipefail
: "${LEEWAY_DATA:?Set LEEWAY_DATA to the folder of reference data}"
data="$(cd "$LEEWAY_DATA" && pwd)"
cd "$(dirname "$0")/.."
bash scripts/build.sh --no-site

node build/cli/leeway.mjs import "$data/iscam/arrowtooth-2021-assembled" \
  --mass-unit kt --burn-in 100 \
  --settings public/assessments/arrowtooth-bc-2021.settings.json \
  -o public/assessments/arrowtooth-bc-2021.leeway

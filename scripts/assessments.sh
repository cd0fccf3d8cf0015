#!/usr/bin/env bash
# Refits the shipped assessments, or those named, from their recipes and the data in LEEWAY_DATA.
# Each run is fitted alone, as in a job array: the base is ID.leeway, and the others go in ID/.
set -euo pipefail
: "${LEEWAY_DATA:?Set LEEWAY_DATA to the folder of reference data}"
data="$(cd "$LEEWAY_DATA" && pwd)"
cd "$(dirname "$0")/.."
bash scripts/build.sh --no-site

inputs_of() {
  case "$1" in
    arrowtooth-bc-2021) echo iscam/arrowtooth-2021-assembled ;;
    arrowtooth-goa-2021) echo afsc/goa-arrowtooth ;;
    pop-5abc-2017) echo awatea/pop-5abc-2017 ;;
    rock-sole-bsai-2024) echo afsc/nrs-2024-model-24.2 ;;
    *) echo "assessments.sh: unknown assessment $1" >&2 && exit 2 ;;
  esac
}

if [ $# = 0 ]; then set -- arrowtooth-bc-2021 arrowtooth-goa-2021 pop-5abc-2017 rock-sole-bsai-2024 made-up-haddock; fi
for id in "$@"; do
  stock="public/assessments/$id"
  if [ "$id" = made-up-haddock ]; then
    node_modules/.bin/tsx tests/helpers/write-sam-example.ts
    node build/cli/leeway.mjs import "examples/$id.rds" --mass-unit t --settings "$stock.settings.json" -o "$stock.leeway"
    continue
  fi
  inputs="$(inputs_of "$id")"
  fit=(node build/cli/leeway.mjs fit "$data/$inputs" --recipe "$stock.recipe.json" --settings "$stock.settings.json")
  "${fit[@]}" --run 1 -o "$stock.leeway"
  for run in $("${fit[@]}" --list | cut -f1 | tail -n +2); do
    mkdir -p "$stock"
    "${fit[@]}" --run "$run" -o "$stock/$(printf %02d "$run").leeway"
  done
done

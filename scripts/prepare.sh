#!/usr/bin/env bash
# npm runs this before it packs Leeway, or installs it from git. Its output is kept off standard
# output, where `npm pack` names the package.
set -euo pipefail
cd "$(dirname "$0")/.."
bash scripts/build.sh >&2

# `npm install --global GIT_URL` passes --global on to the install that it runs in its temporary
# clone. That links the clone into the global folder, so the package is then unpacked through the
# link and deleted with the clone. Once that inner install is over, put the empty folder back.
if [ "${npm_config_global-}" = true ] && [ -z "${_PACOTE_NO_PREPARE_-}" ] &&
  [[ "$PWD" == */_cacache/tmp/git-clone* ]]; then
  installed="$(npm root --global)/leeway"
  if [ -L "$installed" ] && [ "$installed" -ef "$PWD" ]; then
    rm "$installed"
    mkdir "$installed"
  fi
fi

#!/usr/bin/env bash
# Installs whatever is missing for the named jobs: build, native, browser, r, lint.
# Without the right to install system packages, it prints the command and fails.
set -euo pipefail
cd "$(dirname "$0")/.."

missing=()
need_command() { command -v "$1" >/dev/null || missing+=("$2"); }
# need_header HEADER PACKAGE [HEADER THAT WILL ALSO DO]
need_header() {
  for root in /usr/include /usr/local/include /opt/homebrew/include; do
    if [ -e "$root/$1" ] || [ -e "$root/${3:-$1}" ]; then return; fi
  done
  missing+=("$2")
}

for job in "$@"; do
  case "$job" in
    build)
      need_command emcc emscripten
      need_command cmake cmake
      need_command ninja ninja-build
      need_header eigen3/Eigen/Core libeigen3-dev
      need_header nlohmann/json.hpp nlohmann-json3-dev
      need_header fast_float/fast_float.h libfast-float-dev
      ;;
    native)
      need_command clang++ clang
      if ! compgen -G "$(clang++ --print-runtime-dir 2>/dev/null)/libclang_rt.fuzzer*" >/dev/null; then
        missing+=(libclang-rt-dev)
      fi
      need_command git git
      need_header catch2/catch.hpp catch2 catch2/catch_all.hpp
      ;;
    browser) need_command "${CHROMIUM:-chromium}" chromium ;;
    r) Rscript -e 'library(jsonlite)' >/dev/null 2>&1 || missing+=(r-cran-jsonlite) ;;
    lint)
      need_command clang-format clang-format
      need_command clang-tidy clang-tidy
      ;;
    *) echo "setup.sh: unknown job $job" >&2 && exit 2 ;;
  esac
done

if [ ${#missing[@]} -gt 0 ]; then
  install="apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ${missing[*]}"
  if command -v apt-get >/dev/null && [ "$(id -u)" = 0 ]; then
    sh -c "$install"
  elif command -v apt-get >/dev/null && sudo -n true 2>/dev/null; then
    sudo sh -c "$install"
  else
    echo "Leeway needs system packages that are missing. On Debian or Ubuntu, run:" >&2
    echo "  sudo apt-get update && sudo apt-get install -y --no-install-recommends ${missing[*]}" >&2
    exit 1
  fi
fi

# npm writes node_modules/.package-lock.json as it installs. The flags undo those inherited from
# an enclosing `npm install --global` or `--omit=dev`.
if [ ! -x node_modules/.bin/vite ] || [ package-lock.json -nt node_modules/.package-lock.json ]; then
  npm ci --ignore-scripts --include=dev --no-global --location=project --prefix "$PWD" --no-dry-run
fi

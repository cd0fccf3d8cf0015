#!/usr/bin/env bash
# Configures build/native, for Clang and its sanitizers, and builds the targets that are named.
set -euo pipefail
cd "$(dirname "$0")/.."
if ! grep -qs 'CMAKE_CXX_COMPILER:.*clang' build/native/CMakeCache.txt; then rm -rf build/native; fi
source scripts/ccache.sh
CXX=clang++ cmake -S . -B build/native -G Ninja -DCMAKE_CXX_COMPILER_LAUNCHER="${launcher-}" >/dev/null
if [ $# -gt 0 ]; then
  cmake --build build/native --parallel "$(getconf _NPROCESSORS_ONLN)" --target "$@"
fi

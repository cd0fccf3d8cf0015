# Sourced by the builds. With ccache installed, checkouts in different folders share their objects.
if command -v ccache >/dev/null; then
  launcher=ccache
  export EM_COMPILER_WRAPPER=ccache CCACHE_BASEDIR="$PWD" CCACHE_NOHASHDIR=1 \
    CCACHE_PCH_EXTSUM=1 CCACHE_SLOPPINESS=pch_defines,time_macros
fi

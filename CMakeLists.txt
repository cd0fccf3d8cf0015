cmake_minimum_required(VERSION 3.20)
project(leeway LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# The libraries are header-only. Each is linked into one folder of the build, because Emscripten
# must never see the system's whole include folder.
set(libraries "${CMAKE_BINARY_DIR}/libraries")
file(MAKE_DIRECTORY "${libraries}")
function(use_headers folder header package)
  find_path(${package}_folder "${folder}/${header}"
    PATHS /usr/include /usr/local/include /opt/homebrew/include
    PATH_SUFFIXES eigen3 NO_CMAKE_FIND_ROOT_PATH)
  if(NOT ${package}_folder)
    message(FATAL_ERROR "${folder}/${header} was not found. On Debian, install ${package}.")
  endif()
  file(CREATE_LINK "${${package}_folder}/${folder}" "${libraries}/${folder}" SYMBOLIC)
endfunction()
use_headers(Eigen Core libeigen3-dev)
use_headers(nlohmann json.hpp nlohmann-json3-dev)
use_headers(fast_float fast_float.h libfast-float-dev)
include_directories(SYSTEM "${libraries}")

# Fused multiply-adds are off so that every build rounds as WebAssembly does.
add_compile_options(-Wall -Wextra -Wpedantic -ffp-contract=off)
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -mbulk-memory -fwasm-exceptions)
else()
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_options(-gline-tables-only -D_GLIBCXX_ASSERTIONS ${sanitizers}
    "-fsanitize-ignorelist=${CMAKE_SOURCE_DIR}/tests/native/library-checks.txt")
  # Clang 14's ASan fails at random where a kernel scatters a position-independent program widely.
  add_link_options(${sanitizers} -no-pie)
  include(CheckLinkerFlag)
  check_linker_flag(CXX -fuse-ld=lld has_lld)
  if(has_lld)
    add_link_options(-fuse-ld=lld)
  endif()
endif()

# Each folder compiles as one unit, since most of the time goes on the libraries' headers.
function(compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    file(RELATIVE_PATH path "${CMAKE_SOURCE_DIR}" "${source}")
    get_filename_component(folder "${path}" DIRECTORY)
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# The arithmetic is optimised for speed. The rest runs once per file or fit, so it is built small
# for the browser, and not optimised at all for the tests.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS core/*.cpp)
set(arithmetic_folders
  "/core/(support|assessment|projection|advice|inference|inference/mixed|models/kernels|programs/[^/]*/replay)/[^/]*$")
set(arithmetic_sources ${sources})
list(FILTER arithmetic_sources INCLUDE REGEX ${arithmetic_folders})
list(FILTER sources EXCLUDE REGEX ${arithmetic_folders})
add_library(arithmetic STATIC ${arithmetic_sources})
target_include_directories(arithmetic PUBLIC core)
add_library(core STATIC ${sources})
target_link_libraries(core PUBLIC arithmetic)

file(GLOB session_sources CONFIGURE_DEPENDS wasm/*.cpp)
add_library(session STATIC ${session_sources})
target_include_directories(session PUBLIC wasm)
target_link_libraries(session PUBLIC core)
foreach(target arithmetic core session)
  compile_by_folder(${target})
endforeach()

# The libraries are precompiled once for each level of optimisation. The bytes of a precompiled
# header differ with the build's folder, so ccache is given a checksum of its source to go by.
file(SHA256 "${CMAKE_SOURCE_DIR}/scripts/precompiled.hpp" checksum)
foreach(target arithmetic core)
  target_precompile_headers(${target} PRIVATE scripts/precompiled.hpp)
  file(WRITE "${CMAKE_BINARY_DIR}/CMakeFiles/${target}.dir/cmake_pch.hxx.pch.sum" ${checksum})
endforeach()
target_precompile_headers(session REUSE_FROM core)

if(EMSCRIPTEN)
  foreach(binding handle viewer workshop)
    add_library(${binding} OBJECT wasm/bindings/${binding}.cpp)
    target_link_libraries(${binding} PUBLIC session)
    target_precompile_headers(${binding} REUSE_FROM core)
    # There is one thread, and LLVM 14 cannot link embind's thread-local caches without atomics.
    target_compile_definitions(${binding} PRIVATE thread_local=)
  endforeach()
  # Emscripten turns inlining off with -Oz, which doubles the code that the link must optimise.
  foreach(target core session handle viewer workshop)
    target_compile_options(${target} PRIVATE -Oz -finline-functions)
  endforeach()

  # Each module is linked twice over. Optimising the whole takes half a minute, so the quick ones,
  # which are for developers' tests, go without.
  foreach(kind release quick)
    add_custom_target(${kind} DEPENDS ${kind}-viewer ${kind}-workshop)
    foreach(module viewer workshop)
      add_executable(${kind}-${module})
      target_link_libraries(${kind}-${module} PRIVATE handle ${module})
      set_target_properties(${kind}-${module} PROPERTIES OUTPUT_NAME ${module} SUFFIX .mjs
        RUNTIME_OUTPUT_DIRECTORY ${kind}-modules)
      # Without dynamic execution, embind runs under a Content-Security-Policy that forbids eval.
      target_link_options(${kind}-${module} PRIVATE -msimd128 -fwasm-exceptions --bind -sMODULARIZE
        -sEXPORT_ES6 -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0
        -sDYNAMIC_EXECUTION=0 -sTOTAL_STACK=1MB
        -sINCOMING_MODULE_JS_API=wasmBinary,locateFile,printErr
        "$<$<STREQUAL:${kind},quick>:-O1;-sWASM_BIGINT;--profiling-funcs>")
    endforeach()
  endforeach()
else()
  target_compile_options(arithmetic PRIVATE -O1)
  # The readers tell libFuzzer which of their branches an input reaches.
  set(coverage -fsanitize-coverage=inline-8bit-counters,indirect-calls,trace-cmp,pc-table)
  target_compile_options(core PRIVATE ${coverage})

  file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS tests/core/*.cpp)
  add_executable(core_tests ${test_sources})
  target_include_directories(core_tests PRIVATE tests/core)
  target_compile_definitions(core_tests PRIVATE FIXTURES="${CMAKE_SOURCE_DIR}/tests/fixtures")
  target_link_libraries(core_tests PRIVATE core)
  # Catch2 3 is a compiled library, and Catch2 2 one header.
  find_package(Catch2 3 QUIET)
  if(Catch2_FOUND)
    target_link_libraries(core_tests PRIVATE Catch2::Catch2WithMain)
  else()
    use_headers(catch2 catch.hpp catch2)
  endif()
  compile_by_folder(core_tests)
  # The plain reference projection is not under test, and sanitizers make it tens of times slower.
  set_source_files_properties(tests/core/helpers/scalar_projection.cpp
    PROPERTIES COMPILE_OPTIONS "-O2;-fno-sanitize=all" SKIP_PRECOMPILE_HEADERS ON)

  add_executable(ask tests/native/ask.cpp)
  target_include_directories(ask PRIVATE tests/core)
  target_link_libraries(ask PRIVATE session)

  add_executable(fuzz tests/native/fuzz.cpp)
  target_compile_options(fuzz PRIVATE ${coverage})
  target_include_directories(fuzz PRIVATE tests/core)
  target_link_libraries(fuzz PRIVATE session -fsanitize=fuzzer)
  foreach(target core_tests ask fuzz)
    target_precompile_headers(${target} REUSE_FROM core)
  endforeach()
endif()

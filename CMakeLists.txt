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
  add_compile_options(-msimd128 -fwasm-exceptions)
else()
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_options(-g1 -D_GLIBCXX_ASSERTIONS ${sanitizers})
  add_link_options(${sanitizers})
endif()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
add_library(core STATIC ${core_sources})
target_include_directories(core PUBLIC core)

add_library(session STATIC wasm/session.cpp wasm/questions.cpp wasm/conversions.cpp)
target_include_directories(session PUBLIC wasm)
target_link_libraries(session PUBLIC core)

if(EMSCRIPTEN)
  add_executable(leeway wasm/bindings.cpp)
  target_link_libraries(leeway PRIVATE session)
  set_target_properties(leeway PROPERTIES SUFFIX .mjs)
  # Without dynamic execution, embind runs under a Content-Security-Policy that forbids eval.
  target_link_options(leeway PRIVATE -msimd128 -fwasm-exceptions --bind -sMODULARIZE -sEXPORT_ES6
    -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
    -sTOTAL_STACK=1MB)
else()
  # Only the arithmetic is optimised: the rest would take longer to compile than to run.
  file(GLOB_RECURSE arithmetic core/projection/*.cpp core/advice/equilibrium.cpp
    core/assessment/draw_biology.cpp tests/core/helpers/scalar_projection.cpp)
  set_source_files_properties(${arithmetic} PROPERTIES COMPILE_OPTIONS -O1)

  use_headers(catch2 catch.hpp catch2)
  file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS tests/core/*.cpp)
  add_executable(core_tests ${test_sources})
  target_include_directories(core_tests PRIVATE tests/core)
  target_compile_definitions(core_tests PRIVATE FIXTURES="${CMAKE_SOURCE_DIR}/tests/fixtures")
  target_link_libraries(core_tests PRIVATE core)

  add_executable(ask tests/native/ask.cpp)
  target_include_directories(ask PRIVATE tests/core)
  target_link_libraries(ask PRIVATE session)
endif()

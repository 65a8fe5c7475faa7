cmake_minimum_required(VERSION 3.25)
project(tlastep VERSION 0.1.0 DESCRIPTION "Step through TLA+ specifications" LANGUAGES CXX)

option(TLASTEP_WINDOW "Build the window as well as the command line" ON)
option(TLASTEP_TESTS "Build the tests" ON)
option(TLASTEP_WERROR "Treat warnings as errors" OFF)
option(TLASTEP_HIGHLIGHTER_ONLY "Build only the KSyntaxHighlighting highlighter and its test" OFF)
option(TLASTEP_FUZZ "Build the fuzz targets with libFuzzer; needs Clang" OFF)
set(TLASTEP_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
# The folders that run in the checker's inner loop raise this in core/CMakeLists.txt.
set(CMAKE_CXX_FLAGS_RELEASE "-O1 -DNDEBUG")
set(CMAKE_CXX_FLAGS_SANITIZE "-Og")

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  # With relative paths, every checkout on the machine shares one cache.
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 ${CCACHE})
endif()

# Designated initialisers leave members at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${TLASTEP_WERROR}>:-Werror>)
include_directories(${PROJECT_SOURCE_DIR})

if(TLASTEP_SANITIZE)
  add_compile_options(-fsanitize=${TLASTEP_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${TLASTEP_SANITIZE})
endif()
if(TLASTEP_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
include(resources/embed.cmake)
enable_testing()

if(TLASTEP_HIGHLIGHTER_ONLY)
  add_subdirectory(core EXCLUDE_FROM_ALL)
  add_subdirectory(ui/highlight)
  return()
endif()

include(GNUInstallDirs)
add_subdirectory(core)
if(TLASTEP_WINDOW AND EXISTS ${PROJECT_SOURCE_DIR}/ui/CMakeLists.txt)
  add_subdirectory(ui)
endif()
add_subdirectory(app)
if(TLASTEP_TESTS)
  add_subdirectory(tests)
endif()

cmake_minimum_required(VERSION 3.25)
project(tlastep VERSION 0.1.0 DESCRIPTION "Step through TLA+ specifications" LANGUAGES CXX)

option(TLASTEP_WINDOW "Build the window as well as the command line" ON)
option(TLASTEP_TESTS "Build the tests" ON)
option(TLASTEP_WERROR "Treat warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
# The folders that run in the checker's inner loop raise this in core/CMakeLists.txt.
set(CMAKE_CXX_FLAGS_RELEASE "-O1 -DNDEBUG")

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

# Designated initialisers leave members at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${TLASTEP_WERROR}>:-Werror>)
include_directories(${PROJECT_SOURCE_DIR})

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

add_subdirectory(core)
if(TLASTEP_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

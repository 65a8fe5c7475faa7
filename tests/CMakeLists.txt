# Every tests/<folder>/<name>_test.cpp is the CTest test <folder>/<name>. They share one program, since linking is slow.
find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)

file(GLOB tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
list(FILTER tests EXCLUDE REGEX "^(ui|rows)/")
file(GLOB support CONFIGURE_DEPENDS support/*.cpp)

add_executable(core_tests ${tests} ${support} fuzz/grammar.cpp fuzz/readers.cpp)
add_dependencies(core_tests tlastep-cli)
set_target_properties(core_tests PROPERTIES AUTOMOC ON)
target_link_libraries(core_tests PRIVATE tlastep_core Qt6::Test rapidcheck)
target_compile_options(core_tests PRIVATE -O0 $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
target_compile_definitions(core_tests PRIVATE QT_NO_KEYWORDS)
# A folder is compiled as one file, since Qt's and RapidCheck's headers take longer than most tests.
set_target_properties(core_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set_source_files_properties(support/files.cpp PROPERTIES COMPILE_DEFINITIONS TLASTEP_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

foreach(file IN LISTS tests)
  string(REPLACE "_test.cpp" "" name ${file})
  add_test(NAME ${name} COMMAND core_tests ${name})
  cmake_path(GET file PARENT_PATH folder)
  set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${folder})
endforeach()

add_subdirectory(systems)

add_executable(two_phase_limit EXCLUDE_FROM_ALL bench/limit/two_phase.cpp)
target_compile_options(two_phase_limit PRIVATE -O2)

if(TLASTEP_FUZZ)
  add_custom_target(fuzzers)
  add_library(fuzz_readers OBJECT fuzz/grammar.cpp fuzz/readers.cpp)
  target_link_libraries(fuzz_readers PUBLIC tlastep_core)
  foreach(reader tla pluscal cfg trace tlastep lesson)
    add_executable(fuzz_${reader} fuzz/main.cpp)
    target_compile_definitions(fuzz_${reader} PRIVATE TLASTEP_READER="${reader}")
    target_link_libraries(fuzz_${reader} PRIVATE fuzz_readers -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${reader})
  endforeach()
endif()

if(TLASTEP_WINDOW)
  add_subdirectory(rows)
  add_subdirectory(ui)
endif()

# With TLASTEP_THREAD_TESTS_ONLY, core_tests is only these: they need no program, and no layer above core/check.
find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)

set(root ${PROJECT_SOURCE_DIR}/tests)
file(GLOB tests CONFIGURE_DEPENDS ${root}/base/*_test.cpp ${root}/check/*_test.cpp)

add_executable(core_tests ${tests} ${root}/support/files.cpp ${root}/support/main.cpp ${root}/support/models.cpp)
set_target_properties(core_tests PROPERTIES AUTOMOC ON UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 7)
target_link_libraries(core_tests PRIVATE tlastep_check Qt6::Test rapidcheck)
target_compile_options(core_tests PRIVATE -O0 $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
target_compile_definitions(core_tests PRIVATE QT_NO_KEYWORDS)
set_source_files_properties(${root}/support/files.cpp PROPERTIES COMPILE_DEFINITIONS TLASTEP_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

foreach(file IN LISTS tests)
  string(REGEX REPLACE ".*/([^/]+/[^/]+)_test.cpp" "\\1" name ${file})
  add_test(NAME ${name} COMMAND core_tests ${name})
endforeach()

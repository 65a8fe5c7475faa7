# Every <name>_test.cpp here is the CTest test rows/<name>. Their program has no QApplication, so it can make no widget.
file(GLOB tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
add_executable(row_tests ${tests} shown.cpp ../support/main.cpp ../support/models.cpp)
target_link_libraries(row_tests PRIVATE tlastep_ui Qt6::Test)
set_target_properties(row_tests PROPERTIES AUTOMOC ON UNITY_BUILD ON)
target_compile_options(row_tests PRIVATE -O0 $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)

foreach(file IN LISTS tests)
  string(REPLACE "_test.cpp" "" name ${file})
  add_test(NAME rows/${name} COMMAND row_tests rows/${name})
endforeach()

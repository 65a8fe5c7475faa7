# Every <name>_test.cpp here is the CTest test ui/<name>. They drive the real window, off screen, in one program.
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Test)

add_library(window_driver STATIC desk.cpp model_watch.cpp ../support/files.cpp)
target_link_libraries(window_driver PUBLIC tlastep_ui Qt6::Test)
target_compile_definitions(window_driver PRIVATE TLASTEP_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

file(GLOB tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
add_executable(window_tests main.cpp ${tests})
target_link_libraries(window_tests PRIVATE window_driver)
set_target_properties(window_tests PROPERTIES AUTOMOC ON)
foreach(target window_driver window_tests)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_compile_options(${target} PRIVATE -O0)
endforeach()

foreach(file IN LISTS tests)
  string(REPLACE "_test.cpp" "" name ${file})
  add_test(NAME ui/${name} COMMAND window_tests ${name})
endforeach()

add_subdirectory(../bench/window bench EXCLUDE_FROM_ALL)
add_subdirectory(../screenshots screenshots EXCLUDE_FROM_ALL)

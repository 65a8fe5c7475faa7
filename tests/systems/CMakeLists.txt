# Programs with no Qt, for `packaging/prove.sh windows`.
add_executable(save_exploration EXCLUDE_FROM_ALL save_exploration.cpp)
target_link_libraries(save_exploration PRIVATE tlastep_core)

if(WIN32)
  add_executable(windows_checks EXCLUDE_FROM_ALL windows_checks.cpp)
  target_link_libraries(windows_checks PRIVATE tlastep_platform)
  add_executable(dot EXCLUDE_FROM_ALL dot.cpp)
  target_link_libraries(dot PRIVATE tlastep_platform)
  set_target_properties(dot PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/stand-in für Graphviz")
endif()

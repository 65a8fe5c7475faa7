find_package(CLI11 REQUIRED)
find_library(LIBEDIT edit REQUIRED)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(tlastep-cli ${cli_sources})
target_link_libraries(tlastep-cli PRIVATE tlastep_core CLI11::CLI11 ${LIBEDIT})
set_target_properties(tlastep-cli PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 14)
set_source_files_properties(cli/command_line.cpp PROPERTIES COMPILE_DEFINITIONS TLASTEP_VERSION="${PROJECT_VERSION}")

if(TLASTEP_WINDOW)
  add_subdirectory(window)
endif()

# The files here serve every system. The folders have what differs.
if(WIN32)
  set(calls windows)
  set(system windows)
elseif(APPLE)
  set(calls posix)
  set(system macos)
else()
  set(calls posix)
  set(system linux)
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp ${calls}/*.cpp ${system}/*.cpp)
list(FILTER sources EXCLUDE REGEX "/line_editor\\.cpp$")
add_library(tlastep_platform STATIC ${sources})
target_link_libraries(tlastep_platform PUBLIC ${TLASTEP_FMT} Threads::Threads)
set_target_properties(tlastep_platform PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_library(tlastep_line_editor STATIC EXCLUDE_FROM_ALL ${calls}/line_editor.cpp)
target_link_libraries(tlastep_line_editor PRIVATE tlastep_platform)

if(WIN32)
  target_compile_definitions(tlastep_platform PUBLIC _WIN32_WINNT=0x0A00 WIN32_LEAN_AND_MEAN)
  # GCC writes wrong unwinding tables for a function with both alloca() and __builtin_frame_address(), so that an
  # exception which passes through it loses the caller's registers. The other built-in measures the stack as well.
  target_compile_options(tlastep_platform PUBLIC "-D__builtin_frame_address(level)=__builtin_dwarf_cfa()")
  # See windows/utf8_paths.cpp.
  target_link_options(tlastep_platform INTERFACE LINKER:--wrap=_ZNKSt7codecvtIwciE5do_inERiPKcS3_RS3_PwS5_RS5_)
else()
  find_package(Iconv REQUIRED)
  target_link_libraries(tlastep_platform PRIVATE Iconv::Iconv)
endif()

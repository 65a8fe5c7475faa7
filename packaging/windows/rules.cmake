# A folder with the programs, and beside them the DLLs of the window, as a ZIP file.
enable_language(RC)
add_library(tlastep_icon OBJECT ${CMAKE_CURRENT_LIST_DIR}/tlastep.rc)
target_link_libraries(tlastep-cli PRIVATE tlastep_icon)
install(TARGETS tlastep-cli)
if(TARGET uchardet)
  install(FILES ${PROJECT_BINARY_DIR}/uchardet/COPYING DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright-uchardet)
endif()
set(CPACK_GENERATOR ZIP)

if(TLASTEP_WINDOW)
  target_link_libraries(tlastep PRIVATE tlastep_icon)
  set_target_properties(tlastep PROPERTIES WIN32_EXECUTABLE ON)
  target_link_options(tlastep PRIVATE LINKER:--stack,${main_stack_bytes})

  # windeployqt copies only Qt's DLLs. Those of librsvg and the rest are beside the compiler.
  cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler_folder)
  install(TARGETS tlastep RUNTIME_DEPENDENCIES DIRECTORIES ${compiler_folder} PRE_EXCLUDE_REGEXES "^(api|ext)-ms-"
          POST_EXCLUDE_REGEXES "[Ss]ystem32")
  include(${CMAKE_CURRENT_LIST_DIR}/../deploy_qt.cmake)
  deploy_qt(${CMAKE_INSTALL_BINDIR}/tlastep.exe)
endif()

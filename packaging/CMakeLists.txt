# What `cmake --install` installs, and the package that `cpack` makes of it.
set(data ${CMAKE_INSTALL_DATADIR})
# The 96 MiB that deepenMainStack() asks for on Linux. Other systems fix the size when they link.
set(main_stack_bytes 0x6000000)

install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples DESTINATION ${data}/tlastep PATTERN index.json EXCLUDE)

if(WIN32)
  include(windows/rules.cmake)
elseif(APPLE)
  include(macos/rules.cmake)
else()
  include(linux/rules.cmake)
endif()
include(CPack)

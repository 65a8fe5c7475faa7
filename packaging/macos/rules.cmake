# tlastep.app, with its frameworks and the command line inside, on a disk image.
set(CPACK_GENERATOR DragNDrop)
if(NOT TLASTEP_WINDOW)
  install(TARGETS tlastep-cli)
  return()
endif()

set(icon ${CMAKE_CURRENT_LIST_DIR}/tlastep.icns)
target_sources(tlastep PRIVATE ${icon})
set_source_files_properties(${icon} TARGET_DIRECTORY tlastep PROPERTIES MACOSX_PACKAGE_LOCATION Resources)
set_target_properties(tlastep PROPERTIES MACOSX_BUNDLE ON MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION}
                      MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_LIST_DIR}/Info.plist.in)
target_link_options(tlastep PRIVATE LINKER:-stack_size,${main_stack_bytes})

install(TARGETS tlastep BUNDLE DESTINATION .)
install(TARGETS tlastep-cli DESTINATION tlastep.app/Contents/MacOS)
include(${CMAKE_CURRENT_LIST_DIR}/../deploy_qt.cmake)
deploy_qt(tlastep.app ADDITIONAL_EXECUTABLES tlastep.app/Contents/MacOS/tlastep-cli)

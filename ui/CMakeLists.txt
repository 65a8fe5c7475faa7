find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Rsvg REQUIRED IMPORTED_TARGET librsvg-2.0>=2.54)
add_subdirectory(widgets/highlight)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/highlight/")
add_library(tlastep_ui STATIC ${sources})
target_link_libraries(tlastep_ui PUBLIC tlastep_core Qt6::Widgets PRIVATE tlastep_highlight Qt6::Svg PkgConfig::Rsvg)
target_compile_definitions(tlastep_ui PUBLIC QT_NO_KEYWORDS TLASTEP_VERSION="${PROJECT_VERSION}")

# Qt's headers take longer to compile than most of these files, so the files are compiled in batches.
set_target_properties(tlastep_ui PROPERTIES AUTOMOC ON UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 8)
# GLib's macros stay out of the other files.
set_source_files_properties(panes/picture/svg_raster.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB bundled CONFIGURE_DEPENDS ${resources}/icons/*.svg ${resources}/examples/*)
qt_add_resources(tlastep_ui bundled PREFIX / BASE ${resources} FILES ${bundled})

# The manual, for F1. Its pictures are apart, so that an edit of a page does not compile them again.
set(docs ${PROJECT_SOURCE_DIR}/docs)
file(GLOB pages CONFIGURE_DEPENDS ${docs}/*.md)
qt_add_resources(tlastep_ui manual PREFIX /manual BASE ${docs} FILES ${pages})
file(GLOB pictures CONFIGURE_DEPENDS ${docs}/images/*.png)
qt_add_resources(tlastep_ui manual_pictures PREFIX /manual BASE ${docs} FILES ${pictures})

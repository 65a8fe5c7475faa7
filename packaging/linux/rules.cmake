# The files of a Linux desktop, and the Debian package.
install(TARGETS tlastep-cli)
install(FILES tlastep-cli.bash DESTINATION ${data}/bash-completion/completions RENAME tlastep-cli)
install(FILES tlastep-cli.zsh DESTINATION ${data}/zsh/vendor-completions RENAME _tlastep-cli)

function(install_manual program)
  set(page ${CMAKE_CURRENT_SOURCE_DIR}/${program}.1)
  add_custom_command(OUTPUT ${program}.1.gz COMMAND gzip -9 --no-name --stdout ${page} > ${program}.1.gz DEPENDS ${page})
  add_custom_target(${program}_manual ALL DEPENDS ${program}.1.gz)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${program}.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endfunction()
install_manual(tlastep-cli)

if(TLASTEP_WINDOW)
  install(TARGETS tlastep)
  install_manual(tlastep)
  install(FILES tlastep.bash DESTINATION ${data}/bash-completion/completions RENAME tlastep)
  install(FILES tlastep.desktop DESTINATION ${data}/applications)
  install(FILES app.tlastep.tlastep.metainfo.xml DESTINATION ${data}/metainfo)
  install(FILES mime.xml DESTINATION ${data}/mime/packages RENAME tlastep.xml)
  install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/tlastep.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
  # Qt loads its plugins at run time, so dpkg-shlibdeps cannot see that they are needed.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core, hicolor-icon-theme")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
# The .invalid domain is reserved for addresses that lead nowhere. Whoever distributes the package sets their own.
set(CPACK_PACKAGE_CONTACT "tlastep <packages@tlastep.invalid>" CACHE STRING "The maintainer of the Debian package")
set(CPACK_PACKAGE_DESCRIPTION
    "tlastep opens a TLA+ specification with its TLC model, and lets you step through\n\
its states, see why an action is disabled, check it, and review counterexamples.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS graphviz)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS qt6-wayland)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core)

# deploy_qt(PROGRAM [OPTION...]) has the installation run windeployqt or macdeployqt on an installed program.
function(deploy_qt program)
  list(JOIN ARGN " " options)
  set(script ${CMAKE_CURRENT_BINARY_DIR}/deploy_$<CONFIG>.cmake)
  file(GENERATE OUTPUT ${script} CONTENT "include(\"${QT_DEPLOY_SUPPORT}\")
qt_deploy_runtime_dependencies(EXECUTABLE ${program} ${options} GENERATE_QT_CONF)\n")
  install(SCRIPT ${script})
endfunction()

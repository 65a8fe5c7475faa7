find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets)
add_executable(tlastep main.cpp)
target_link_libraries(tlastep PRIVATE tlastep_ui)

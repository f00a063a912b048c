# No Widgets, so that the command line can draw too.
add_library(coppertrace-render STATIC)
coppertrace_sources(coppertrace-render FOLDERS render)
target_link_libraries(coppertrace-render PUBLIC coppertrace-core Qt6::Gui PRIVATE Qt6::Svg)

add_library(coppertrace-window STATIC)
coppertrace_sources(coppertrace-window FOLDERS . EXCLUDE "/ui/(\\./)?render/")
set_target_properties(coppertrace-window PROPERTIES AUTOMOC ON)
target_link_libraries(coppertrace-window PUBLIC coppertrace-render Qt6::Widgets PRIVATE Qt6::Svg Qt6::Charts Qt6::PrintSupport)

file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*)
qt_add_resources(coppertrace-window resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources})

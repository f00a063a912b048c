# No Widgets, so that the command line can draw too.
add_library(coppertrace-paint STATIC)
coppertrace_sources(coppertrace-paint FOLDERS paint)
target_link_libraries(coppertrace-paint PUBLIC coppertrace-core Qt6::Gui PRIVATE Qt6::Svg)

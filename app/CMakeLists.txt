# A library, so that the tests can run commands in their own process.
add_library(coppertrace-commands STATIC)
coppertrace_sources(coppertrace-commands FOLDERS cli FILES window_options.cpp window_options.h)
target_link_libraries(coppertrace-commands PUBLIC coppertrace-render)

add_executable(coppertrace-cli)
coppertrace_sources(coppertrace-cli FILES cli_main.cpp)
target_link_libraries(coppertrace-cli PRIVATE coppertrace-commands)

add_executable(coppertrace WIN32 MACOSX_BUNDLE)
coppertrace_sources(coppertrace FILES window_main.cpp)
target_link_libraries(coppertrace PRIVATE coppertrace-window coppertrace-commands)

add_executable(coppertrace-manual)
coppertrace_sources(coppertrace-manual FOLDERS manual)
target_link_libraries(coppertrace-manual PRIVATE coppertrace-commands)
set_target_properties(coppertrace-manual PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

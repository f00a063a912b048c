add_library(fuzz-targets STATIC)
coppertrace_sources(fuzz-targets FILES targets.cpp targets.h)
target_compile_definitions(fuzz-targets PRIVATE FUZZ_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(fuzz-targets PUBLIC coppertrace-core)

# It links only under the fuzz preset. Under the others it is here for the lint.
add_executable(fuzzer EXCLUDE_FROM_ALL)
coppertrace_sources(fuzzer FILES main.cpp)
target_link_libraries(fuzzer PRIVATE fuzz-targets)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)

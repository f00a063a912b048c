find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(LibArchive REQUIRED)
find_package(ZLIB REQUIRED)
find_path(RAPIDCHECK_INCLUDE_DIR rapidcheck.h REQUIRED)
find_library(RAPIDCHECK_LIBRARY rapidcheck REQUIRED)

add_library(test-support STATIC)
coppertrace_sources(test-support FOLDERS support)
target_include_directories(test-support SYSTEM PUBLIC ${RAPIDCHECK_INCLUDE_DIR})
target_link_libraries(test-support PUBLIC coppertrace-commands Qt6::Test Qt6::Sql ${RAPIDCHECK_LIBRARY})
# Tests spend their time in the product, so optimising them would only slow the build.
target_compile_options(test-support PUBLIC $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)

set(no_server "PostgreSQL or its Qt driver is not installed")

# One program for some folders, named after the first, and one CTest test for each *_test.cpp in them.
function(coppertrace_tests folders)
    list(GET folders 0 folder)
    add_executable(${folder}-tests)
    coppertrace_sources(${folder}-tests FOLDERS ${folders})
    set_target_properties(${folder}-tests PROPERTIES AUTOMOC ON)
    target_link_libraries(${folder}-tests PRIVATE test-support ${ARGN})
    add_dependencies(${folder}-tests translations)

    list(TRANSFORM folders APPEND /*_test.cpp OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE suites CONFIGURE_DEPENDS ${patterns})
    foreach(suite IN LISTS suites)
        cmake_path(GET suite STEM name)
        add_test(NAME ${folder}/${name} COMMAND ${folder}-tests ${name})
        set_tests_properties(${folder}/${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 900
            SKIP_REGULAR_EXPRESSION "${no_server}")

        # A suite that calls newLog() runs once more, on a PostgreSQL that it starts for itself.
        file(STRINGS ${suite} uses_log REGEX "newLog\\(\\)")
        if(uses_log)
            add_test(NAME ${folder}/${name}.postgresql COMMAND ${folder}-tests ${name})
            set_tests_properties(${folder}/${name}.postgresql PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 900
                SKIP_REGULAR_EXPRESSION "${no_server}" ENVIRONMENT COPPERTRACE_TEST_DATABASE=postgresql)
        endif()
    endforeach()
endfunction()

add_subdirectory(fuzz)
coppertrace_tests("core;app" fuzz-targets LibArchive::LibArchive ZLIB::ZLIB)
coppertrace_tests(ui coppertrace-window)

add_executable(locate-bench EXCLUDE_FROM_ALL)
coppertrace_sources(locate-bench FOLDERS bench/locate)
target_link_libraries(locate-bench PRIVATE test-support)

find_package(pugixml REQUIRED)
add_executable(bare-parse EXCLUDE_FROM_ALL)
coppertrace_sources(bare-parse FILES bench/bare_parse.cpp)
target_link_libraries(bare-parse PRIVATE pugixml::pugixml)

add_executable(speed-bench EXCLUDE_FROM_ALL)
coppertrace_sources(speed-bench FOLDERS bench/speed)
target_link_libraries(speed-bench PRIVATE coppertrace-window Qt6::Test)
add_dependencies(speed-bench bare-parse coppertrace-cli)

if(CMAKE_CXX_FLAGS_RELEASE MATCHES "sanitize=thread")
    foreach(program core-tests ui-tests speed-bench)
        target_sources(${program} PRIVATE sanitizers/hand_overs.cpp)
    endforeach()
endif()

add_executable(statistics-bench EXCLUDE_FROM_ALL)
coppertrace_sources(statistics-bench FILES bench/statistics_bench.cpp)
target_link_libraries(statistics-bench PRIVATE test-support)

add_executable(artwork-bench EXCLUDE_FROM_ALL)
coppertrace_sources(artwork-bench FOLDERS bench/artwork FILES bench/speed/measures.cpp bench/speed/programs.cpp)
target_link_libraries(artwork-bench PRIVATE coppertrace-commands)
add_dependencies(artwork-bench coppertrace-cli)

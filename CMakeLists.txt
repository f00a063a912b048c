cmake_minimum_required(VERSION 3.25)
project(coppertrace VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
# The moc of Qt 6.4 cannot parse the <concepts> of libstdc++, and has no need to.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)

option(BUILD_TESTING "Build the tests" ON)
option(COPPERTRACE_FUZZ "Build the core and the fuzzer, and nothing else" OFF)
option(COPPERTRACE_WARNINGS_AS_ERRORS "Stop at a compiler warning, as ./dev and CI do" OFF)
option(COPPERTRACE_UNITY "Compile the sources of a folder together, which is several times faster" ON)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Sql Gui Widgets Svg Charts PrintSupport)
include(cmake/Targets.cmake)

add_subdirectory(core)
if(COPPERTRACE_FUZZ)
    add_subdirectory(tests/fuzz)
    return()
endif()
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(translations)
add_subdirectory(packaging)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()

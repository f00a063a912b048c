# Gives a target the sources below some folders, our warnings, and its lint units.
function(coppertrace_sources target)
    cmake_parse_arguments(arg "" "" "FOLDERS;FILES;EXCLUDE" ${ARGN})
    list(TRANSFORM arg_FILES PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/ OUTPUT_VARIABLE sources)
    foreach(folder IN LISTS arg_FOLDERS)
        file(GLOB_RECURSE found CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        list(APPEND sources ${found})
    endforeach()
    foreach(pattern IN LISTS arg_EXCLUDE)
        list(FILTER sources EXCLUDE REGEX ${pattern})
    endforeach()

    target_sources(${target} PRIVATE ${sources})
    # Or moc would not see a new file until an old one changed.
    file(REMOVE ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/timestamp)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ON)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8)
    else()
        # Designated initialisers leave out fields on purpose. GCC 12 sees overlaps in std::string that are not there.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers
            $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wshadow=local>)
    endif()
    coppertrace_lint_units(${target} "${sources}")
endfunction()

# clang-tidy spends most of its time in Qt's headers, so each folder is linted as one unit that includes
# its sources. The units are never built: their target only puts them in compile_commands.json.
function(coppertrace_lint_units target sources)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
        set(unit ${PROJECT_BINARY_DIR}/lint/${folder}/${target}.cpp)
        string(MAKE_C_IDENTIFIER ${unit} key)
        string(APPEND text_${key} "#include \"${source}\"\n")
        list(APPEND units ${unit})
    endforeach()
    list(REMOVE_DUPLICATES units)
    foreach(unit IN LISTS units)
        string(MAKE_C_IDENTIFIER ${unit} key)
        file(CONFIGURE OUTPUT ${unit} CONTENT "${text_${key}}" @ONLY)
    endforeach()

    add_library(${target}-lint OBJECT EXCLUDE_FROM_ALL ${units})
    target_include_directories(${target}-lint PRIVATE $<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>)
    target_compile_definitions(${target}-lint PRIVATE $<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>)
    set_target_properties(${target}-lint PROPERTIES POSITION_INDEPENDENT_CODE ON)
endfunction()

# Parsing Qt's and the standard library's headers is most of a small source's compile time.
function(coppertrace_precompile target)
    target_precompile_headers(${target} PRIVATE <algorithm> <cmath> <functional> <map> <memory> <optional> <set> <span>
        <variant> <vector> <QObject> <QStringList> <QVariant> ${ARGN})
    # Lets a compiler cache see through the precompiled header.
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fpch-preprocess>)
endfunction()

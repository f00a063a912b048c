find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(pugixml REQUIRED)
find_package(LibArchive REQUIRED)
find_package(ZLIB REQUIRED)
find_path(CLIPPER_INCLUDE_DIR polyclipping/clipper.hpp REQUIRED)
find_library(CLIPPER_LIBRARY polyclipping REQUIRED)

add_library(coppertrace-core STATIC)
coppertrace_sources(coppertrace-core FOLDERS .)
set_target_properties(coppertrace-core PROPERTIES AUTOMOC ON)
target_include_directories(coppertrace-core SYSTEM PRIVATE ${CLIPPER_INCLUDE_DIR})
target_compile_definitions(coppertrace-core PUBLIC COPPERTRACE_VERSION="${PROJECT_VERSION}")
target_link_libraries(coppertrace-core
    PUBLIC Qt6::Core
    PRIVATE Qt6::Sql Boost::headers Eigen3::Eigen pugixml::pugixml LibArchive::LibArchive ZLIB::ZLIB
        ${CLIPPER_LIBRARY})

# The folders are not GNUInstallDirs', since the programs look for share/ beside their bin/.
install(TARGETS coppertrace coppertrace-cli RUNTIME DESTINATION bin BUNDLE DESTINATION .)
install(FILES ../README.md DESTINATION share/doc/coppertrace)
install(DIRECTORY ../docs DESTINATION share/doc/coppertrace)
install(FILES copyright DESTINATION share/doc/coppertrace)
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
    return()
endif()

set(COPPERTRACE_MAINTAINER "coppertrace maintainers <maintainers@coppertrace.invalid>"
    CACHE STRING "Who answers for the .deb. Debian needs an address; the default is none that exists")

string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file(changelog.in changelog @ONLY)
set(made ${CMAKE_CURRENT_BINARY_DIR})
add_custom_command(OUTPUT coppertrace.1.gz coppertrace-cli.1.gz coppertrace.bash
    COMMAND coppertrace-manual
    COMMAND gzip -9nf coppertrace.1 coppertrace-cli.1
    DEPENDS coppertrace-manual)
add_custom_command(OUTPUT changelog.gz COMMAND gzip -9nfk changelog DEPENDS ${made}/changelog)
add_custom_target(manuals ALL DEPENDS coppertrace.1.gz coppertrace-cli.1.gz coppertrace.bash changelog.gz)

install(FILES ${made}/coppertrace.1.gz ${made}/coppertrace-cli.1.gz DESTINATION share/man/man1)
install(FILES ${made}/changelog.gz DESTINATION share/doc/coppertrace)
foreach(program coppertrace coppertrace-cli)
    install(FILES ${made}/coppertrace.bash DESTINATION share/bash-completion/completions RENAME ${program})
endforeach()
install(FILES coppertrace.desktop DESTINATION share/applications)
install(FILES coppertrace.xml DESTINATION share/mime/packages)
install(FILES local.coppertrace.Coppertrace.metainfo.xml DESTINATION share/metainfo)
install(FILES ../resources/icons/coppertrace.svg DESTINATION share/icons/hicolor/scalable/apps)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_PACKAGE_FILE_NAME coppertrace-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_PACKAGE_CONTACT ${COPPERTRACE_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "netlist viewer and repair station for printed circuit boards")
set(CPACK_PACKAGE_DESCRIPTION [[
Opens a board's IPC-D-356, IPC-D-356A, NTD or IPC-2581 file, shows where a
tester's shorts and opens most likely are, says what to probe next, and records
the repair. It also audits a netlist's adjacency list, and checks, compares and
converts netlists, in a window or from the command line.]])
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded while running, and so hidden from dpkg-shlibdeps. The plugins for X11, offscreen drawing, JPEG, SVG
# and printing come with libraries that it does find.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libqt6sql6-psql, fonts-wqy-microhei | fonts-noto-cjk")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "qt6-wayland, bash-completion")
include(CPack)

find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)

# The programs look in ../share, whether installed or not.
set(folder share/coppertrace/translations)
file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
set_source_files_properties(${catalogues} PROPERTIES OUTPUT_LOCATION ${PROJECT_BINARY_DIR}/${folder})
qt_add_translation(compiled ${catalogues} OPTIONS -silent -nounfinished)
add_custom_target(translations ALL DEPENDS ${compiled})
add_dependencies(coppertrace translations)
add_dependencies(coppertrace-cli translations)
install(FILES ${compiled} DESTINATION ${folder})

# What is installed beside the programs and the library.

add_executable(fill_template manual/completion.c manual/main.c manual/man.c)
target_compile_options(fill_template PRIVATE ${ATCERT_WARNINGS})
target_link_libraries(fill_template PRIVATE atcert_cli)
set_target_properties(fill_template PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

# Fills in the version and the commands, and installs the result as FOLDER/NAME.
function(install_template template folder name)
    configure_file(${template} ${template}.in @ONLY)
    add_custom_command(OUTPUT ${template} DEPENDS fill_template ${template}.in
                       COMMAND fill_template < ${template}.in > ${template})
    add_custom_target(fill_${template} ALL DEPENDS ${CMAKE_CURRENT_BINARY_DIR}/${template})
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${template} DESTINATION ${folder} RENAME ${name})
endfunction()

file(GLOB pages RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.1)
foreach(page ${pages})
    install_template(${page} ${CMAKE_INSTALL_MANDIR}/man1 ${page})
endforeach()
install_template(atcert.zsh ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions _atcert)

# bash-completion loads a file by the name of the command.
set(completions ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install_template(atcert.bash ${completions} atcert)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/atcert.bash DESTINATION ${completions}
        RENAME atcert-verify)

# In the same layout as the source, so that the links between pages hold.
install(FILES ../README.md ../CITATION.cff DESTINATION ${CMAKE_INSTALL_DATADIR}/atcert)
install(DIRECTORY ../certs ../docs ../spec DESTINATION ${CMAKE_INSTALL_DATADIR}/atcert
        USE_SOURCE_PERMISSIONS)

# Both kinds of package file find the library relative to themselves, so any prefix works.
include(CMakePackageConfigHelpers)
set(cmake_folder ${CMAKE_INSTALL_LIBDIR}/cmake/atcert)
write_basic_package_version_file(atcert-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT atcert NAMESPACE atcert:: FILE atcert-config.cmake DESTINATION ${cmake_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/atcert-config-version.cmake DESTINATION ${cmake_folder})

file(RELATIVE_PATH pkgconfig_to_prefix ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
     ${CMAKE_INSTALL_PREFIX})
configure_file(atcert.pc atcert.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/atcert.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

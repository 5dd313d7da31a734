# Installs the Python package, which then uses the installed library and verifier. pip does not read
# this file: see backend.py.
set(ATCERT_INSTALL_PYTHONDIR lib/python3/dist-packages CACHE STRING
    "Where the Python package is installed, under the prefix")
set(package ${ATCERT_INSTALL_PYTHONDIR}/atcert)

# The paths are relative to the package, so that the prefix can be chosen late, or moved.
get_filename_component(full_package ${package} ABSOLUTE BASE_DIR ${CMAKE_INSTALL_PREFIX})
file(RELATIVE_PATH libraries ${full_package} ${CMAKE_INSTALL_FULL_LIBDIR})
file(RELATIVE_PATH programs ${full_package} ${CMAKE_INSTALL_FULL_BINDIR})
file(GENERATE OUTPUT _location.py CONTENT
"\"\"\"Where the compiled parts are, relative to this folder.\"\"\"
LIBRARY = \"${libraries}/$<TARGET_SONAME_FILE_NAME:libatcert>\"
VERIFIER = \"${programs}/$<TARGET_FILE_NAME:atcert-verify>\"
")

file(GLOB modules CONFIGURE_DEPENDS atcert/*.py)
list(FILTER modules EXCLUDE REGEX "/_location\\.py$")
install(FILES ${modules} atcert/py.typed ${CMAKE_CURRENT_BINARY_DIR}/_location.py
        DESTINATION ${package})

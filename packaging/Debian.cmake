# The Debian package, which `cpack` makes from what is installed.

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The atcert developers")
set(CPACK_PACKAGE_DESCRIPTION
    "atcert settles claims about crossings in drawings of graphs: a crossing number,
a drawing with given crossings, a count for a point set, a complete list of
drawings. Each answer is a certificate that the small, separate program
atcert-verify rechecks. The package also has the C library and the Python module.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
# An archive's verify.sh compiles the verifier; a campaign without Slurm runs on GNU parallel.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gcc | c-compiler, libyaml-dev, libgmp-dev, parallel")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "nauty, python3, slurm-client")

# A static CaDiCaL becomes a part of the programs, and its licence asks that the notice go with them.
set(cadical_notice /usr/share/doc/libcadical-dev/copyright)
if(ATCERT_INSTALL AND ATCERT_CADICAL_LIBRARY MATCHES "^/usr/lib.*[.]a$" AND EXISTS ${cadical_notice})
    install(FILES ${cadical_notice} TYPE DOC RENAME copyright.cadical)
endif()

include(CPack)

# The Debian package, which `cpack` makes from what is installed.

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The atcert developers")
set(CPACK_PACKAGE_DESCRIPTION
    "atcert decides whether given pairs of edges can be the crossings of a simple
drawing of a complete graph. Each answer is a certificate that the small,
separate program atcert-verify rechecks.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
# An archive's verify.sh compiles the verifier; a campaign without Slurm runs on GNU parallel.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gcc | c-compiler, libyaml-dev, parallel")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "nauty, slurm-client")
include(CPack)

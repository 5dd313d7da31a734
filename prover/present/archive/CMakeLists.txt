# The installed program has no source tree to copy from, so it carries these files.
set(root ${PROJECT_SOURCE_DIR})
file(GLOB_RECURSE specification CONFIGURE_DEPENDS RELATIVE ${root} ${root}/spec/*)
file(GLOB embedded CONFIGURE_DEPENDS RELATIVE ${root} ${root}/verifier/*.[ch] ${root}/verifier/*.md
     ${root}/verifier/CMakeLists.txt ${root}/LICENSE)
list(APPEND embedded ${specification})
list(FILTER embedded EXCLUDE REGEX "/[.#]|~$")
list(APPEND embedded prover/present/archive/template/README.md prover/present/archive/template/claims.tex
     prover/present/archive/template/verify.sh)
list(TRANSFORM embedded PREPEND ${root}/ OUTPUT_VARIABLE embedded_paths)

file(GLOB_RECURSE page_sources CONFIGURE_DEPENDS ${root}/web/core/*.mjs ${root}/web/vendor/*
     ${root}/web/page/*.mjs ${root}/web/page/*.cmake ${root}/web/page/*.css ${root}/web/page/*.html)
list(FILTER page_sources EXCLUDE REGEX "/(page/tests/|[.#])[^/]*$")
add_custom_command(OUTPUT index.html
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=index.html -P ${root}/web/page/assemble.cmake
    DEPENDS ${page_sources} VERBATIM)

# This file changes only when the list does, so that a removed file is noticed too.
file(CONFIGURE OUTPUT embedded.list CONTENT "${embedded}")
add_custom_command(OUTPUT embedded.c
    COMMAND ${CMAKE_COMMAND} -DROOT=${root} -P ${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake
    DEPENDS embed.cmake ${CMAKE_CURRENT_BINARY_DIR}/embedded.list ${embedded_paths}
            ${CMAKE_CURRENT_BINARY_DIR}/index.html VERBATIM)

atcert_module(archive atcert_write atcert_picture atcert_uses::nettle)
target_sources(atcert_archive PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded.c)

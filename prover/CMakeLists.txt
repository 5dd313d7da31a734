# Makes the static library atcert_NAME from this folder's sources. The other arguments are what it
# links to: modules listed before it, and the outside libraries of cmake/Libraries.cmake.
function(atcert_module name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
    add_library(atcert_${name} STATIC ${sources})
    target_include_directories(atcert_${name} PUBLIC ${PROJECT_SOURCE_DIR}/prover)
    target_compile_definitions(atcert_${name} PUBLIC _XOPEN_SOURCE=700)
    target_compile_options(atcert_${name} PRIVATE ${ATCERT_WARNINGS})
    target_link_libraries(atcert_${name} PUBLIC ${ARGN})
    set_target_properties(atcert_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON
                          C_VISIBILITY_PRESET hidden)
    set_property(GLOBAL APPEND PROPERTY ATCERT_MODULES atcert_${name})
endfunction()

# The folders in the order of the flow. Each folder of a group is a module, which adds itself.
add_subdirectory(base)
add_subdirectory(model)
foreach(group questions io present)
    file(GLOB modules CONFIGURE_DEPENDS ${group}/*/CMakeLists.txt)
    foreach(module ${modules})
        get_filename_component(module ${module} DIRECTORY)
        add_subdirectory(${module})
    endforeach()
endforeach()
add_subdirectory(claims)
add_subdirectory(crosscheck)
add_subdirectory(api)
add_subdirectory(cli)

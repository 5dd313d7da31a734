# The language, the warnings and the sanitizers, for every target.

option(ATCERT_WERROR "Treat warnings in the source as errors" OFF)
option(ATCERT_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(ATCERT_PORTABLE "Use the fallbacks for other systems, even on Linux" OFF)

if(atcert_alone)
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    endif()
else()
    # The build type is the other project's to choose. If it chooses none, our searches still
    # need to be fast.
    add_compile_options($<$<CONFIG:>:-O2>)
endif()

if(APPLE)
    # Without it, _XOPEN_SOURCE hides mkdtemp and the number of processors.
    add_compile_definitions(_DARWIN_C_SOURCE)
endif()

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

set(ATCERT_WARNINGS -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes
    -Wmissing-prototypes -Wformat=2 -Wvla -Wundef -Wwrite-strings)
if(ATCERT_WERROR)
    list(APPEND ATCERT_WARNINGS -Werror)
endif()

if(ATCERT_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
                        -fno-omit-frame-pointer -g -O1)
    add_link_options(-fsanitize=address,undefined)
endif()

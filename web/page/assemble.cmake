# Writes the page as one file, with nothing but CMake:
#
#     cmake [-DOUTPUT=FILE] -P web/page/assemble.cmake
cmake_minimum_required(VERSION 3.18)
get_filename_component(WEB "${CMAKE_CURRENT_LIST_DIR}" DIRECTORY)
include("${WEB}/page/link.cmake")
if(NOT OUTPUT)
    set(OUTPUT atcert-verify.html)
endif()

# Sets `result` to the name by which a Content-Security-Policy allows this text: its hash in base64.
function(policy_name text result)
    set(alphabet "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/")
    string(SHA256 hex "${text}")
    set(digits "")
    # Three hexadecimal digits make two of base64. The last group is padded with zeros.
    foreach(start RANGE 0 63 3)
        string(SUBSTRING "${hex}00" ${start} 3 group)
        math(EXPR high "0x${group} / 64")
        math(EXPR low "0x${group} % 64")
        string(SUBSTRING "${alphabet}" ${high} 1 high)
        string(SUBSTRING "${alphabet}" ${low} 1 low)
        string(APPEND digits "${high}${low}")
    endforeach()
    string(SUBSTRING "${digits}" 0 43 digits)
    set(${result} "'sha256-${digits}='" PARENT_SCOPE)
endfunction()

link_script(page/main.mjs SCRIPT)
link_script(page/worker/main.mjs WORKER)
file(READ "${WEB}/page/style.css" STYLE)
file(READ "${WEB}/vendor/js-yaml.LICENSE" YAML_LICENSE)
policy_name("${SCRIPT}" SCRIPT_HASH)
policy_name("${STYLE}" STYLE_HASH)

file(READ "${WEB}/page/template.html" page)
string(CONFIGURE "${page}" page @ONLY)
file(WRITE "${OUTPUT}" "${page}")

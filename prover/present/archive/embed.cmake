# Writes embedded.c, as embedded.h declares it, from index.html and the files under ROOT that
# embedded.list names.
set(arrays "")

# Appends the file's bytes to `arrays`, and sets `entry` to its embedded_t.
function(embed file name)
    string(MD5 id "${name}")
    file(READ "${file}" hex HEX)
    string(REGEX REPLACE "(................................)" "\\1\n" hex "${hex}")
    string(REGEX REPLACE "([0-9a-f][0-9a-f])" "0x\\1," bytes "${hex}")
    set(arrays "${arrays}static const unsigned char file_${id}[] = {\n${bytes}0};\n" PARENT_SCOPE)
    set(entry "{\"${name}\", file_${id}, sizeof file_${id} - 1}" PARENT_SCOPE)
endfunction()

file(READ embedded.list paths)
set(table "")
foreach(path IN LISTS paths)
    string(REPLACE "prover/present/archive/template/" "" name "${path}")
    embed("${ROOT}/${path}" "${name}")
    string(APPEND table "    ${entry},\n")
endforeach()
embed(index.html index.html)
file(WRITE embedded.c "#include \"present/archive/embedded.h\"\n${arrays}"
     "const embedded_t embedded_files[] = {\n${table}    {NULL, NULL, 0}};\n"
     "const embedded_t embedded_page = ${entry};\n")

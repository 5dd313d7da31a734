/* Strings, which only atcert/2 has: the rule F3. */
#include "reader.h"

#include <string.h>

/* F3: the value is a scalar, and no null. YAML spells a null in five ways, without quotes. */
void expect_string(reader_t *reader) {
    static const char *const nulls[] = {"", "~", "null", "Null", "NULL", NULL};
    for (int i = 0; nulls[i]; i++)
        if (is_word(reader, nulls[i], "string") && !reader->stopped &&
            reader->event.data.scalar.style == YAML_PLAIN_SCALAR_STYLE)
            refuse(reader, "F3", "expected a string in \"%s\", not a null", reader->key);
}

/* There may be millions of short strings, so they share blocks of memory. */
text_t read_text(reader_t *reader) {
    expect_string(reader);
    if (reader->stopped)
        return (text_t){.bytes = ""};
    const char *bytes = (const char *)reader->event.data.scalar.value;
    size_t size = reader->event.data.scalar.length + 1;
    if (strlen(bytes) + 1 != size)
        refuse(reader, "F3", "a string holds a NUL");
    if (size > reader->spare_size) {
        reader->spare_size = size + 1024;
        reader->spare = allocate(reader->verdict, (int64_t)reader->spare_size, 1);
    }
    if (!reader->spare) {
        reader->stopped = true;
        return (text_t){.bytes = ""};
    }
    text_t text = {reader->line, (int)size - 1, memcpy(reader->spare, bytes, size)};
    reader->spare += size;
    reader->spare_size -= size;
    return text;
}

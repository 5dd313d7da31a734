#include "base/buffer.h"

#include "base/system.h"

bool buffer_open(buffer_t *buffer, fault_t *fault) {
    *buffer = (buffer_t){0};
    buffer->file = system_memory_file(buffer);
    return buffer->file || FAIL(fault, FAULT_RESOURCE, "out of memory");
}

bool buffer_close(buffer_t *buffer, fault_t *fault) {
    bool whole = !ferror(buffer->file);
    if (fclose(buffer->file) == 0 && whole)
        return true;
    buffer->length = 0;
    return FAIL(fault, FAULT_RESOURCE, "out of memory");
}

/* The file of `--instance`, whose documents are bare instances. */
#include "claims.h"

#include <inttypes.h>

bool read_required(reader_t *reader, uint64_t number, int format, instance_t *instance) {
    /* R2: there is an instance for each certificate. */
    if (!open_document(reader))
        return reject(reader->verdict, "R2", reader->line, "no instance for certificate %" PRIu64,
                      number);
    reader->format = format;
    reader->key = "instance";
    mapping_t keys = read_instance(reader, instance);
    complete_instance(reader, instance);
    reader->recognized = reader->recognized || keys.count > 0;
    /* I2: atcert/1 has no bare graph. */
    if (format == 1 && !instance->crossings.line && !instance->rotations.line)
        return reject(reader->verdict, "I2", instance->line,
                      "an instance has exactly one of \"crossings\" and \"rotations\"");
    return !reader->stopped && check_instance(instance, reader->verdict);
}

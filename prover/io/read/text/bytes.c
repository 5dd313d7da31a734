#include "io/read/text/bytes.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

struct bytes {
    int descriptor; /* -1 for memory */
    bool owned;
    const unsigned char *memory;
    size_t memory_left;
    uint64_t taken;
    bool started, ended, compressed, inside_member, doubted;
    z_stream zip; /* next_in and avail_in hold what is unread, compressed or not */
    unsigned char buffer[CHUNK_BYTES];
};

bytes_t *bytes_open(const char *path, fault_t *fault) {
    bytes_t *bytes = allocate(1, sizeof *bytes, fault);
    if (!bytes)
        return NULL;
    bytes->owned = strcmp(path, "-") != 0;
    bytes->descriptor = bytes->owned ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    if (bytes->descriptor >= 0)
        return bytes;
    fault_set(fault, FAULT_INPUT, "cannot open: %s", strerror(errno));
    free(bytes);
    return NULL;
}

bytes_t *bytes_open_memory(const void *data, size_t size, fault_t *fault) {
    bytes_t *bytes = allocate(1, sizeof *bytes, fault);
    if (bytes) {
        bytes->descriptor = -1;
        bytes->memory = data;
        bytes->memory_left = size;
    }
    return bytes;
}

static ssize_t read_some(bytes_t *bytes, unsigned char *into, size_t room) {
    if (bytes->descriptor >= 0) {
        ssize_t count = read(bytes->descriptor, into, room);
        while (count < 0 && errno == EINTR)
            count = read(bytes->descriptor, into, room);
        return count;
    }
    size_t count = room < bytes->memory_left ? room : bytes->memory_left;
    if (count > 0) {
        memcpy(into, bytes->memory, count);
        bytes->memory += count;
        bytes->memory_left -= count;
    }
    return (ssize_t)count;
}

/* What is unread, if anything, must stand at the start of the buffer. */
static bool refill(bytes_t *bytes, fault_t *fault) {
    size_t kept = bytes->zip.avail_in;
    ssize_t count =
        bytes->ended ? 0 : read_some(bytes, bytes->buffer + kept, sizeof bytes->buffer - kept);
    if (count < 0)
        return FAIL(fault, FAULT_INPUT, "cannot read: %s", strerror(errno));
    bytes->taken += (uint64_t)count;
    bytes->ended = count == 0;
    bytes->zip.next_in = bytes->buffer;
    bytes->zip.avail_in += (uInt)count;
    return true;
}

void bytes_doubt_gzip(bytes_t *bytes) {
    bytes->doubted = true;
}

/* Whether the full buffer, or the whole file if that is shorter, is sound gzip. */
static bool buffer_unpacks(const bytes_t *bytes) {
    z_stream trial = {.next_in = bytes->zip.next_in, .avail_in = bytes->zip.avail_in};
    unsigned char scrap[4096];
    int status = inflateInit2(&trial, 16 + MAX_WBITS);
    while (status == Z_OK) {
        trial.next_out = scrap;
        trial.avail_out = sizeof scrap;
        status = inflate(&trial, Z_NO_FLUSH);
    }
    bool begun = trial.total_out > 0;
    inflateEnd(&trial);
    return status == Z_STREAM_END || (status == Z_BUF_ERROR && begun);
}

static bool start(bytes_t *bytes, fault_t *fault) {
    static const unsigned char magic[] = {0x1f, 0x8b, 0x08};
    bytes->started = true;
    while (bytes->zip.avail_in < sizeof magic) {
        if (bytes->ended || memcmp(bytes->buffer, magic, bytes->zip.avail_in) != 0)
            return true;
        if (!refill(bytes, fault))
            return false;
    }
    if (memcmp(bytes->buffer, magic, sizeof magic) != 0)
        return true;
    while (bytes->doubted && !bytes->ended && bytes->zip.avail_in < sizeof bytes->buffer)
        if (!refill(bytes, fault))
            return false;
    if (bytes->doubted && !buffer_unpacks(bytes))
        return true;
    bytes->compressed = inflateInit2(&bytes->zip, 16 + MAX_WBITS) == Z_OK;
    return bytes->compressed || FAIL(fault, FAULT_RESOURCE, "out of memory");
}

/* A gzip file may hold several members, as `cat a.gz b.gz` makes, and tapes pad it with zeros. */
static bool decompress(bytes_t *bytes, char *into, uInt room, size_t *count, fault_t *fault) {
    z_stream *zip = &bytes->zip;
    zip->next_out = (Bytef *)into;
    zip->avail_out = room;
    for (;;) {
        for (; !bytes->inside_member && zip->avail_in > 0 && *zip->next_in == 0; zip->avail_in--)
            zip->next_in++;
        bytes->inside_member |= zip->avail_in > 0;
        int status = inflate(zip, Z_NO_FLUSH);
        if (status == Z_STREAM_END) {
            bytes->inside_member = false;
            status = inflateReset(zip);
        }
        if (status == Z_MEM_ERROR)
            return FAIL(fault, FAULT_RESOURCE, "out of memory");
        if (status != Z_OK && status != Z_BUF_ERROR)
            return FAIL(fault, FAULT_INPUT, "the gzip data is damaged: %s",
                        zip->msg ? zip->msg : zError(status));
        *count = room - zip->avail_out;
        if (*count > 0)
            return true;
        if (zip->avail_in == 0 && !refill(bytes, fault))
            return false;
        if (zip->avail_in == 0)
            return !bytes->inside_member || FAIL(fault, FAULT_INPUT, "the gzip data is cut off");
    }
}

bool bytes_read(bytes_t *bytes, char *into, size_t room, size_t *count, fault_t *fault) {
    if (!bytes->started && !start(bytes, fault))
        return false;
    if (room > sizeof bytes->buffer)
        room = sizeof bytes->buffer;
    if (bytes->compressed)
        return decompress(bytes, into, (uInt)room, count, fault);
    if (bytes->zip.avail_in == 0 && !refill(bytes, fault))
        return false;
    *count = room < bytes->zip.avail_in ? room : bytes->zip.avail_in;
    memcpy(into, bytes->zip.next_in, *count);
    bytes->zip.next_in += *count;
    bytes->zip.avail_in -= (uInt)*count;
    return true;
}

uint64_t bytes_taken(const bytes_t *bytes) {
    return bytes->taken;
}

bool bytes_compressed(const bytes_t *bytes) {
    return bytes->compressed;
}

void bytes_close(bytes_t *bytes) {
    if (!bytes)
        return;
    if (bytes->compressed)
        inflateEnd(&bytes->zip);
    if (bytes->owned)
        close(bytes->descriptor);
    free(bytes);
}

#include "io/read/text/text.h"

#include "base/memory.h"

#include <errno.h>

enum { SNIFFED_BYTES = 512 };

/* Real data packs to a fifth or a tenth; endless comments, blank lines and repeats far tighter. */
enum { FREE_UNPACKED_BYTES = 32 << 20, MAX_PACKING = 50 };

void text_open(text_t *text, bytes_t *bytes) {
    *text = (text_t){.bytes = bytes, .line = 1};
}

void text_close(text_t *text) {
    if (text->encoding)
        iconv_close(text->converter);
    bytes_close(text->bytes);
    free(text->undecoded);
    free(text->data);
    *text = (text_t){0};
}

static bool stop(text_t *text) {
    text->failed = text->ended = true;
    return false;
}

/* Turns CR and CRLF into LF. Returns the new count. */
static size_t unify_line_ends(text_t *text, char *data, size_t count) {
    if (!text->after_return && !memchr(data, '\r', count))
        return count;
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        char c = data[i];
        if (c != '\n' || !text->after_return)
            data[kept++] = c == '\r' ? '\n' : c;
        text->after_return = c == '\r';
    }
    return kept;
}

/* Converts at least one character, unless the input ends. There is room for 2 * CHUNK_BYTES bytes.
 */
static bool convert(text_t *text, char *into, size_t *count) {
    for (size_t fresh = 1;; text->undecoded_count += fresh) {
        char *from = text->undecoded;
        char *to = into;
        size_t room = 2 * (size_t)CHUNK_BYTES;
        bool broken =
            iconv(text->converter, &from, &text->undecoded_count, &to, &room) == (size_t)-1 &&
            (errno == EILSEQ || fresh == 0);
        memmove(text->undecoded, from, text->undecoded_count);
        *count = (size_t)(to - into);
        if (*count == 0 && broken)
            return FAIL(&text->fault, FAULT_INPUT, "the %s text is damaged or cut off",
                        text->encoding);
        if (*count > 0 || fresh == 0)
            return true;
        if (!bytes_read(text->bytes, text->undecoded + text->undecoded_count, CHUNK_BYTES, &fresh,
                        &text->fault))
            return false;
    }
}

#ifdef FUZZ_WINDOW
/* For the fuzzers, bytes come a few at a time, as from a slow pipe, and the window moves every
 * time. So the sanitizer notices each word that is kept while the window is widened. */
static size_t bytes_wanted(const text_t *text) {
    size_t few = 1 + (size_t)text->instance_bytes / 64;
    return few < CHUNK_BYTES ? few : CHUNK_BYTES;
}

static void move_window(text_t *text) {
    char *moved = text->end <= CHUNK_BYTES && text->data ? malloc(text->capacity) : NULL;
    if (!moved)
        return;
    memcpy(moved, text->data, text->end);
    free(text->data);
    text->data = moved;
}
#else
static size_t bytes_wanted(const text_t *text) {
    (void)text;
    return CHUNK_BYTES;
}

static void move_window(text_t *text) {
    (void)text;
}
#endif

static bool make_room(text_t *text) {
    move_window(text);
    if (text->start > 0) {
        memmove(text->data, text->data + text->start, text->end - text->start);
        text->end -= text->start;
        text->start = 0;
    }
    char *data =
        reserve(text->data, &text->capacity, text->end + 2 * (size_t)CHUNK_BYTES, 1, &text->fault);
    if (data)
        text->data = data;
    return data != NULL;
}

static bool check_packing(text_t *text) {
    if (text->instance_bytes <= FREE_UNPACKED_BYTES ||
        text->instance_bytes <= MAX_PACKING * (bytes_taken(text->bytes) - text->instance_start) ||
        !bytes_compressed(text->bytes))
        return true;
    return FAIL(&text->fault, FAULT_RESOURCE,
                "one instance unpacks past the limit of %d MiB and %d times its gzip data",
                FREE_UNPACKED_BYTES >> 20, MAX_PACKING);
}

bool text_fill(text_t *text) {
    size_t count = 0;
    while (count == 0 && !text->ended) {
        if (text->instance_bytes == 0)
            text->instance_start = bytes_taken(text->bytes);
        if (!check_packing(text) || !make_room(text))
            return stop(text);
        char *into = text->data + text->end;
        if (!(text->encoding
                  ? convert(text, into, &count)
                  : bytes_read(text->bytes, into, bytes_wanted(text), &count, &text->fault)))
            return stop(text);
        text->ended = count == 0;
        text->instance_bytes += count;
        if (text->decoding)
            count = unify_line_ends(text, into, count);
        text->end += count;
    }
    return count > 0;
}

bool text_starts(text_t *text, size_t offset, const char *bytes) {
    for (size_t i = 0; bytes[i]; i++)
        if (text_peek(text, offset + i) != (unsigned char)bytes[i])
            return false;
    return true;
}

/* Without a byte-order mark, the zeros of two ASCII characters give wide text away. */
static const char *wide_encoding(text_t *text) {
    int a = text_peek(text, 0);
    int b = text_peek(text, 1);
    if (a != 0 && b != 0 && a < 0xfe)
        return NULL;
    int c = text_peek(text, 2);
    int d = text_peek(text, 3);
    if (a == 0 && b == 0)
        return (c == 0 && d > 0) || (c == 0xfe && d == 0xff) ? "UTF-32BE" : NULL;
    if (b == 0 || (a == 0xff && b == 0xfe))
        return c == 0 && d == 0 ? "UTF-32LE" : b != 0 || d == 0 ? "UTF-16LE" : NULL;
    return (a == 0 && c == 0) || (a == 0xfe && b == 0xff) ? "UTF-16BE" : NULL;
}

static bool start_converter(text_t *text, const char *encoding) {
    word_t window = text_window(text);
    text->undecoded = allocate(window.length + 2 * (size_t)CHUNK_BYTES, 1, &text->fault);
    if (!text->undecoded)
        return stop(text);
    text->converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)text->converter == -1) {
        fault_set(&text->fault, FAULT_INPUT, "this system cannot decode %s; save it as UTF-8",
                  encoding);
        return stop(text);
    }
    memcpy(text->undecoded, window.text, window.length);
    text->undecoded_count = window.length;
    text->encoding = encoding;
    text->end = text->start;
    text->ended = text->failed;
    return true;
}

bool text_decode(text_t *text) {
    const char *encoding = wide_encoding(text);
    if (encoding && !start_converter(text, encoding))
        return false;
    text->decoding = true;
    if (text->end > text->start)
        text->end =
            text->start + unify_line_ends(text, text->data + text->start, text->end - text->start);
    if (text_starts(text, 0, UTF8_MARK))
        text_skip(text, 3);
    word_t window = text_window(text);
    for (size_t i = 0; i < window.length && i < SNIFFED_BYTES; i++)
        if ((unsigned char)window.text[i] < ' ' && !is_one_of(window.text[i], "\t\n\f\x1a\x1b"))
            return false;
    return true;
}

bool text_peek_line(text_t *text, size_t offset, size_t limit, word_t *line) {
    if (text_peek(text, offset) == TEXT_END)
        return false;
    const char *end = NULL;
    size_t searched = 0;
    do {
        word_t rest = word_after(text_window(text), offset);
        size_t reach = rest.length < limit ? rest.length : limit;
        end = memchr(rest.text + searched, '\n', reach - searched);
        searched = end ? (size_t)(end - rest.text) : reach;
    } while (!end && searched < limit && text_fill(text));
    *line = (word_t){text_window(text).text + offset, searched};
    return true;
}

bool text_whole_line(text_t *text, size_t offset, word_t *line) {
    if (text->failed || !text_peek_line(text, offset, MAX_LINE_BYTES + 1, line))
        return false;
    if (line->length <= MAX_LINE_BYTES)
        return true;
    fault_set(&text->fault, FAULT_RESOURCE, "a line is past the limit of %d MiB for plain text",
              MAX_LINE_BYTES >> 20);
    return stop(text);
}

void text_skip_line(text_t *text) {
    while (text_peek(text, 0) != TEXT_END) {
        word_t window = text_window(text);
        const char *end = memchr(window.text, '\n', window.length);
        text_skip(text, end ? (size_t)(end - window.text) + 1 : window.length);
        if (end) {
            text->line++;
            return;
        }
    }
}

word_t line_content(word_t line) {
    if (word_starts(line, UTF8_MARK))
        line = word_after(line, 3);
    line = word_trim(word_after(line, word_span(line, " \t\f\x1a")));
    if (word_is_comment(line))
        line.length = 0;
    return line;
}

bool text_find_content(text_t *text, word_t *content) {
    for (; text_whole_line(text, 0, content); text_skip_line(text)) {
        *content = line_content(*content);
        if (content->length > 0)
            return true;
    }
    return false;
}

/* One JSON object of a stream, as libyaml reads it. */
#ifndef ATCERT_READ_GRAPHS_JSON_H
#define ATCERT_READ_GRAPHS_JSON_H

#include "io/read/graphs/state.h"

#include <yaml.h>

/* Follows brackets and quotes, byte by byte, to find where an object ends. */
typedef struct {
    size_t depth;
    int quote;    /* that opened the current string, or 0 */
    int previous; /* the last byte outside strings that is no space */
    bool escaped;
} brackets_t;

void brackets_pass(brackets_t *brackets, int byte);

typedef enum { JSON_SCALAR, JSON_LIST, JSON_OBJECT, JSON_CLOSE } json_kind_t;

typedef struct {
    graph_reader_t *reader;
    yaml_parser_t parser;
    yaml_event_t event;
    brackets_t brackets;
    string_t character;
    size_t first_line, pending;
    unsigned depth;
    bool fed, failed;
    bool printed;         /* by Python, as its single quotes show */
    uint64_t parentheses; /* a bit for each that is open, set for a tuple */
    json_kind_t kind;
    word_t word; /* the scalar or the bracket; lasts until the next move */
    size_t line;
    shown_t key; /* of the member that json_member found */
} json_t;

/* Moves into the object that starts at the next byte. Call json_close whatever the result. */
bool json_open(json_t *json, graph_reader_t *reader);

/* Moves to the next item of the open list. False at its end, and on a fault: see `failed`. */
bool json_item(json_t *json);

/* The same for the value of the open object's next member. */
bool json_member(json_t *json);

/* Moves past the current value. */
bool json_skip(json_t *json);

bool json_expect(json_t *json, json_kind_t kind, const char *wanted);
bool json_is_plain(const json_t *json); /* a scalar without quotes */
bool json_is_null(const json_t *json);
void json_close(json_t *json);

#endif

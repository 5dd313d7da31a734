#include "base/suggest.h"
#include "base/system.h"
#include "cli/command.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const option_t *command_option(const command_t *command, size_t index) {
    const option_t *lists[] = {command->options, command->shared_options};
    for (size_t i = 0; i < 2; i++)
        for (const option_t *option = lists[i]; option && option->name; option++)
            if (index-- == 0)
                return option;
    return NULL;
}

static bool unknown_option(const command_t *command, const char *word, fault_t *fault) {
    char name[64];
    const char *start = word + strspn(word, "-");
    snprintf(name, sizeof name, "%.*s", (int)strcspn(start, "="), start);
    suggestion_t suggestion = {.typed = name};
    suggestion_offer(&suggestion, "help");
    for (size_t i = 0; command_option(command, i); i++)
        suggestion_offer(&suggestion, command_option(command, i)->name);
    if (suggestion.best)
        return FAIL(fault, FAULT_INPUT, "%s has no option '%s'; did you mean '--%s'?",
                    command->name, word, suggestion.best);
    return FAIL(fault, FAULT_INPUT, "%s has no option '%s'; see 'atcert %s --help'", command->name,
                word, command->name);
}

/* Whether the word names the option. A value joined to it, as in --seed=5 or -j4, is returned. */
static bool names_option(const char *word, const option_t *option, const char **joined) {
    size_t length = strlen(option->name);
    *joined = NULL;
    if (word[1] != '-') {
        if (word[2] != '\0')
            *joined = word + 2;
        /* "-output" is a slip for "--output", not the file "utput". */
        return word[1] == option->letter && strncmp(word + 1, option->name, 3) != 0;
    }
    if (strncmp(word + 2, option->name, length) != 0)
        return false;
    if (word[2 + length] == '=')
        *joined = word + 3 + length;
    return word[2 + length] == '\0' || *joined;
}

/* Reads the option at words[*at], and moves past its value. */
static bool take_option(call_t *call, int count, char **words, int *at, fault_t *fault) {
    for (size_t i = 0; i < MAX_OPTIONS && command_option(call->command, i); i++) {
        const option_t *option = command_option(call->command, i);
        const char *value = NULL;
        if (!names_option(words[*at], option, &value))
            continue;
        if (value && !option->value)
            return FAIL(fault, FAULT_INPUT, "--%s takes no value", option->name);
        if (!value && option->value && *at + 1 == count)
            return FAIL(fault, FAULT_INPUT, "--%s needs a value: %s", option->name, option->value);
        if (call->values[i] && option->value)
            return FAIL(fault, FAULT_INPUT, "--%s is given twice", option->name);
        call->values[i] = value ? value : option->value ? words[++*at] : "";
        return true;
    }
    return unknown_option(call->command, words[*at], fault);
}

bool call_parse(call_t *call, const command_t *command, int count, char **words, fault_t *fault) {
    *call = (call_t){.command = command, .operands = words};
    bool only_operands = false;
    for (int at = 0; at < count; at++) {
        if (only_operands || words[at][0] != '-' || words[at][1] == '\0')
            call->operands[call->operand_count++] = words[at];
        else if (strcmp(words[at], "--") == 0)
            only_operands = true;
        else if (!take_option(call, count, words, &at, fault))
            return false;
    }
    if (call->operand_count < command->min_operands || call->operand_count > command->max_operands)
        return FAIL(fault, FAULT_INPUT, "too %s arguments; the call is: atcert %s %s",
                    call->operand_count < command->min_operands ? "few" : "many", command->name,
                    command->usage);
    return true;
}

const char *option_text(const call_t *call, const char *name) {
    for (size_t i = 0; i < MAX_OPTIONS && command_option(call->command, i); i++)
        if (strcmp(command_option(call->command, i)->name, name) == 0)
            return call->values[i];
    return NULL;
}

bool option_given(const call_t *call, const char *name) {
    return option_text(call, name) != NULL;
}

bool parse_number(const char *what, const char *text, uint64_t min, uint64_t max, uint64_t *number,
                  fault_t *fault) {
    errno = 0;
    uint64_t value = strtoull(text, NULL, 10);
    if (!*text || text[strspn(text, "0123456789")] || errno || value < min || value > max)
        return FAIL(fault, FAULT_INPUT,
                    "%s must be a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'", what,
                    min, max, text);
    *number = value;
    return true;
}

bool parse_choice(const char *what, const char *text, const char *const *choices, size_t count,
                  size_t *choice, fault_t *fault) {
    suggestion_t suggestion = {.typed = text};
    char list[512] = "";
    for (size_t i = 0; i < count; i++) {
        if (strcmp(text, choices[i]) == 0) {
            *choice = i;
            return true;
        }
        suggestion_offer(&suggestion, choices[i]);
        size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "%s%s", i > 0 ? ", " : "", choices[i]);
    }
    if (suggestion.best)
        return FAIL(fault, FAULT_INPUT, "%s cannot be '%s'; did you mean '%s'?", what, text,
                    suggestion.best);
    return FAIL(fault, FAULT_INPUT, "%s cannot be '%s'; choose from %s", what, text, list);
}

bool option_number(const call_t *call, const char *name, uint64_t min, uint64_t max,
                   uint64_t *number, fault_t *fault) {
    char what[64];
    snprintf(what, sizeof what, "--%s", name);
    const char *text = option_text(call, name);
    return !text || parse_number(what, text, min, max, number, fault);
}

bool option_choice(const call_t *call, const char *name, const char *const *choices, size_t count,
                   size_t *choice, fault_t *fault) {
    char what[64];
    snprintf(what, sizeof what, "--%s", name);
    const char *text = option_text(call, name);
    return !text || parse_choice(what, text, choices, count, choice, fault);
}

bool option_jobs(const call_t *call, unsigned *jobs, fault_t *fault) {
    unsigned cores = system_cores();
    uint64_t count = cores < MAX_JOBS ? cores : MAX_JOBS;
    if (!option_number(call, "jobs", 1, MAX_JOBS, &count, fault))
        return false;
    *jobs = (unsigned)count;
    return true;
}

bool option_shard(const call_t *call, shard_t *shard, fault_t *fault) {
    *shard = (shard_t){0, 1};
    const char *text = option_text(call, "shard");
    if (!text)
        return true;
    const char *slash = strchr(text, '/');
    char index[32];
    if (!slash || (size_t)(slash - text) >= sizeof index)
        return FAIL(fault, FAULT_INPUT, "--shard must be R/M, such as 0/4, not '%s'", text);
    snprintf(index, sizeof index, "%.*s", (int)(slash - text), text);
    return parse_number("M in --shard R/M", slash + 1, 1, MAX_SHARDS, &shard->count, fault) &&
           parse_number("R in --shard R/M", index, 0, shard->count - 1, &shard->index, fault);
}

/* The command line of atcert-verify. */
#define _DEFAULT_SOURCE /* NOLINT: the C library's own switch, here for the signals */
#include "advice.h"
#include "parallel.h"
#include "verify.h"

#include <getopt.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const struct option OPTIONS[] = {
    {"help", no_argument, NULL, 'h'},         {"instance", required_argument, NULL, 'i'},
    {"expect", required_argument, NULL, 'e'}, {"jobs", required_argument, NULL, 'j'},
    {"version", no_argument, NULL, 'v'},      {0}};

__attribute__((format(printf, 1, 2))) static _Noreturn void refuse_call(const char *message, ...) {
    va_list arguments;
    va_start(arguments, message);
    fputs("atcert-verify: ", stderr);
    vfprintf(stderr, message, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(MALFORMED);
}

static uint64_t positive_number(const char *option, const char *value) {
    uint64_t number = strtoull(value, NULL, 10);
    if (number == 0 || value[strspn(value, "0123456789")] != '\0')
        refuse_call("%s takes a positive number, not \"%s\"", option, value);
    return number;
}

static int as_threads(uint64_t count) {
    return count < MAX_THREADS ? (int)count : MAX_THREADS;
}

static void set_option(request_t *request, int option, const char *value) {
    if (option == 'j') {
        request->threads = as_threads(positive_number("--jobs", value));
        return;
    }
    if (option == 'i') {
        if (request->instances)
            refuse_call("--instance is given twice");
        request->instances = value;
        return;
    }
    if (request->expected)
        refuse_call("--expect is given twice");
    request->expected = positive_number("--expect", value);
}

int main(int argc, char **argv) {
    signal(SIGPIPE, SIG_IGN); /* so that a failed write is reported */
    signal(SIGXFSZ, SIG_IGN);
    request_t request = {(const char *[]){"-", NULL}, .in = stdin, .out = stdout, .err = stderr};
    request.threads = as_threads((uint64_t)sysconf(_SC_NPROCESSORS_ONLN));
    request.progress = isatty(STDERR_FILENO) ? stderr : NULL;
    int option;
    while ((option = getopt_long_only(argc, argv, ":", OPTIONS, NULL)) != -1) {
        const char *word = argv[optind - 1];
        if (option == '?')
            refuse_call("unknown option %s; try --%s", word, nearest_option(word, OPTIONS));
        if (option == ':')
            refuse_call("%s needs a value", word);
        if (option != 'h' && option != 'v') {
            set_option(&request, option, optarg);
            continue;
        }
        fputs(option == 'h' ? HELP : "atcert-verify 1.0.0\n", stdout);
        /* Exit code 0 must not pass for a verdict on other arguments. */
        if (argc != 2)
            refuse_call("%s stands alone: nothing was verified", word);
        if (fclose(stdout) == 0)
            return 0;
        perror("atcert-verify: cannot write");
        return PAST_LIMIT;
    }
    if (optind < argc)
        request.names = (const char *const *)argv + optind;
    for (int i = 0; request.instances && request.names[i]; i++)
        if (strcmp(request.names[i], "-") == 0 && strcmp(request.instances, "-") == 0)
            refuse_call("instances and certificates cannot both be standard input");
    return verify(&request);
}

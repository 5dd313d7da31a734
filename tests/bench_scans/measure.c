#include "measure.h"

#include "support/bench.h"

#include <unistd.h>
#include <yaml.h>

#define VERDICTS "verdicts"

enum { MAX_RUNS = 5 };
static const double enough_seconds = 2;
static char folder[] = BUILD_DIR "/bench-XXXXXX";

static void require(bool holds, const char *what) {
    fault_t fault;
    must(holds || FAIL(&fault, FAULT_RESOURCE, "%s failed in %s", what, folder), &fault);
}

static void remove_scratch_folder(void) {
    remove(INPUT);
    remove(CERTIFICATES);
    remove(VERDICTS);
    remove(folder);
}

void enter_scratch_folder(void) {
    require(mkdtemp(folder) && chdir(folder) == 0, "making a folder");
    atexit(remove_scratch_folder);
}

void scan(void) {
    FILE *file = fopen(CERTIFICATES, "rb");
    yaml_parser_t parser;
    require(file && yaml_parser_initialize(&parser), "opening the certificates");
    yaml_parser_set_input_file(&parser, file);
    for (bool ended = false; !ended;) {
        yaml_event_t event;
        require(yaml_parser_parse(&parser, &event), "the scan");
        ended = event.type == YAML_STREAM_END_EVENT;
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    fclose(file);
}

static void read_verdicts(measurement_t *result) {
    FILE *file = fopen(VERDICTS, "r");
    require(file != NULL, "opening the verdicts");
    for (char word[256]; fscanf(file, "%255s", word) == 1;) {
        if (strncmp(word, "crossings=", 10) == 0)
            result->crossings += strtoull(word + 10, NULL, 10);
        sscanf(word, "case=%31s", result->label);
    }
    fclose(file);
}

/* The three take turns, so that a slow spell of the machine hits them alike. */
measurement_t measure(const char *flag) {
    const char *prove[] = {PROVER, "prove", "--jobs=1", INPUT, flag, NULL};
    const char *verify[] = {(BUILD_DIR "/bin/atcert-verify"), CERTIFICATES, NULL};
    const char *scanner[] = {(BUILD_DIR "/tests/bin/bench_scans"), "scan", NULL};
    measurement_t result = {0};
    cost_t scanning = {0};
    for (int run = 0; run < MAX_RUNS && run * scanning.seconds < enough_seconds; run++) {
        remove(CERTIFICATES); /* so that the prover is not charged for it */
        keep_quickest(&result.prove, cost_of(prove, CERTIFICATES));
        keep_quickest(&scanning, cost_of(scanner, "/dev/null"));
        keep_quickest(&result.verify, cost_of(verify, VERDICTS));
    }
    result.scan = scanning.seconds;
    read_verdicts(&result);
    return result;
}

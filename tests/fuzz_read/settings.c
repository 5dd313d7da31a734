#include "settings.h"

#include <signal.h>
#include <sys/time.h>

enum { MAX_CHOSEN = 32 };

const char *chosen_format(unsigned choice) {
    static char list[512];
    static const char *names[MAX_CHOSEN];
    static unsigned count;
    if (count == 0) {
        const char *given = getenv("FUZZ_FORMATS");
        snprintf(list, sizeof list, "%s", given ? given : "");
        for (char *name = strtok(list, " "); name; name = strtok(NULL, " ")) {
            CHECK(count < MAX_CHOSEN && format_is_known(name));
            names[count++] = name;
        }
    }
    CHECK(count > 0 && "FUZZ_FORMATS names a format");
    return names[choice % count];
}

/* libFuzzer ends in good order on this signal. */
static void end_run(int unused) {
    (void)unused;
    raise(SIGUSR1);
}

/* Ends the run after FUZZ_SECONDS of processor time. libFuzzer's own limit goes by the clock, so a
 * busy machine would shorten the run. */
/* NOLINTNEXTLINE(readability-non-const-parameter): libFuzzer sets the signature */
int LLVMFuzzerInitialize(int *count, char ***arguments) {
    (void)count;
    (void)arguments;
    const char *seconds = getenv("FUZZ_SECONDS");
    struct itimerval timer = {.it_value.tv_sec = seconds ? strtol(seconds, NULL, 10) : 0};
    CHECK(signal(SIGPROF, end_run) != SIG_ERR && setitimer(ITIMER_PROF, &timer, NULL) == 0);
    return 0;
}

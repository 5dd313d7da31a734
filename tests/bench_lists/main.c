/* The processor time and the memory that atcert-verify needs for complete lists, on one core. */
#include "base/memory.h"
#include "support/bench.h"
#include "support/cost.h"

#include <unistd.h>

static cost_t measure(const char *command, const char *arguments, const char *path) {
    const char *words[] = {"sh", "-c", command, (BUILD_DIR "/bin"), arguments, path, NULL};
    return cost_of(words, "/dev/null");
}

int main(void) {
    static const char *const lists[] = {"7", "9 --max-crossings 35",  "10 --max-crossings 59",
                                        "8", "11 --max-crossings 99", "12 --max-crossings 149"};
    char path[] = BUILD_DIR "/list-XXXXXX";
    int descriptor = mkstemp(path);
    if (descriptor < 0) {
        perror(path);
        return 1;
    }
    close(descriptor);
    cost_t yardstick = measure("exec nauty-geng -u 10", "", "");
    printf("nauty-geng -u 10 takes %.2f s\n", yardstick.seconds);
    printf("%-24s %9s %9s %9s %7s\n", "enumerate", "write s", "verify s", "to geng", "MB");
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        cost_t written =
            measure("exec \"$0/atcert\" enumerate $1 --certify -j 1 -o \"$2\"", lists[i], path);
        cost_t verified = measure("exec \"$0/atcert-verify\" --jobs 1 \"$2\"", "", path);
        printf("%-24s %9.2f %9.2f %9.2f %7.0f\n", lists[i], written.seconds, verified.seconds,
               verified.seconds / yardstick.seconds, verified.bytes / 1e6);
        fflush(stdout);
    }
    unlink(path);
    return 0;
}

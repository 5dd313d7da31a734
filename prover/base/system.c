/* NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the C library's name */
#define _GNU_SOURCE
#include "base/system.h"

#include <unistd.h>

static unsigned cores_of_machine(void) {
#ifdef _SC_NPROCESSORS_ONLN
    long count = sysconf(_SC_NPROCESSORS_ONLN);
    if (count > 0)
        return (unsigned)count;
#endif
    return 1;
}

#if defined(__linux__) && !defined(ATCERT_PORTABLE)

#include "base/memory.h"

#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>

unsigned system_cores(void) {
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) != 0)
        return cores_of_machine();
    return (unsigned)CPU_COUNT(&cores);
}

static ssize_t append(void *cookie, const char *bytes, size_t count) {
    buffer_t *buffer = cookie;
    fault_t fault;
    char *text = reserve(buffer->text, &buffer->capacity, buffer->length + count, 1, &fault);
    if (!text)
        return 0;
    memcpy(text + buffer->length, bytes, count);
    buffer->text = text;
    buffer->length += count;
    return (ssize_t)count;
}

/* The open_memstream of glibc loses text without a sign when memory runs out. */
FILE *system_memory_file(buffer_t *buffer) {
    return fopencookie(buffer, "w", (cookie_io_functions_t){.write = append});
}

void system_adopt_orphans(void) {
    prctl(PR_SET_CHILD_SUBREAPER, 1UL);
}

bool system_kill_children(void) {
    int list = open("/proc/thread-self/children", O_RDONLY);
    bool killed = false;
    pid_t child = 0;
    for (char c; list >= 0 && read(list, &c, 1) == 1;) {
        if (c == ' ' && child > 0 && kill(child, SIGKILL) == 0)
            killed = true;
        child = c >= '0' && c <= '9' ? 10 * child + (c - '0') : 0;
    }
    if (list >= 0)
        close(list);
    return killed;
}

#else

unsigned system_cores(void) {
    return cores_of_machine();
}

/* The open_memstream of the BSDs fails a write for which it has no memory. */
FILE *system_memory_file(buffer_t *buffer) {
    return open_memstream(&buffer->text, &buffer->length);
}

void system_adopt_orphans(void) {}

bool system_kill_children(void) {
    return false;
}

#endif

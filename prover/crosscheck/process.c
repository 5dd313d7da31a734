/* Between us and the command stands a keeper process. It adopts the command's orphans, so it knows
 * when all are gone, and it kills them when our end of its socket closes, so it needs no signal
 * handler of ours and works even if we are killed. We may have threads, so the keeper calls only
 * what is safe after a fork. */
#include "crosscheck/process.h"

#include "base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

/* A filter such as `tee` may end a moment after the command, and that is no fault. */
enum { TICK_MS = 5, GRACE_TICKS = 1000 / TICK_MS };

enum { INPUT, OUTPUT, REPORT, CHANNELS };

static void become_command(const char *command, const int ends[CHANNELS]) {
    setpgid(0, 0);
    signal(SIGPIPE, SIG_DFL);
    signal(SIGXFSZ, SIG_DFL);
    dup2(ends[INPUT], STDIN_FILENO);
    dup2(ends[OUTPUT], STDOUT_FILENO);
    execl("/bin/sh", "sh", "-c", "--", command, (char *)NULL);
    _exit(127);
}

/* Reaps what has ended. Returns whether a child is left; `shell` becomes 0 once it has ended. */
static bool reap(pid_t *shell, int *shell_status) {
    for (;;) {
        int status = 0;
        pid_t child = waitpid(-1, &status, WNOHANG);
        if (child <= 0)
            return child == 0;
        if (child == *shell) {
            *shell = 0;
            *shell_status = status;
        }
    }
}

/* Where we cannot adopt orphans, they are known only by the command's process group. */
static bool still_runs(pid_t group, pid_t *shell, int *shell_status) {
    return reap(shell, shell_status) || kill(-group, 0) == 0;
}

static void keep(pid_t shell, int socket) {
    pid_t group = shell;
    ending_t ending = {0};
    struct pollfd dismissal = {.fd = socket, .events = POLLIN};
    int grace = GRACE_TICKS;
    while ((ending.left_running = still_runs(group, &shell, &ending.status)) &&
           (shell || grace-- > 0) && poll(&dismissal, 1, TICK_MS) <= 0)
        continue;
    if (ending.left_running)
        kill(-group, SIGKILL);
    /* This reaches those that have left the group too. Their children are adopted in turn. */
    while (system_kill_children())
        wait(NULL);
    /* Those that are not ours to wait for take a moment to die. */
    int ignored = 0;
    for (grace = GRACE_TICKS; grace > 0 && still_runs(group, &shell, &ignored); grace--)
        poll(NULL, 0, TICK_MS);
    ssize_t written = write(socket, &ending, sizeof ending);
    (void)written; /* it fails only if nobody is left to hear it */
}

static void become_keeper(const char *command, const int ends[CHANNELS]) {
    /* Out of the terminal's reach, or Ctrl-C would take the keeper and spare the command. */
    setsid();
    system_adopt_orphans();
    signal(SIGCHLD, SIG_DFL);
    pid_t shell = fork();
    if (shell == 0)
        become_command(command, ends);
    if (shell > 0) {
        setpgid(shell, shell);
        signal(SIGTERM, SIG_IGN);
        close(ends[INPUT]);
        close(ends[OUTPUT]);
        keep(shell, ends[REPORT]);
    }
    _exit(0);
}

/* Moves a descriptor clear of the standard streams, which may be closed, and hides it from exec. */
static int set_aside(int descriptor) {
    int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    close(descriptor);
    return moved;
}

static bool open_channel(int channel, int *ours, int *theirs) {
    int ends[2];
    if ((channel == REPORT ? socketpair(AF_UNIX, SOCK_STREAM, 0, ends) : pipe(ends)) != 0)
        return false;
    *ours = set_aside(ends[channel == INPUT]);
    *theirs = set_aside(ends[channel != INPUT]);
    return *ours >= 0 && *theirs >= 0 && fcntl(*ours, F_SETFL, O_NONBLOCK) == 0;
}

void process_close(int *end) {
    if (*end >= 0)
        close(*end);
    *end = -1;
}

static void close_all(int ends[CHANNELS]) {
    for (int channel = 0; channel < CHANNELS; channel++)
        process_close(&ends[channel]);
}

bool process_start(process_t *process, const char *command, fault_t *fault) {
    int ours[CHANNELS] = {-1, -1, -1};
    int theirs[CHANNELS] = {-1, -1, -1};
    bool opened = true;
    for (int channel = 0; opened && channel < CHANNELS; channel++)
        opened = open_channel(channel, &ours[channel], &theirs[channel]);
    pid_t keeper = opened ? fork() : -1;
    if (keeper == 0) {
        close_all(ours);
        become_keeper(command, theirs);
    }
    int error = errno;
    close_all(theirs);
    if (keeper > 0) {
        *process = (process_t){keeper, ours[INPUT], ours[OUTPUT], ours[REPORT]};
        return true;
    }
    close_all(ours);
    return FAIL(fault, FAULT_RESOURCE, "cannot start the command: %s", strerror(error));
}

bool process_ending(const process_t *process, ending_t *ending, fault_t *fault) {
    return read(process->report, ending, sizeof *ending) == sizeof *ending ||
           FAIL(fault, FAULT_RESOURCE,
                "cannot run the command: the process that watches it could not fork or was killed");
}

void process_stop(process_t *process) {
    if (!process->keeper)
        return;
    /* The pipes stay open until it is dead, so that it does not complain about them. */
    process_close(&process->report);
    while (waitpid(process->keeper, NULL, 0) < 0 && errno == EINTR)
        continue;
    process_close(&process->input);
    process_close(&process->output);
    *process = (process_t){0};
}

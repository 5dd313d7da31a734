#include "present/archive/page.h"
#include "cli/output.h"
#include "cli/report.h"

static int run(const call_t *call) {
    fault_t fault;
    output_t output;
    if (!output_open(&output, option_text(call, "output"), call, &fault))
        return report(&fault);
    page_write_bare(output.file);
    bool written = output_check(&output, &fault);
    return output_close(&output, written, &fault) ? EXIT_DONE : report(&fault);
}

const command_t page_command = {
    .name = "page",
    .usage = "[-o OUT.html]",
    .summary = "write a page that checks certificates in a browser",
    .description =
        "Writes one HTML file that holds a second verifier, which shares no code with "
        "atcert-verify. Open it in a browser, and drop, pick or paste certificates, or the folder "
        "of an archive. It needs no server and makes no request.",
    .example = "atcert page -o verify.html",
    .options = (const option_t[]){{"output", "OUT", "write to this file", 'o'}, {0}},
    .run = run,
};

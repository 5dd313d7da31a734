/* The Python package, as `cmake --install` leaves it, in a prefix that has been moved since. The
 * tests themselves are the files beside this one. `pip` is a step of .ci/run. */
#include "support/shell.h"

TestSuite(python, .init = scratch_enter, .fini = scratch_leave);

Test(python, the_installed_package_passes_its_tests) {
    require_plain_build();
    shell_ok("cmake --install \"$BUILD\" --prefix \"$PWD/first\" && mv first usr");
    /* Debian's Python sees Debian's numpy and networkx. */
    shell_ok("python=/usr/bin/python3; test -x $python || python=python3;"
             "PYTHONPATH=$PWD/usr/lib/python3/dist-packages "
             "$python -B -m unittest discover \"$SOURCE/tests/python\"");
}

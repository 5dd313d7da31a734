"""Searches that would take hours end on Ctrl-C, after `seconds`, and when their loop is left."""
import itertools
import os
import signal
import subprocess
import sys
import threading
import time

import networkx

import atcert
from common import Case, complete


def thrackle(length):
    """Whether this cycle has a drawing in which all independent edges cross is a long search."""
    graph = networkx.cycle_graph(length)
    return dict(graph=graph, crossings=[(e, f) for e, f in complete(graph.edges) if not set(e) & set(f)])


SEARCHES = {
    "prove": lambda **limit: atcert.prove(**thrackle(30), **limit),
    "count": lambda **limit: atcert.count_drawings(9, threads=1, **limit),
    "list": lambda **limit: atcert.complete_list(12, max_crossings=149, threads=1, **limit),
    "enumerate": lambda **limit: list(atcert.enumerate_drawings(12, max_crossings=149, **limit)),
    "crossing number": lambda **limit: atcert.crossing_number(complete(range(13)), **limit),
}


class Stopping(Case):
    def assert_no_search_is_left(self):
        for thread in threading.enumerate():
            if thread.name == "atcert":
                thread.join(60)
                self.assertFalse(thread.is_alive())

    def test_seconds(self):
        for name in ("prove", "count", "list", "enumerate"):
            with self.subTest(name):
                self.assertRaises(atcert.Undecided, SEARCHES[name], seconds=0.05)
        bounds = SEARCHES["crossing number"](seconds=0.05)
        self.assertFalse(bounds.exact)
        self.assertIn(f"lower={bounds.lower} upper={bounds.upper}", bounds.verify())

    def test_ctrl_c(self):
        def interrupt():
            while not any(thread.name == "atcert" for thread in threading.enumerate()):
                time.sleep(0.01)
            time.sleep(0.1)
            os.kill(os.getpid(), signal.SIGINT)

        # A shell lets a job in the background ignore the signal.
        earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, earlier)
        for name, search in SEARCHES.items():
            with self.subTest(name):
                threading.Thread(target=interrupt).start()
                self.assertRaises(KeyboardInterrupt, search)
                self.assert_no_search_is_left()
        self.assertTrue(atcert.prove(vertices=4))

    def test_an_enumeration_ends_with_its_loop(self):
        self.assertEqual(len(list(itertools.islice(atcert.enumerate_drawings(9), 3000))), 3000)
        self.assert_no_search_is_left()

    def test_a_program_ends_in_the_middle_of_an_enumeration(self):
        code = "import atcert; drawings = atcert.enumerate_drawings(8, threads=2); print(len(next(drawings)))"
        done = subprocess.run([sys.executable, "-B", "-c", code], capture_output=True, timeout=120)
        self.assertEqual((done.returncode, done.stdout, done.stderr), (0, b"8\n", b""))

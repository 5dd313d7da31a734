"""What the tests share."""
import itertools
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]

CONVEX_K4 = [[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]]
K33 = [(a, b) for a in range(3) for b in range(3, 6)]


def complete(vertices):
    return list(itertools.combinations(vertices, 2))


def program(*arguments, text=""):
    """What the program atcert prints."""
    return subprocess.check_output(["atcert", *arguments], input=text, text=True, stderr=subprocess.DEVNULL)


class Case(unittest.TestCase):
    """Runs each test in a folder of its own."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)

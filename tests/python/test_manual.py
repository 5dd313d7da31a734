"""The manual's Python sessions give what it says."""
import doctest
import subprocess

from common import SOURCE, Case


class Manual(Case):
    def replay(self, page):
        outcome = doctest.testfile(str(SOURCE / "docs" / page), module_relative=False, encoding="utf-8")
        self.assertEqual(outcome.failed, 0)
        self.assertGreater(outcome.attempted, 0)

    def test_python(self):
        self.replay("python.md")

    def test_crosscheck(self):
        subprocess.run([SOURCE / "tests/docs/replay", SOURCE / "docs/crosscheck.md"], check=True)
        self.replay("crosscheck.md")

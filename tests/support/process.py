"""Running Python in a process of its own, for limits and missing libraries."""

import os
import subprocess
import sys
import textwrap

from .data import ROOT

PYTHONPATH = os.pathsep.join(str(ROOT / folder) for folder in ("tests", ".venv/alias"))


def python(script, *arguments, executable=sys.executable, path=PYTHONPATH, folder=None):
    """What it printed. It must succeed."""
    # QGIS can crash while Python tears it down, long after the work is done.
    source = textwrap.dedent(script) + "\nimport os, sys; sys.stdout.flush(); os._exit(0)"
    done = subprocess.run(
        [executable, "-c", source, *map(str, arguments)],
        env={**os.environ, "PYTHONPATH": path},
        cwd=folder,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout

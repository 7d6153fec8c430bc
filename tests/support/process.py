"""Running Python in a process of its own, for limits and missing libraries."""

import os
import subprocess
import sys
import textwrap

from .data import ROOT

# The QGIS of conda-forge is found only through the path that this process was given.
_FOLDERS = [str(ROOT / "tests"), str(ROOT / ".venv/alias"), os.environ.get("PYTHONPATH")]
PYTHONPATH = os.pathsep.join(filter(None, _FOLDERS))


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


def call(*command, **settings):
    """Run a program, which must succeed, and return what it printed."""
    done = subprocess.run(command, capture_output=True, text=True, **settings)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout

"""The command's output in a real pipe, whose encoding lacks some letters."""

import os
import subprocess
import sys

import pytest

from support import data
from support.process import PYTHONPATH

MAP = ["map", str(data.CERQUILHO), "--method", "idw", "--pixel-size", "100"]


def piped(encoding, folder, *arguments):
    script = "import sys; from jazida.api.command import main; sys.exit(main())"
    environment = {**os.environ, "PYTHONPATH": PYTHONPATH, "PYTHONIOENCODING": encoding}
    command = [sys.executable, "-c", script, *arguments]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True)


@pytest.mark.parametrize(("name", "read_as"), [("Łódź.tif", "utf-8"), ("São.tif", "cp1252")])
def test_the_printed_path_leads_to_the_raster(tmp_path, name, read_as):
    done = piped("cp1252", tmp_path, *MAP, "--field", "seam", "--output", name)
    assert done.returncode == 0, done.stderr
    assert (tmp_path / done.stdout.decode(read_as).strip()).samefile(tmp_path / name)


def test_help_and_errors_get_through(tmp_path):
    assert b"sub-points" in b"".join(piped("ascii", tmp_path, "map", "--help").stdout.split())
    done = piped("cp1252", tmp_path, *MAP, "--field", "żelazo", "--output", "a.tif")
    assert done.returncode == 1 and b"elazo" in done.stderr and b"Traceback" not in done.stderr

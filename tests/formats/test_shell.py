"""Command lines, in the real shell of the system that the tests run on."""

import json
import os
import random
import subprocess
import sys

import pytest

from jazida import api
from jazida.formats.shell import command_line

ORDINARY = [
    "INPUT=delimitedtext://file:///C:/my%20data/%C5%81%C3%B3d%C5%BA.csv?xField=x&crs=EPSG:32723",
    "INPUT=C:\\my data\\a.gpkg|layername=a|subset=\"Zn total\" > 5 AND rock <> 'ox' OR a LIKE 'b%'",
    "FIELD=Zn; total (%) $HOME `id` Łódź",
    "FOLDER=C:\\my data\\",
]


def received(words, folder):
    script = folder / "echo it.py"
    script.write_text("import json, sys; print(json.dumps(sys.argv[1:]))")
    line = command_line([sys.executable, str(script), *words])
    return json.loads(subprocess.run(line, shell=True, capture_output=True, check=True).stdout)


def can_be_written(word):
    try:
        return bool(command_line([word]))
    except api.InputError:
        return False


def test_sources_filters_and_names_arrive_whole(tmp_path):
    assert received(ORDINARY, tmp_path) == ORDINARY


def test_any_word_that_is_not_refused_arrives_whole(tmp_path):
    chance = random.Random(1)
    words = ["".join(chance.choices('ab ""\\\\\'&|<>^%;=()é', k=8)) for _ in range(200)]
    words = list(filter(can_be_written, words))
    assert len(words) > 50 and received(words, tmp_path) == words


@pytest.mark.parametrize("word", ['"a&b" > 1', '6" pipe', "LIKE '%path%'", "a > 1\nAND b > 2"])
def test_only_windows_refuses_what_its_prompt_would_act_on(word):
    assert can_be_written(word) == (os.name != "nt")

"""Record a release in a new folder: its interface, and small files such as users store.

    PYTHONPATH=tests:.venv/alias .venv/bin/python tests/released/record.py tests/released/COMMIT

It records whichever `jazida` is on the path, so that must be the release itself.
"""

import csv
import json
import shutil
import sys
from pathlib import Path

import numpy as np

import jazida
from jazida import api
from support import data, deposit, interface, qgis_app
from support.stored import RUNS, inputs_of


def write_interface(folder):
    sections = {**interface.algorithms(), **interface.commands(), **interface.python_interface()}
    lines = ",\n".join(f"{json.dumps(name)}: {json.dumps(each)}" for name, each in sections.items())
    (folder / "interface.json").write_text(f"{{\n{lines}\n}}\n", encoding="utf-8")


def write_table(path, table):
    columns = [np.round(c, 3) if np.isreal(c[0]) else c for c in table.values()]
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows([list(table), *zip(*columns)])


def write_samples(folder):
    composites = deposit.composites(across=4, each=8)
    composites["rock"] = np.where(composites["z"] > 80, "oxide", "sulphide")
    write_table(folder / "composites.csv", composites)
    soils = qgis_app.placed(data.smooth_table())
    soils["soil"] = np.array(["clay", "sand", "várzea"])[np.digitize(soils.pop("z"), [4.5, 5.5])]
    write_table(folder / "soils.csv", soils)


def write_texts(folder):
    """Write a fitted model in three dimensions, and choices that use every word of that text."""
    found = qgis_app.run("variogram", **inputs_of("blockmodel", folder), DIMENSIONS=2)
    (folder / "model_3d.txt").write_text(f"{found['VARIOGRAM']}\n")
    table = data.smooth_table(2100)
    points, covariate = data.xy(table), np.random.default_rng(1).normal(size=2100)
    few = slice(150)
    datasets = [
        api.Dataset.read(data.CERQUILHO, "seam"),
        api.Dataset(points[few], 100 - np.exp(table["z"][few] - 4)),
        api.Dataset(points[few], (table["z"] + table["x"] / 20)[few]),
        api.Dataset(points, np.exp(table["z"] + covariate), covariates=covariate[:, None]),
        api.Dataset.read(folder / "composites.csv", "grade", z=True),
    ]
    choices = "".join(f"{api.fit(each).choice}\n" for each in datasets)
    (folder / "choices.txt").write_text(choices)


def write_rasters(folder):
    for key, (settings, outputs) in RUNS.items():
        paths = {name: folder / file for name, file in outputs.items()}
        qgis_app.run(key, **inputs_of(key, folder), **settings, **paths)


def record(folder):
    folder.mkdir()
    write_interface(folder)
    write_samples(folder)
    write_texts(folder)
    write_rasters(folder)
    for model in Path(jazida.__file__).parent.glob("plugin/models/*.model3"):
        shutil.copy(model, folder)


if __name__ == "__main__":
    record(Path(sys.argv[1]).resolve())

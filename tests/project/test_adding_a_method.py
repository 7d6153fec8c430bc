"""The manual's new method, with its one line in the registry, reaches every front end."""

import json
import os
import shutil

import numpy as np
import pytest
from scipy.spatial import cKDTree

from support import data, manual
from support.data import ROOT
from support.process import PYTHONPATH, python
from support.qgis_app import Raster

PERCENT, NEIGHBOURS, SIDE = 25, 5, 100
LABEL = "Percentile of the neighbours"

# It runs in a process of its own, since the lists of methods are made when they are imported.
USE_IT = f"""
    import json, sys
    from qgis.core import QgsApplication
    from jazida import api
    from jazida.api.command import main
    from support import data, qgis_app

    qgis_app.start()
    table, search = data.smooth_table(40), api.Neighbourhood({NEIGHBOURS})
    given = dict(INPUT=qgis_app.points(table), FIELD="z", PERCENT={PERCENT})
    given["MAX_POINTS"] = {NEIGHBOURS}
    qgis_app.run(
        "percentile", EXTENT="0,1000,0,1000", PIXEL_SIZE={SIDE}, CLIP=1, OUTPUT=sys.argv[1], **given
    )

    find = QgsApplication.processingRegistry().algorithmById
    lists = [
        find("jazida:" + key).parameterDefinition("METHOD").options()
        for key in ("crossvalidation", "mapseries", "blockmodel")
    ]
    scores = qgis_app.run("crossvalidation", METHOD=len(lists[0]) - 1, **given)

    flags = "map samples.csv --field z --method percentile --percent {PERCENT} --output command.tif"
    flags += " --max-points {NEIGHBOURS} --extent 0 0 1000 1000 --pixel-size {SIDE} --clip none"
    assert main(flags.split()) == 0

    fitted = api.fit(api.Dataset(data.xy(table), table["z"]), "percentile", neighbourhood=search)
    median = fitted.predict([[500, 500]])["estimate"][0]
    grid = dict(extent=(0, 0, 1000, 1000), pixel_size={SIDE}, clip="none")
    fitted.write("blocks.tif", block=2, **grid)
    usual = api.fit(fitted.data, "percentile").predict([[0, 0], [1000, 1000]])["estimate"].tolist()
    try:
        type(fitted.method)(150)
    except api.InputError as error:
        refusal = str(error)
    found = dict(lists=lists, rmse=scores["RMSE"], median=median, usual=usual, refusal=refusal)
    print(json.dumps(found))
"""


def plugin_with_the_method(folder):
    """Copy the plugin, and do to it just what the manual says."""
    copy = folder / "jazida"
    left_out = shutil.ignore_patterns(".*", "tests", "docs", "build", "__pycache__")
    shutil.copytree(ROOT, copy, ignore=left_out)
    (source,) = manual.examples("contributing.md")
    (line,) = manual.examples("contributing.md", "python registry")
    methods = copy / "workflows" / "methods"
    (methods / "percentile.py").write_text(source, encoding="utf-8")
    head, _, rest = (methods / "registry.py").read_text("utf-8").partition("\nMETHODS")
    entries, _, tail = rest.partition("\n}\n")
    registry = f"{head}\nfrom .percentile import Percentile\nMETHODS{entries}\n{line}}}\n{tail}"
    (methods / "registry.py").write_text(registry, encoding="utf-8")


def test_one_line_in_the_registry_reaches_every_front_end(tmp_path):
    plugin_with_the_method(tmp_path)
    table = data.smooth_table(40)
    points, values = data.xy(table), table["z"]
    rows = np.c_[points, values]
    np.savetxt(tmp_path / "samples.csv", rows, delimiter=",", header="x,y,z", comments="")

    path = os.pathsep.join([str(tmp_path), PYTHONPATH])
    printed = python(USE_IT, tmp_path / "toolbox.tif", path=path, folder=tmp_path)
    found = json.loads(printed.splitlines()[-1])

    tree, centres = cKDTree(points), np.arange(SIDE / 2, 1000, SIDE)
    cells = np.stack(np.meshgrid(centres, centres[::-1]), axis=-1)
    expected = np.percentile(values[tree.query(cells, NEIGHBOURS)[1]], PERCENT, axis=-1)
    for name in ("toolbox.tif", "command.tif"):
        assert np.ravel(Raster(tmp_path / name).cells) == pytest.approx(expected.ravel(), rel=1e-6)

    assert [options[-1] for options in found["lists"]] == [LABEL] * 3
    others = values[tree.query(points, NEIGHBOURS + 1)[1][:, 1:]]
    errors = np.percentile(others, PERCENT, axis=1) - values
    assert found["rmse"] == pytest.approx(np.sqrt(np.mean(errors**2)))

    nearest = tree.query([500, 500], NEIGHBOURS)[1]
    assert found["median"] == pytest.approx(np.median(values[nearest]))

    corners = [cells + np.multiply([x, y], SIDE / 4) for x in (-1, 1) for y in (-1, 1)]
    medians = np.median(values[tree.query(corners, NEIGHBOURS)[1]], axis=-1)
    blocks = np.ravel(Raster(tmp_path / "blocks.tif").cells)
    assert blocks == pytest.approx(medians.mean(axis=0).ravel(), rel=1e-6)

    usual = tree.query([[0, 0], [1000, 1000]], 32)[1]
    assert found["usual"] == pytest.approx(np.median(values[usual], axis=1))
    assert found["refusal"] == "PERCENT is 150. Use 0 to 100."

"""Python, the command and Processing give the same numbers and the same metadata."""

import json
from typing import NamedTuple

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from rasterio.warp import transform

from jazida import api
from jazida.api.command import main
from support import data
from support.qgis_app import UTM, Raster, column, run, write_raster

MODEL, SCORES = "nugget(0.01) + spherical(0.04, 400)", "nugget(0.2) + spherical(0.8, 400)"
FLAGS = {
    "estimate": "--output",
    "variance": "--variance",
    "probability": "--probability",
    "quantile": "--quantile",
}


class Case(NamedTuple):
    key: str
    parameters: dict
    method: object
    flags: str | None  # None if the command doesn't offer it
    output: tuple[str, str] = ("OUTPUT", "estimate")
    fit: dict = {}  # noqa: RUF012
    write: dict = {}  # noqa: RUF012
    crs: str = UTM


CASES = {
    "automatic": Case(
        "automatic", {"DRIFT_RASTERS": ["drift.tif"]}, None, "--covariates=drift.tif"
    ),
    "automatic, as chosen": Case(
        "automatic",
        {"CHOICE": f"power=0.5; model={MODEL}", "CUTOFFS": "0.6"},
        api.Automatic(0.6, choice=f"power=0.5; model={MODEL}"),
        f"--cutoffs=0.6|--choice=power=0.5; model={MODEL}",
        ("OUTPUT_PROBABILITY", "probability"),
    ),
    "directions": Case(
        "automatic", {"KIND": 1}, api.Automatic(kind="direction"), "--kind=direction"
    ),
    "fitted": Case("kriging", {}, api.Kriging(), ""),
    "degrees": Case(
        "kriging", {}, api.Kriging(), "", ("OUTPUT_VARIANCE", "variance"), crs="EPSG:4326"
    ),
    "lognormal blocks": Case(
        "kriging",
        {"TRANSFORM": 1, "BLOCK": 3, "QUANTILES": "0.1; 0.9"},
        api.Kriging(lognormal=True, quantiles=[0.1, 0.9]),
        "--lognormal|--block=3|--quantiles=0.1; 0.9",
        ("OUTPUT_QUANTILES", "quantile"),
        write={"block": 3},
    ),
    "simple, bounded and buffered": Case(
        "kriging",
        {"VARIOGRAM": MODEL, "METHOD": 1, "MEAN": 0.5, "MIN_VALUE": 0.4, "BUFFER": 90, "CLIP": 2},
        api.Kriging(MODEL, 0.5),
        f"--model={MODEL}|--mean=0.5|--min-value=0.4|--buffer=90|--clip=concave_hull",
        fit={"min_value": 0.4},
        write={"buffer": 90, "clip": "concave_hull"},
    ),
    "universal, with neighbours": Case(
        "kriging",
        {"METHOD": 2, "MAX_POINTS": 20, "SECTORS": 4},
        api.Kriging(drift=api.Drift(1)),
        "--degree=1|--max-points=20|--sectors=4",
        fit={"neighbourhood": api.Neighbourhood(20, sectors=4)},
    ),
    "external drift": Case(
        "kriging",
        {"METHOD": 3, "DRIFT_RASTERS": ["drift.tif"]},
        api.Kriging(drift=api.Drift(covariates=True)),
        "--covariates=drift.tif",
    ),
    "multiquadric": Case(
        "multiquadric",
        {"SMOOTHING": 9},
        api.Multiquadric(9),
        "--method=multiquadric|--smoothing=9",
        ("OUTPUT_VARIANCE", "variance"),
    ),
    "inverse distance": Case(
        "idw",
        {"POWER": 3},
        api.InverseDistance(3),
        "--method=idw|--power=3",
        ("OUTPUT_VARIANCE", "variance"),
    ),
    "disjunctive": Case(
        "disjunctivekriging",
        {},
        api.DisjunctiveKriging(),
        "--method=disjunctive",
        ("OUTPUT", "probability"),
    ),
    "indicator": Case(
        "disjunctivekriging",
        {"METHOD": 2, "CUTOFFS": "0.4; 0.6", "VARIOGRAM": SCORES},
        api.IndicatorKriging(SCORES, np.array([0.4, 0.6])),
        f"--method=indicator|--cutoffs=0.4; 0.6|--model={SCORES}",
        ("OUTPUT", "probability"),
    ),
    "below": Case(
        "kriging",
        {"CUTOFFS": "0.6", "BELOW": True},
        api.Kriging(cutoffs=0.6, below=True),
        "--cutoffs=0.6|--below",
        ("OUTPUT_PROBABILITY", "probability"),
    ),
    "cokriging": Case("cokriging", {"SECONDARY_FIELDS": ["coal"]}, api.Cokriging("coal"), None),
    "simulation": Case(
        "simulation",
        {"REALISATIONS": 3},
        api.Simulation(realisations=3),
        None,
        ("OUTPUT", "realisation"),
    ),
}


@pytest.fixture
def samples(tmp_path, monkeypatch):
    """Writes the file in a CRS, and gives it as a layer and as a data set."""
    monkeypatch.chdir(tmp_path)
    write_raster("drift.tif", np.random.default_rng(0).random((30, 30)), 216000, 7438000, 100)

    def in_crs(crs=UTM, **settings):
        table, path = data.cerquilho(), tmp_path / "samples.csv"
        columns = [*transform(UTM, crs, table["x"], table["y"]), table["z"], table["coal"]]
        np.savetxt(path, np.transpose(columns), "%.8f", ",", header="x,y,seam,coal", comments="")
        layer = QgsVectorLayer(f"{path.as_uri()}?xField=x&yField=y&crs={crs}", "", "delimitedtext")
        return {"INPUT": layer, "FIELD": "seam"}, api.Dataset.read(
            path, "seam", crs=crs, **settings
        )

    return in_crs


def assert_same_raster(found, by_processing):
    ours, theirs = Raster(found), Raster(by_processing)
    np.testing.assert_array_equal(ours.bands, theirs.bands)
    assert (ours.names, ours.transform) == (theirs.names, theirs.transform)
    assert ours.dataset.GetProjection() == theirs.dataset.GetProjection()
    theirs.metadata.pop("JAZIDA_VERDICT", None)  # for its map sheet
    # Processing also records the parameters that this run didn't use.
    used, every = (json.loads(each.metadata.pop("JAZIDA_PARAMETERS")) for each in (ours, theirs))
    assert ours.metadata == theirs.metadata and used.items() <= every.items() and len(used) > 10
    return used


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_maps(samples, case):
    (name, output), size = case.output, 100 if case.crs == UTM else 1e-3
    given, dataset = samples(case.crs, covariates=case.parameters.get("DRIFT_RASTERS"))
    by_processing = run(case.key, **given, **case.parameters, PIXEL_SIZE=size, **{name: True})[name]
    by_python = api.fit(dataset, case.method, **case.fit).write(
        "python.tif", output, pixel_size=size, **case.write
    )
    used = assert_same_raster(by_python, by_processing)
    if case.flags is not None:
        arguments = f"map samples.csv --field seam --crs {case.crs} --pixel-size {size}"
        arguments += f" {FLAGS[output]} shell.tif"
        arguments += " --method=kriging" * (case.key == "kriging")
        assert main([*arguments.split(), *filter(None, case.flags.split("|"))]) == 0
        assert assert_same_raster("shell.tif", by_processing) == used


def test_scores_and_models(samples, capsys):
    given, dataset = samples()
    found = run("crossvalidation", TRANSFORM=1, SCHEME=2, **given)
    fitted = api.fit(dataset, api.Kriging(lognormal=True))
    shared = ["samples.csv", "--field=seam", f"--crs={UTM}"]
    assert (
        main(
            [
                "validate",
                *shared,
                "--method=kriging",
                "--lognormal",
                "--scheme=spatial_blocks",
                "--json",
            ]
        )
        == 0
    )
    assert (
        json.loads(capsys.readouterr().out)["rmse"]
        == found["RMSE"]
        == fitted.cross_validate("spatial_blocks").rmse
    )
    assert main(["variogram", *shared, "--transform=logarithm"]) == 0
    model = run("variogram", TRANSFORM=1, **given)["VARIOGRAM"]
    assert capsys.readouterr().out.strip() == model == str(fitted.model) == found["VARIOGRAM"]


def test_weights_curves_and_reserves(samples):
    given, dataset = samples()
    weights = column(run("decluster", METHOD=1, **given)["OUTPUT"], "weight")
    np.testing.assert_array_equal(api.decluster(dataset, "cells").weights, weights)
    given |= {"BLOCK_SIZE": 50, "DENSITY": 1.4, "THICKNESS_RASTER": "drift.tif"}
    settings = {"block_size": 50, "density": 1.4, "thickness": "drift.tif"}
    metal = column(run("gradetonnage", **given)["OUTPUT"], "metal")
    np.testing.assert_array_equal(api.grade_tonnage(dataset, **settings).curve.metal, metal)
    found = run(
        "recoverablereserves", PIXEL_SIZE=200, OUTPUT_TONNAGE=True, OUTPUT_TABLE=True, **given
    )
    reserves = api.recoverable_reserves(dataset, pixel_size=200, **settings)
    np.testing.assert_array_equal(reserves.curve.metal, column(found["OUTPUT_TABLE"], "metal"))
    assert_same_raster(reserves.write("python.tif", "tonnage"), found["OUTPUT_TONNAGE"])

"""The automatic map in Processing, on real surveys."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import data, gstat
from support.qgis_app import Raster, column, placed, points, run, write_raster

RD = "EPSG:28992"


def meuse():
    return {"INPUT": points(gstat.meuse(), RD), "FIELD": "zinc"}


def test_the_outputs_agree_and_the_stored_choice_repeats_the_map(tmp_path):
    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_QUANTILES", "OUTPUT_PROBABILITY"], True)
    found = run(
        "automatic", **meuse(), CUTOFFS="500", PIXEL_SIZE=40, REPORT=tmp_path / "r.html", **outputs
    )
    estimate, quantiles, chance = (Raster(found[name]) for name in outputs)
    known = np.isfinite(estimate.cells)
    low, median, high = quantiles.bands[:, known]
    assert (
        (low > 0).all()
        and (low < estimate.cells[known]).all()
        and (estimate.cells[known] < high).all()
    )
    assert ((chance.cells[known] > 0.5) == (median > 500)).all()
    assert found["VERDICT"] in found.log.replace("\n", " ") and "Typical error" in found["VERDICT"]
    assert "long high tail" in (tmp_path / "r.html").read_text("utf-8") and not found.warnings
    assert estimate.metadata["JAZIDA_CHOICE"] == found["CHOICE"]
    again = run("automatic", **meuse(), CHOICE=found["CHOICE"], PIXEL_SIZE=40)
    np.testing.assert_array_equal(Raster(again["OUTPUT"]).cells, estimate.cells)


def test_only_the_rasters_that_are_used_leave_holes(tmp_path):
    grid, cells = gstat.meuse_grid(), np.full((104, 78), np.nan)
    cells[((333740 - grid["y"]) / 40).astype(int), ((grid["x"] - 178460) / 40).astype(int)] = grid[
        "dist"
    ]
    noise = np.random.default_rng(0).random(cells.shape)
    noise[50:53] = np.nan
    rasters = [
        write_raster(tmp_path / f"{name}.tif", each, 178440, 333760, 40, RD)
        for name, each in (("noise", noise), ("river", cells))
    ]
    found = run(
        "automatic", **meuse(), DRIFT_RASTERS=rasters, TARGETS=points(grid, RD), QUANTILES="0.9"
    )
    assert 'It follows "river"' in found.log and 'does not follow "noise"' in found.log
    assert np.isfinite(column(found["PREDICTIONS"], "quantile_1")).all()


def test_walker_lake_against_its_truth():
    truth = data.rows(gstat.walker_truth(), slice(0, None, 13))
    given = {"INPUT": points(gstat.walker(), ""), "FIELD": "z", "TARGETS": points(truth, "")}
    found = run("automatic", **given, QUANTILES="0.05; 0.95")["PREDICTIONS"]
    estimate, low, high = (column(found, name) for name in ("estimate", "quantile_1", "quantile_2"))
    assert np.sqrt(np.mean((estimate - truth["z"]) ** 2)) < 1.03 * 146.2  # automap's
    assert np.mean((low <= truth["z"]) & (truth["z"] <= high)) == pytest.approx(0.9, abs=0.05)


def test_kriging_and_cross_validation_give_the_verdict_too():
    model = "nugget(20000) + spherical(130000, 900)"
    peer = gstat.run_r(
        'result <- krige.cv(zinc ~ 1, ~x+y, samples, vgm(13e4, "Sph", 900, 2e4), verbose=FALSE)',
        samples=gstat.meuse(),
    )
    error, of_mean = np.sqrt(np.mean(peer["residual"] ** 2)), peer["observed"].std() * 155 / 154
    expected = (
        f"Typical error {error:.0f}, against {of_mean:.0f} from the mean alone: a useful map."
    )
    found = run("crossvalidation", **meuse(), VARIOGRAM=model)
    assert found["VERDICT"].startswith(expected) and expected in found.log
    assert f"held {np.mean(np.abs(peer['zscore']) <= 1.645):.0%}" in found["VERDICT"]
    # The hull has empty bays, so its cells are harder than the samples' own places.
    found = run("kriging", **meuse(), VARIOGRAM=model)
    assert error < found["TYPICAL_ERROR"] < of_mean
    assert found["VERDICT"].startswith(f"Typical error {found['TYPICAL_ERROR']:.0f}, against")
    found = run("crossvalidation", **meuse(), METHOD=11, CUTOFFS="500")
    assert found["CHOICE"].startswith("power=") and found["COVERAGE"] == pytest.approx(
        0.9, abs=0.04
    )


def test_blocks_and_a_bad_choice_are_refused():
    with pytest.raises(QgsProcessingException, match="use Kriging or Simulation"):
        run("automatic", **meuse(), BLOCK=4)
    with pytest.raises(QgsProcessingException, match='entry: "power=3"'):
        run("automatic", **meuse(), CHOICE="power=3; model=spherical(1, 900)")


@pytest.mark.parametrize("key", ["automatic", "kriging", "idw", "multiquadric"])
def test_suspects_come_as_a_layer_with_their_attributes(key):
    table = data.smooth_table(80)
    expected, table["z"][5], table["well"] = table["z"][5], 900, 100.0 + np.arange(80)
    settings = {"INPUT": points(placed(table)), "FIELD": "z", "PIXEL_SIZE": 50, "OUTPUT": True}
    kept = run(key, **settings, OUTPUT_SUSPECTS=True)
    suspects = kept["OUTPUT_SUSPECTS"]
    assert column(suspects, "well").tolist() == [105] and "900 at (" in kept.warnings
    assert column(suspects, "expected")[0] == pytest.approx(expected, abs=1)
    left_out = run(key, **settings, OUTLIERS=1)
    assert (
        np.nanmax(Raster(left_out["OUTPUT"]).cells) < 10 < np.nanmax(Raster(kept["OUTPUT"]).cells)
    )

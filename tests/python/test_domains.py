"""Each domain is estimated from its own samples."""

import numpy as np
import pytest
from shapely.geometry import box

from jazida import api
from jazida.workflows.exploration.contacts import contacts
from support import data, deposit, gstat
from support.log import Recorder

TABLE = data.smooth_table(160)
IS_EAST = TABLE["x"] > 500
TABLE["z"] = TABLE["z"] + 10 * IS_EAST
HALVES = {"west": box(0, 0, 500, 1000), "east": box(500, 0, 1000, 1000)}
WEST, MODEL = np.array([[499, 300], [480, 700], [100, 100.0]]), "nugget(0.1) + spherical(1, 400)"


def dataset(rows=slice(None)):
    return api.Dataset(data.xy(TABLE)[rows], TABLE["z"][rows])


@pytest.mark.parametrize("soft", [0, 80])
def test_kriging_is_gstats_on_the_samples_that_count(soft):
    fitted = api.fit(dataset().with_domains(HALVES, soft_boundary=soft), api.Kriging(MODEL))
    for targets, own in ((WEST, TABLE["x"] < 500 + soft), (1000 - WEST, TABLE["x"] > 500 - soft)):
        found, places = fitted.predict(targets), dict(zip("xy", targets.T))
        expected = gstat.krige(data.rows(TABLE, own), places, api.parse_model(MODEL))
        np.testing.assert_allclose([found["estimate"], found["variance"]], expected, 1e-6)


@pytest.mark.parametrize(
    "method",
    [
        api.Kriging(),
        api.Automatic(),
        api.Multiquadric(),
        api.InverseDistance(),
        api.Nearest(),
        api.DisjunctiveKriging(cutoffs=5),
        api.Simulation(realisations=3),
    ],
    ids=lambda method: type(method).__name__,
)
def test_every_method_fits_a_domain_as_if_it_were_alone(method):
    found = api.fit(dataset().with_domains(HALVES), method).predict([*WEST, [501, 300], [-5, 5]])
    alone = api.fit(dataset(~IS_EAST), method).predict(WEST)
    np.testing.assert_allclose(found["estimate"][:3], alone["estimate"], 1e-6)
    assert found["estimate"][3] > 13 and np.isnan(found["estimate"][4])


def test_overlaps_outsiders_and_domains_with_too_few_samples_are_reported():
    shapes = {"all": box(0, 0, 900, 1000), "east": box(500, 0, 900, 1000), "pit": box(-9, 0, 0, 9)}
    given = dataset().with_domains(shapes, feedback=(log := Recorder()))
    found = api.fit(given, api.Nearest(), feedback=log).predict([[499, 500], [501, 500], [-5, 5]])
    assert '"east" – "all"' in log.warnings and "pit" in log.warnings and "too few" in log.warnings
    assert f"outside all the domains: {(TABLE['x'] > 900).sum()}," in log.warnings
    assert found["estimate"][0] < 10 < found["estimate"][1] and np.isnan(found["estimate"][2])


def test_a_contact_plot_shows_the_step_at_the_boundary():
    given = dataset().with_domains(HALVES)
    (found,) = contacts(given, given.domains, given.domains.locate(given.points))
    is_east = (found.distances < 0) == (found.names[0] == "east")
    assert found.means[is_east].min() - found.means[~is_east].max() > 7
    nearest = np.argsort(np.abs(TABLE["x"] - 500))[: int(found.counts.sum())]
    for binned, exact in ((found.means, TABLE["z"]), (abs(found.distances), abs(TABLE["x"] - 500))):
        assert np.average(binned, weights=found.counts) == pytest.approx(
            exact[nearest].mean(), 1e-4
        )


def test_in_three_dimensions_a_field_gives_the_domains():
    table = deposit.composites()
    is_fresh = table["z"] < 70
    table |= {"rock": np.where(is_fresh, "fresh", "oxide"), "grade": table["grade"] + 20 * is_fresh}
    given = api.Dataset.from_frame(table, "grade", z=True).with_domains(field="rock")
    method = api.Kriging("spherical(1, 200, vertical=40)")
    found = api.block_model(given, method, block_size=(25, 25, 10)).columns()
    assert ((found["domain"] == "fresh") == (found["z"] < 70)).all()
    assert ((found["estimate"] > 15) == (found["z"] < 70)).all()

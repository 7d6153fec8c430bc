"""What the verdict and the intervals say, against the truths of simulated surveys."""

import numpy as np
import pytest
from shapely.geometry import LineString, box

from jazida import api
from support import data, deposit, gstat, surveys
from support.log import Recorder

INTERVAL = api.Automatic(quantiles=surveys.INTERVAL)


def rmse(fitted, cells, truth):
    return np.sqrt(np.mean((fitted.predict(cells)["estimate"] - truth) ** 2))


@pytest.mark.once
@pytest.mark.parametrize("design", [*surveys.DESIGNS, *surveys.SERIES])
def test_the_stated_error_is_the_real_one_and_the_intervals_hold(design):
    scores = [
        surveys.score(design, kind, seed)
        for kind in surveys.FIELDS
        for seed in (100, 101, 102, 103)
    ]
    ratio, cover, _ = np.median(scores, axis=0)
    assert 0.8 <= ratio <= 1.25 and 0.84 <= cover <= 0.96


@pytest.mark.parametrize("design", ["tracks", "clusters", "repeated rows", "drill holes by rock"])
def test_the_verdict_of_kriging_is_true_too(design):
    ratios = [surveys.score(design, "rough", seed, api.Kriging)[0] for seed in range(3)]
    assert 0.8 <= np.median(ratios) <= 1.25


def test_the_verdict_of_a_method_without_a_variance_is_matched_too():
    ratios = []
    for seed in range(5):
        field, random = surveys.FIELDS["rough"](seed), np.random.default_rng(seed)
        survey = surveys.DESIGNS["clusters"](field, random)
        fitted = api.fit(survey.data, api.InverseDistance(), feedback=Recorder())
        stated = fitted.judge().typical_error, fitted.cross_validate().rmse
        ratios.append(np.divide(stated, rmse(fitted, survey.cells, survey.truth)))
    matched, one_at_a_time = np.median(ratios, axis=0)
    assert 0.8 <= matched <= 1.25 and one_at_a_time < 0.6


def test_the_verdict_of_classes_is_for_the_cells_and_not_the_clusters():
    stated, real = [], []
    for seed in range(5):
        field = surveys.waves(120, seed, rough=False)
        survey = surveys.DESIGNS["clusters"](field, np.random.default_rng(seed))
        classes = np.where(survey.data.values > 0, "clay", "sand")
        fitted = api.fit(surveys.dataset(survey.data.points, classes, kind="class"), api.Classes())
        found = np.asarray(fitted.predict(survey.cells)["class"])
        real.append(np.mean(found == np.where(survey.truth > 0, "clay", "sand")))
        stated.append(fitted.judge().validation.accuracy)
    assert np.mean(stated) == pytest.approx(np.mean(real), abs=0.08)


@pytest.mark.parametrize("as_domains", [False, True])
def test_the_ground_between_two_fields_is_called_untested_unless_it_is_left_out(as_domains):
    survey = surveys.separate_fields(surveys.FIELDS["rough"](0), np.random.default_rng(0))
    fields, given = survey.region["mask"], survey.data
    if as_domains:
        given = given.with_domains(dict(zip("ab", fields.geoms)), feedback=Recorder())
    fitted = api.fit(given, feedback=Recorder())
    verdict = fitted.judge() if as_domains else fitted.judge(mask=fields)
    assert 0.8 <= verdict.typical_error / rmse(fitted, survey.cells, survey.truth) <= 1.25
    assert "MASK" not in " ".join(verdict.sentences)
    if not as_domains:
        whole = fitted.judge()
        assert whole.untested > 0.8 and "give a `mask`" in str(whole)


def test_a_few_large_blocks_centred_on_the_holes_are_not_judged_by_their_centres():
    points, holes = deposit.holes(4, 12, spacing=100, length=5, lean=0)
    truth = surveys.waves(150, 0, rough=True)
    given = surveys.dataset(points, truth(points), holes=holes)
    errors = [
        float(api.block_model(given, block_size=size, feedback=Recorder()).verdict.split()[2][:-1])
        for size in ((100, 100, 30), (20, 20, 6))
    ]
    assert errors[0] == pytest.approx(errors[1], rel=0.2)


def test_a_guessed_domain_widens_a_zone_s_interval():
    scores = []
    for seed in range(10):
        survey = surveys.field_domains(surveys.FIELDS["rough"](seed), np.random.default_rng(seed))
        inside = (np.abs(survey.cells - 500) < 300).all(axis=1)
        zone = api.zonal_means(survey.data, box(200, 200, 800, 800), feedback=Recorder()).columns()
        off = zone["mean"][0] - survey.truth[inside].mean()
        # The truth's own mean is taken over a few hundred cells.
        of_truth = survey.truth[inside].std() / np.sqrt(inside.sum())
        scores.append(off / np.hypot(zone["std_error"][0], of_truth))
    assert 0.6 < np.sqrt(np.mean(np.square(scores))) < 1.4  # of ten standard normal numbers


def test_no_high_is_invented_in_the_empty_bay_of_meuse():
    meuse = gstat.meuse()
    fitted = api.fit(surveys.dataset(data.xy(meuse), meuse["zinc"]), feedback=Recorder())
    cells = surveys.in_hull(data.xy(meuse), np.random.default_rng(0))
    assert fitted.predict(cells)["estimate"].max() < 1.1 * meuse["zinc"].max()


def test_the_top_of_a_smooth_hill_stays_above_its_highest_contour():
    turns = np.linspace(0, 2 * np.pi, 90)
    rings = [
        LineString(np.c_[radius * np.cos(turns), radius * np.sin(turns), np.full(90, height)])
        for height in range(10, 100, 20)
        for radius in [300 * np.sqrt(np.log(100 / height))]
    ]
    fitted = api.fit(surveys.of_lines(rings), feedback=Recorder())
    assert fitted.predict([[0, 0]])["estimate"][0] == pytest.approx(100, abs=2)


def test_the_uncertainty_grows_beyond_the_samples():
    points = np.random.default_rng(0).uniform(0, 1000, (150, 2))
    values = 100 + 60 * np.sin((points[:, 0] - 500) / 450) + 3 * surveys.waves(200, 0, 0)(points)
    fitted = api.fit(surveys.dataset(points, values), INTERVAL, feedback=Recorder())
    away = np.array([900.0, 1100, 1500, 2500])
    found = fitted.predict(np.c_[away, np.full(4, 500)])
    assert (np.diff(found["variance"]) > 0).all()
    # The samples' slope would reach 320 at the farthest place.
    assert found["estimate"][-1] < 1.1 * values.max() and found["variance"][-1] > values.var()


def test_even_noise_on_dense_samples_gets_an_even_standard_error():
    random = np.random.default_rng(0)
    points, cells = random.uniform(0, 1000, (3000, 2)), random.uniform(50, 950, (2000, 2))
    values = 5 + 2 * np.sin(points[:, 0] / 200) + random.normal(0, 0.8, 3000)
    found = api.fit(surveys.dataset(points, values), feedback=Recorder()).predict(cells)
    low, high = np.quantile(np.sqrt(found["variance"]), [0.005, 0.995])
    assert low > 0.85 * 0.8 and high < 1.2 * 0.8


def test_no_high_appears_far_out_on_the_clean_side():
    points = np.random.default_rng(0).uniform(0, 1000, (120, 2))
    values = np.exp(-points[:, 0] / 200 + 0.3 * surveys.waves(200, 0, rough=True)(points))
    fitted = api.fit(surveys.dataset(points, values), feedback=Recorder())
    far = np.c_[np.geomspace(1500, 1e5, 9), np.full(9, 500)]
    assert fitted.predict(far)["estimate"].max() < values.max()

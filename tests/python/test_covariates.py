"""The automatic map with covariates: quantities, classes, and the samples' own values."""

import numpy as np
import pytest
import rasterio
from scipy.spatial.distance import cdist

from jazida import api
from support import related, surveys
from support.geotiff import UTM, write_geotiff
from support.log import Recorder

RANDOM = np.random.default_rng(0)
POINTS, TARGETS = RANDOM.uniform(0, 1000, (150, 2)), RANDOM.uniform(100, 900, (300, 2))
FIELD = surveys.waves(200, 1, rough=True)
HILLS = related.on_lattice(surveys.waves(80, 2, rough=False))
SOILS = np.clip(np.round(1.5 * related.on_lattice(surveys.waves(60, 3, rough=False))), -2, 2) + 2
LEVELS = np.array([0.0, 6, -3, 4, -5])  # of the soils, in no order
MODEL = "nugget(0.2) + exponential(0.8, 300)"


def fitted(values, points=POINTS, method=None, log=None, fit=None, **given):
    log = log or Recorder()
    data = api.Dataset(points, values, feedback=log, **given)
    return api.fit(data, method, feedback=log, **(fit or {}))


def by_soil(at):
    return FIELD(at) + LEVELS[related.read(SOILS, at).astype(int)]


def by_height(at):
    return FIELD(at) + 4 * np.cos(1.5 * related.read(HILLS, at))


def rmse(found, truth):
    return np.sqrt(np.mean((found["estimate"] - truth) ** 2))


def textbook(known, heights, values, targets, target_heights):
    """Ordinary kriging with the sum of MODEL's covariance and that of straight=0.7, bent=0.5."""

    def covariance(a, of_a, b, of_b):
        apart = np.sqrt(3) * np.abs(of_a[:, None] - of_b) / 1.2
        bent = 0.5 * (1 + apart) * np.exp(-apart)
        return 0.8 * np.exp(-cdist(a, b) / 100) + 0.7 * np.outer(of_a, of_b) + bent

    ones = np.ones(len(known))
    matrix = covariance(known, heights, known, heights) + 0.2 * np.diag(ones)
    sides = np.r_[covariance(known, heights, targets, target_heights), [np.ones(len(targets))]]
    return np.linalg.solve(np.block([[matrix, ones[:, None]], [ones, 0]]), sides)[:-1].T @ values


def test_it_is_kriging_with_the_summed_covariance_and_a_trial_forgets_its_sample():
    heights, values = related.read(HILLS, POINTS), by_height(POINTS)
    at_targets = np.clip(related.read(HILLS, TARGETS), *np.quantile(heights, [0.1, 0.9]))
    choice = f"covariates=1; weights=1; straight=0.7; bent=0.5; length=1.2; model={MODEL}"
    found = fitted(values, method=api.Automatic(choice=choice), covariates=heights)
    own, other = ((each - heights.mean()) / heights.std() for each in (heights, at_targets))
    estimates = found.predict(TARGETS, covariates=at_targets)["estimate"]
    # The knots leave 0.3 % of the bent term's variance, so a twentieth of its deviation.
    assert np.std(estimates - textbook(POINTS, own, values, TARGETS, other)) < 0.05 * values.std()
    # The medians of a symmetric forecast are linear in the values, so none holds its own.
    method, changed = api.Automatic(choice=choice, statistic="median"), values.copy()
    row = np.argsort(values)[75]
    changed[row] += 2
    for rules in (None, api.Neighbourhood(12)):
        before, after = (
            fitted(each, method=method, covariates=heights, fit={"neighbourhood": rules})
            .cross_validate()
            .columns()["estimate"]
            for each in (values, changed)
        )
        assert after[row] == pytest.approx(before[row], abs=1e-6)
        assert np.abs(after - before).max() > 0.1


@pytest.mark.parametrize(
    "rules", [None, api.Neighbourhood(16), api.Neighbourhood(24, radius=400, sectors=4)]
)
def test_a_relation_that_turns_back_is_followed_with_any_search(rules):
    found = fitted(
        by_height(POINTS), covariates=related.raster(HILLS), fit={"neighbourhood": rules}
    )
    # The field alone has a deviation of 1, and the heights add one of 2.5.
    assert rmse(found.predict(TARGETS), by_height(TARGETS)) < 0.8


def test_renumbering_or_naming_classes_changes_nothing():
    values, codes = by_soil(POINTS), np.array([40, 7, 311, -2, 12.0])
    maps = [
        fitted(values, class_covariates=related.raster(cells)).predict(TARGETS)
        for cells in (SOILS, codes[SOILS.astype(int)])
    ]
    names = np.array(["peat", "loam", "sand", "clay", "silt"])
    own, other = (names[related.read(SOILS, at).astype(int)] for at in (POINTS, TARGETS))
    maps.append(fitted(values, class_covariates=own).predict(TARGETS, class_covariates=other))
    frame = {"x": POINTS[:, 0], "y": POINTS[:, 1], "z": values, "soil": own}
    data = api.Dataset.from_frame(frame, "z", class_covariates="soil")
    maps.append(api.fit(data).predict({"x": TARGETS[:, 0], "y": TARGETS[:, 1], "soil": other}))
    assert rmse(maps[0], by_soil(TARGETS)) < 0.7
    for each in maps[1:]:
        np.testing.assert_array_equal(each["estimate"], maps[0]["estimate"])


def test_codes_that_are_given_as_a_quantity_are_pointed_out():
    log = Recorder()
    rasters = [related.raster(SOILS, "soil"), related.raster(HILLS, "hills")]
    fitted(by_soil(POINTS), covariates=rasters, log=log)
    assert '"soil" has only 5 whole numbers' in log.warnings and "hills" not in log.warnings


def test_a_class_without_samples_is_mapped_like_the_average_and_less_surely():
    log, known = Recorder(), POINTS[related.read(SOILS, POINTS) != 1]
    found = fitted(by_soil(known), known, log=log, class_covariates=related.raster(SOILS, "soil"))
    results, is_new = found.predict(TARGETS), related.read(SOILS, TARGETS) == 1
    assert f'"soil" (1) that no sample lies in: {is_new.sum()}.' in log.warnings
    assert results["estimate"][is_new].mean() == pytest.approx(by_soil(known).mean(), abs=1)
    assert results["variance"][is_new].min() > 5 * np.median(results["variance"][~is_new])


def test_a_loose_relation_stops_beyond_the_samples_and_a_tight_one_goes_on():
    heights = related.read(HILLS, POINTS)
    top, noise = heights.max(), np.random.default_rng(1).normal(size=len(POINTS))
    far = np.array([top, top + 1, top + 30])
    loose, tight = (
        fitted(heights + size * noise, covariates=heights).predict([[500, 500]] * 3, covariates=far)
        for size in (1, 0.02)
    )
    assert loose["estimate"][2] < loose["estimate"][0] + 0.5
    assert loose["variance"][2] > 1.5 * loose["variance"][0]
    assert tight["estimate"][1] == pytest.approx(top + 1, abs=0.1)


def test_the_samples_own_altitudes_take_the_place_of_a_coarse_raster():
    own = related.read(HILLS, POINTS) - np.abs(np.random.default_rng(2).normal(0, 0.5, len(POINTS)))
    values, truth = 20 - 3 * own + FIELD(POINTS) / 10, 20 - 3 * related.read(HILLS, TARGETS)
    log, given = Recorder(), {"covariates": related.raster(HILLS, "terrain")}
    # Stations lie 0.4 below their cells on average, which alone makes the map 1.2 too warm.
    assert rmse(fitted(values, **given).predict(TARGETS), truth) > 1
    assert rmse(fitted(values, drift_fields=own, **given).predict(TARGETS), truth) < 0.15
    fitted(values, drift_fields=np.r_[np.nan, 100 + own[1:]], log=log, **given)
    assert "Check that they have one unit" in log.warnings and '"terrain" is read: 1.' in log.log
    with pytest.raises(api.InputError, match="more fields"):
        fitted(values, drift_fields=np.c_[own, own], **given)


def test_a_choice_repeats_its_map_and_needs_the_same_kinds():
    hills, soils = related.raster(HILLS), related.raster(SOILS)
    values = by_soil(POINTS) + by_height(POINTS)
    first = fitted(values, covariates=hills, class_covariates=soils)
    method = api.Automatic(choice=first.choice)
    assert "covariates=1,2; classes=2; weights=" in first.choice == method.choice
    again = fitted(values, method=method, covariates=hills, class_covariates=soils)
    for name, each in first.predict(TARGETS).items():
        np.testing.assert_array_equal(again.predict(TARGETS)[name], each)
    with pytest.raises(api.InputError, match="another kind of covariate"):
        fitted(values, method=method, covariates=[hills, soils])


def test_a_covariate_that_explains_everything_is_followed_and_its_choice_can_be_read():
    found = fitted(2 + 5 * related.read(HILLS, POINTS), covariates=related.raster(HILLS))
    assert rmse(found.predict(TARGETS), 2 + 5 * related.read(HILLS, TARGETS)) < 0.02
    assert api.Automatic(choice=found.choice).choice == found.choice


@pytest.mark.parametrize(
    "entries",
    [
        "weights=1",
        "covariates=1,2; weights=1",
        "covariates=2,1; weights=1,1",
        "covariates=1; classes=2; weights=1",
        "covariates=1; weights=1; length=0",
        "covariates=1; bent=1",
    ],
)
def test_a_dependence_that_makes_no_sense_is_refused(entries):
    with pytest.raises(api.InputError, match="wrong, repeated or missing"):
        api.Automatic(choice=f"{entries}; model={MODEL}")


def test_it_finds_two_among_a_hundred_and_refuses_more():
    many = np.random.default_rng(3).normal(size=(450, 101))
    truth = FIELD(np.r_[POINTS, TARGETS]) + 2 * many[:, 17] - 1.5 * many[:, 60]
    found = fitted(truth[:150], covariates=many[:150, :100])
    assert rmse(found.predict(TARGETS, covariates=many[150:, :100]), truth[150:]) < 0.9
    with pytest.raises(api.InputError, match="at most 100"):
        fitted(truth[:150], covariates=many[:150])
    with pytest.raises(api.InputError, match="has 450 classes"):
        fitted(truth, np.r_[POINTS, TARGETS], class_covariates=many[:, 0])


def test_other_methods_say_that_they_take_no_classes():
    log, method = Recorder(), api.Kriging(MODEL, drift=api.Drift(covariates=True))
    given = {"method": method, "covariates": related.raster(HILLS)}
    found = fitted(by_soil(POINTS), log=log, class_covariates=related.raster(SOILS), **given)
    expected = fitted(by_soil(POINTS), **given).predict(TARGETS)["estimate"]
    np.testing.assert_array_equal(found.predict(TARGETS)["estimate"], expected)
    assert "`class_covariates`" in log.warnings


@pytest.mark.parametrize("kind", ["floor", "errors", "bounds", "direction", "domains", "many"])
def test_covariates_help_whatever_else_the_samples_have(kind):
    points = np.random.default_rng(4).uniform(0, 1000, (2500, 2)) if kind == "many" else POINTS
    values, truth, given = by_height(points), by_height(TARGETS), {}
    if kind in ("floor", "bounds"):
        truth = np.maximum(truth, -1)
        values = [("<-1" if kind == "bounds" else -1) if each < -1 else each for each in values]
        given = {"below_limit": "bound"}
    elif kind == "errors":
        given = {"errors": np.tile([0.0, 2], 75)}
        values = values + given["errors"] * np.random.default_rng(5).normal(size=150)
    elif kind == "direction":
        values, given = 10 * values % 360, {"kind": kind}
    data = surveys.dataset(points, values, covariates=related.raster(HILLS), **given)
    if kind == "domains":
        halves = {"west": surveys.box(0, 0, 500, 1000), "east": surveys.box(500, 0, 1000, 1000)}
        data = data.with_domains(halves, feedback=Recorder())
    errors = []
    for each in (data, data.with_covariates(None)):
        found = api.fit(each, feedback=Recorder()).predict(TARGETS)
        if kind == "direction":
            found["estimate"] = ((found["estimate"] + 180) % 360 - 180) / 10
        elif kind == "bounds":
            found["estimate"] = np.maximum(found["estimate"], -1)
        errors.append(rmse(found, truth))
    assert errors[0] < 0.7 * errors[1]


def test_the_report_ranks_the_covariates_and_shows_their_true_effects():
    rasters = {
        "covariates": related.raster(HILLS, "hills & dales"),
        "class_covariates": related.raster(SOILS),
    }
    found = fitted(by_soil(POINTS) + related.read(HILLS, POINTS), **rasters)
    soil, hills = found._fitted_map.largest_fit.effects()
    assert (soil.position, hills.position) == (1, 0) and soil.share > 0.8
    assert np.ptp(soil.values - LEVELS[soil.levels.astype(int)]) < 1
    assert np.polyfit(hills.levels, hills.values, 1)[0] == pytest.approx(1, abs=0.25)
    page = found.judge().report().html()
    assert (
        "What the covariates do" in page
        and "hills &amp; dales" in page
        and "hills & dales" not in page
    )


def test_the_verdict_tells_of_ground_beyond_the_samples_range_of_a_covariate(tmp_path):
    raster = write_geotiff(tmp_path / "height.tif", HILLS, 1000 / len(HILLS))

    def height(at):
        with rasterio.open(raster) as file:
            return np.ravel(list(file.sample(at)))

    for top in np.inf, 0.3:
        points = POINTS[height(POINTS) < top]
        known = height(points)
        verdict = fitted(FIELD(points) + 4 * known, points, crs=UTM, covariates=[raster]).judge()
        assert ('"height" lies beyond its range' in str(verdict)) == (top < np.inf)
    at_cells = height(surveys.in_hull(points, np.random.default_rng(0)))
    beyond = at_cells > known.max() + 0.05 * np.ptp(known)
    assert verdict.untested == pytest.approx(beyond.mean(), abs=0.04)


def test_samples_at_a_rounded_limit_lie_within_their_intervals(tmp_path):
    ground = np.round(100 + HILLS, 2)
    rasters = [
        write_geotiff(tmp_path / f"{n}.tif", ground, 1000 / len(HILLS), n)
        for n in ("float64", "float32")
    ]
    with rasterio.open(rasters[0]) as file:
        values = np.minimum(np.ravel(list(file.sample(POINTS))), 100 + FIELD(POINTS))
    exact, rounded = (
        fitted(values, crs=UTM, fit={"max_raster": each}).cross_validate().coverage
        for each in rasters
    )
    assert rounded == exact

"""Directions and classes."""

import numpy as np
import pytest
from scipy.spatial import cKDTree

from jazida import api
from jazida.core.samples.legend import read_classes
from support import data
from support.log import Recorder


def turn(degrees):
    return (degrees + 180) % 360 - 180


def fields(seed, count, columns, scale=250):
    random = np.random.default_rng(seed)
    points = data.layout("uniform", count, random)
    found = [
        data.gaussian_field(points, lambda h: (1 + h / scale) * np.exp(-h / scale), random)
        for _ in range(columns)
    ]
    return points, np.array(found), random


def test_350_and_10_give_north_also_at_one_place():
    points, wind = [[0, 0], [100, 0], [0, 100], [100, 100]], [350, 10, 350, 10]
    method = api.Automatic(choice="model=spherical(1, 300)", kind="direction")
    found = api.fit(api.Dataset(points, wind), method).predict([[50, 50], [5, 50]])["estimate"]
    assert found[0] == pytest.approx(0, abs=1e-6) and 350 < found[1] < 355
    twice = api.Dataset([*points, [0, 0]], [*wind, 30])
    assert api.fit(twice, method).data.values[0] == pytest.approx(10)


def test_directions_that_turn_all_the_way_have_an_honest_variance():
    held, doubts, misses = [], [], []
    for seed in range(3):
        points, vectors, random = fields(seed, 500, 2)
        wind = (np.degrees(np.arctan2(*vectors)) + random.normal(0, 8, 500)) % 360
        found = api.fit(api.Dataset(points[:150], wind[:150], kind="direction")).predict(
            points[150:]
        )
        assert found["estimate"].min() >= 0 and found["estimate"].max() < 360
        misses += [np.abs(turn(found["estimate"] - wind[150:]))]
        doubts += [np.sqrt(found["variance"])]
        held += [misses[-1] < 1.645 * doubts[-1]]
    misses, unsure = np.ravel(misses), np.ravel(doubts) > np.quantile(doubts, 0.8)
    assert np.median(misses) < 12 and 0.85 < np.mean(held) < 0.96
    assert misses[unsure].mean() > 2 * misses[~unsure].mean()


def test_turning_the_compass_changes_no_score():
    points, (swing,), random = fields(1, 80, 1)
    wind, method = 30 * swing + random.normal(0, 3, 80), api.Automatic(kind="direction")
    north, south = (
        api.fit(api.Dataset(points, (wind + shift) % 360), method).cross_validate()
        for shift in (0, 180)
    )
    assert north.rmse == pytest.approx(south.rmse, rel=1e-3) and north.rmse < 8


@pytest.mark.parametrize(
    ("name", "scale", "shift", "is_hinted"),
    [
        ("z", 40, 0, True),
        ("azimuth", 20, 180, True),
        ("z", 40, 180, False),
        ("height", 20, 100, False),
    ],
)
def test_a_bearing_gets_a_hint_in_other_methods(name, scale, shift, is_hinted):
    (points, (swing,), _), log = fields(2, 100, 1), Recorder()
    values = (scale * (swing - swing.mean()) / swing.std() + shift) % 360
    api.fit(api.Dataset(points, values, name=name), api.InverseDistance(), feedback=log)
    assert ("looks like a direction" in log.warnings) == is_hinted


def test_what_makes_no_sense_for_directions_is_refused():
    with pytest.raises(api.InputError, match="no quantiles"):
        api.Automatic(quantiles=0.5, kind="direction")
    with pytest.raises(api.InputError, match="999"):
        api.Dataset(np.eye(3, 2), [10, 999, 20], kind="direction")
    with pytest.raises(api.InputError, match="can't map"):
        api.fit(api.Dataset(np.eye(3, 2), [10, 30, 20], kind="direction"), api.Kriging())


def test_classes_beat_the_nearest_sample_with_honest_probabilities():
    ours, nearest, promised = [], [], []
    for seed in range(4):
        points, scores, random = fields(seed, 700, 4, 120)
        soils = np.array(list("abcd"))[
            (scores + random.normal(0, 0.1 * seed, (4, 700))).argmax(axis=0)
        ]
        found = api.fit(api.Dataset(points[:150], soils[:150], kind="class")).predict(points[150:])
        chances = np.array([each for name, each in found.items() if name.startswith("prob_")])
        assert chances.min() >= 0 and np.allclose(chances.sum(axis=0), 1)
        ours += [found["class"] == soils[150:]]
        nearest += [soils[cKDTree(points[:150]).query(points[150:])[1]] == soils[150:]]
        promised += [1 - found["uncertainty"]]
    assert np.mean(ours) > np.mean(nearest) + 0.01
    assert np.mean(promised) == pytest.approx(np.mean(ours), abs=0.04)


def test_the_confusion_matrix_is_that_of_refitting_without_each_sample():
    points, scores, _ = fields(5, 30, 3)
    codes, method = 10 * scores.argmax(axis=0) + 10, api.Classes("nugget(0.1) + spherical(1, 500)")
    found = api.fit(api.Dataset(points, codes), method).cross_validate()
    expected = np.zeros((4, 4), np.int64)
    for left in range(30):
        rest = api.Dataset(np.delete(points, left, 0), np.delete(codes, left))
        (guess,) = api.fit(rest, method).predict(points[[left]])["class"]
        expected[codes[left] // 10, int(guess) // 10] += 1
    present = np.unique(codes) // 10
    assert found.confusion.tolist() == expected[np.ix_(present, present)].tolist()
    assert found.accuracy == np.trace(expected) / 30 and "Confusion" in found.report().fragment()


@pytest.mark.parametrize("seed", range(20))
def test_any_spelling_of_a_name_is_one_class_whatever_the_order(seed):
    random, log = np.random.default_rng(seed), Recorder()
    names = np.array(["areia fina", "Ç", "10", "<b>", "loam"])
    picks = random.permutation(np.arange(40) % 5)
    styles = [str, str.upper, str.title, " {} ".format, lambda text: text.replace(" ", "\u00a0 ")]
    cells = [styles[random.integers(5)](name) for name in names[picks]] + [None, " ", np.nan]
    legend, codes = read_classes("soil", cells, None, log)
    assert codes[:40].tolist() == np.array([3, 5, 1, 2, 4])[picks].tolist()
    assert np.isnan(codes[40:]).all() and "case or spaces" in log.warnings
    assert read_classes("soil", cells[::-1], None, log)[0] == legend


def test_rare_classes_are_kept_and_named_and_too_many_are_refused():
    points, log = fields(0, 500, 0)[0], Recorder()
    soils = ["peat", *np.where(points[1:60, 0] < 500, "clay", "sand")]
    fitted = api.fit(api.Dataset(points[:60], soils, kind="class"), feedback=log)
    assert '"peat" (1)' in log.warnings and fitted.predict(points[:1])["class"][0] == "peat"
    assert len(api.Dataset(points[:60], [np.nan, *soils[1:]], kind="class").classes.names) == 2
    with pytest.raises(api.InputError, match="500 different values"):
        api.Dataset(points, [f"s{n}" for n in range(500)], kind="class")
    with pytest.raises(api.InputError, match="names the samples"):
        api.fit(api.Dataset(points[:30], [f"s{n}" for n in range(30)], kind="class"))
    with pytest.raises(api.InputError, match="the same"):
        api.fit(api.Dataset(points[:9], ["clay"] * 9, kind="class"))
    with pytest.raises(api.InputError, match="map of classes"):
        api.Dataset(points[:60], soils)

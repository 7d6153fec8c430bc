"""Samples that are added to a data set keep their own domains, errors and bounds."""

import numpy as np
import pytest

from jazida import api
from support.log import Recorder

X, Y = np.indices((6, 6)).reshape(2, -1) * 20.0
FIRST = {"x": X, "y": Y, "z": 1 + X / 10, "rock": np.where(X < 50, "a", "b"), "e": np.full(36, 0.1)}
# They all lie among the samples of "a".
MORE = {"x": [5, 6, 7], "y": [5, 25, 45], "z": [20, 30, 40]}


def first(**settings):
    return api.Dataset.from_frame(FIRST, "z", **settings)


def in_domains(more, is_added_first, log):
    if is_added_first:
        both = first().plus(more, "z", feedback=log).with_domains(field="rock", feedback=log)
    else:
        both = first().with_domains(field="rock").plus(more, "z", feedback=log)
    groups = api.describe(both).groups
    return dict(zip(groups["domain"], groups["count"]))


@pytest.mark.parametrize("is_added_first", [False, True])
@pytest.mark.parametrize(
    ("column", "counts", "guessed"),
    [
        ({"rock": ["b"] * 3}, {"a": 18, "b": 21}, 0),
        ({"Rock": ["new"] * 3}, {"a": 18, "b": 18, "new": 3}, 0),
        ({"rock": ["b", None, "b"]}, {"a": 19, "b": 20}, 1),
        ({}, {"a": 21, "b": 18}, 3),
    ],
)
def test_a_domain_is_read_or_else_guessed_aloud(is_added_first, column, counts, guessed):
    log = Recorder()
    assert in_domains(MORE | column, is_added_first, log) == counts
    told = [each.partition(". ")[0] for each in log.warnings.splitlines() if "domain" in each]
    assert told == [f'Added samples without a domain in "rock": {guessed}'] * bool(guessed)


def test_added_errors_are_used_or_said_to_be_missing():
    log = Recorder()
    both = first(errors="e").plus(MORE | {"e": ["0,3", 0.4, 0.5]}, "z", feedback=log)
    assert both.samples.errors[both.values >= 20].tolist() == [0.3, 0.4, 0.5]
    assert (both.samples.errors[both.values < 20] == 0.1).all()
    assert "exact" not in log.warnings
    both = first(errors="e").plus(MORE, "z", feedback=log)
    assert both.samples.errors[both.values >= 20].tolist() == [0, 0, 0]
    assert "count as exact: 3." in log.warnings


def test_a_data_set_is_added_as_it_was_read():
    more = api.Dataset(
        [[5, 5], [6, 25], [7, 45], [8, 65], [9, 85]],
        ["<15", 30, 99, -1, 25],
        errors=[1, 2, 3, 4, 5],
        cap=40,
        no_data=-1,
        below_limit="bound",
    )
    log = Recorder()
    both = first().plus(more, feedback=log)
    added = both.values >= 15
    assert len(both) == 40 and both.values[added].tolist() == [15, 30, 40, 25]
    assert both.samples.errors[added].tolist() == [1, 2, 3, 5]
    assert both.samples.bounds[added].tolist() == [-1, 0, 0, 0]
    assert "count as exact: 36." in log.warnings


def test_an_added_data_set_brings_its_classes_and_domains():
    more = MORE | {"rock": ["b", "c", "c"]}
    sets = [api.Dataset.from_frame(each, "rock", kind="class") for each in (FIRST, more)]
    both = sets[0].plus(sets[1])
    assert sorted(both.classes.cells(both.values)) == ["a"] * 18 + ["b"] * 19 + ["c"] * 2
    more = api.Dataset.from_frame(MORE | {"rock": ["b"] * 3}, "z")
    groups = api.describe(first().with_domains(field="rock").plus(more)).groups
    assert groups["count"].tolist() == [18, 21]


def test_what_cannot_be_added_is_refused():
    with pytest.raises(api.InputError, match="Set `field` or `value`, but not both"):
        first().plus(MORE, "z", value=1)
    with pytest.raises(api.InputError, match='the added "direction"'):
        first().plus(api.Dataset.from_frame(MORE, "z", kind="direction"))
    with pytest.raises(api.InputError, match="weights"):
        first().plus(api.Dataset.from_frame(MORE, "z", weights="y"))

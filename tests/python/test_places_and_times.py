"""Less usual ways of writing a place or a time, and what is said of doubtful coordinates."""

from dataclasses import replace
from datetime import datetime

import numpy as np
import pytest

from jazida.core.base.angles import read_angle
from jazida.formats.crs import Crs
from jazida.workflows.data.dates import read_moment
from jazida.workflows.data.spaces import space_for
from support.log import Recorder


def test_24_o_clock_ends_its_day():
    assert read_moment("2025-01-20 24:00", False).local == datetime(2025, 1, 21)
    assert read_moment("31/12/2025 24:00:00", False).local == datetime(2026, 1, 1)
    for clock in ("24:01", "24:00:01", "24:00 PM", "25:00"):
        assert read_moment(f"2025-01-20 {clock}", False) is None


@pytest.mark.parametrize("form", ["22°30’15” {}", "22°30'15\"{}", "{} 22 30 15", "22d30m15s {}"])
@pytest.mark.parametrize(
    ("words", "sign", "axis"),
    [("Norte North", 1, 1), ("Sul SOUTH", -1, 1), ("Leste Este east", 1, 0), ("Oeste West", -1, 0)],
)
def test_a_hemisphere_may_be_spelt_out(form, words, sign, axis):
    for word in words.split():
        angle = read_angle(form.format(word))
        assert angle.degrees == pytest.approx(sign * (22 + 30 / 60 + 15 / 3600))
        assert angle.axis == axis


def test_south_is_never_taken_for_seconds():
    assert read_angle("22d30m15 Sul") is None


def test_the_point_that_is_quoted_is_the_impossible_one():
    log = Recorder()
    space_for(np.array([[-105, 40], [-105.1, 40.1], [40.2, -105.2]]), Crs.of(4326), log)
    assert "latitude: 1, such as (40.2, -105.2)" in log.warnings and "CRS" not in log.warnings


def test_a_transform_that_fails_is_not_blamed_on_the_coordinates():
    def without_its_grid(*_):
        raise OSError("the grid of the datum shift is missing")

    crs, log = Crs.of(32723), Recorder()
    space_for(np.array([[5e5, 74e5]]), replace(crs, reprojector=without_its_grid), log)
    assert not log.warnings
    space_for(np.array([[5e12, 74e5]]), crs, log)
    assert "don't fit" in log.warnings

"""The tests and the regression of Describe, against R."""

import numpy as np
import pytest

from jazida import api
from support import gstat


def test_the_interval_and_the_tests_are_those_of_r():
    meuse = gstat.meuse()
    found = api.describe(api.Dataset.from_frame(meuse, "z"), confidence=0.9, test_mean=5.8).numbers
    expected = gstat.run_r(
        "t <- t.test(meuse$z, mu=5.8, conf.level=0.9);"
        "result <- data.frame(n=c(t$conf.int, t$p.value, shapiro.test(meuse$z)$p.value))",
        meuse=meuse,
    )
    names = "MEAN_LOW", "MEAN_HIGH", "MEAN_P", "NORMALITY_P"
    assert [found[name] for name in names] == pytest.approx(list(expected["n"]), rel=1e-3)


@pytest.mark.parametrize("weights", [None, "cadmium_weight"])
def test_the_multiple_regression_is_that_of_r(weights):
    meuse = gstat.meuse() | {"cadmium_weight": np.exp(gstat.meuse()["cadmium"])}
    given = api.Dataset.from_frame(meuse, "z", weights=weights)
    found = api.describe(given, regression_fields=["elev", "dist"])
    expected = gstat.run_r(
        f"s <- summary(lm(z ~ elev + dist, meuse, weights={weights or 'NULL'}));"
        "result <- data.frame(s$coefficients[, -3], s$r.squared)",
        meuse=meuse,
    )
    columns = [found.regression[name] for name in ("value", "std_error", "p_value")]
    np.testing.assert_allclose(
        [*columns, [found.numbers["R_SQUARED"]] * 3], [*expected.values()], 1e-6
    )


def test_a_field_that_follows_from_the_others_is_refused():
    meuse = gstat.meuse() | {"feet": gstat.meuse()["elev"] / 0.3048}
    with pytest.raises(api.InputError, match="Leave one out"):
        api.describe(api.Dataset.from_frame(meuse, "z"), regression_fields=["elev", "feet"])

"""A domain whose samples are all equal counts as that constant, and is never left out."""

import numpy as np
import pytest
from shapely.geometry import box

from jazida import api
from support.log import Recorder

RNG = np.random.default_rng(0)
XY = RNG.random((120, 2)) * 1000
IS_WASTE = XY[:, 0] < 500
ORE = 1 + np.exp(np.sin(XY[:, 1] / 150) + RNG.normal(0, 0.2, 120))
HALVES = {"waste": box(0, 0, 500, 1000), "ore": box(500, 0, 1000, 1000)}
PANELS = {"block_size": 50, "pixel_size": 250, "extent": (0, 0, 1000, 1000), "clip": "none"}


def deposit(waste):
    table = {"x": XY[:, 0], "y": XY[:, 1], "z": np.where(IS_WASTE, waste, ORE)}
    table["second"] = np.where(IS_WASTE, 7.0, 2.0)
    return api.Dataset.from_frame(table, "z").with_domains(HALVES)


@pytest.mark.parametrize("method", ["disjunctive", "conditional", "uniform_conditioning"])
def test_reserves_count_a_constant_domain(method):
    zeros, low = (
        api.recoverable_reserves(
            deposit(grade), [0, 0.25, 0.5], method=method, coproduct="second", **PANELS
        ).curve
        for grade in (0, 0.25)
    )
    assert zeros.tonnage == pytest.approx([1e6, 5e5, 5e5])
    assert low.tonnage == pytest.approx([1e6, 1e6, 5e5])
    assert low.metal - zeros.metal == pytest.approx([125_000, 125_000, 0], abs=1e-3)
    assert low.coproduct == pytest.approx([4.5e6, 4.5e6, 1e6], rel=1e-3)


@pytest.mark.parametrize("grade", [0, 0.25])
@pytest.mark.parametrize(
    "kind",
    [
        *(api.Automatic, api.Kriging, api.DisjunctiveKriging, api.ConditionalExpectation),
        *(api.IndicatorKriging, api.MultipleIndicatorKriging, api.IndicatorCokriging),
    ],
)
def test_a_constant_domain_is_mapped_as_that_constant(kind, grade):
    found = api.fit(deposit(grade), kind(cutoffs=[-1, 2])).predict([[200, 500]])
    results = [found[name][0] for name in ("estimate", "variance", "prob_1", "prob_2")]
    assert results == pytest.approx([grade, 0, 1, 0], abs=1e-6)


def test_a_domain_that_no_cutoff_splits_has_certain_chances():
    log, waste = Recorder(), np.where(np.arange(120) % 5, 0, 0.1)
    fitted = api.fit(deposit(waste), api.IndicatorCokriging(cutoffs=[0, 2]), feedback=log)
    found = fitted.predict([[200, 500]])
    assert [found["prob_1"][0], found["prob_2"][0]] == [1, 0]
    assert 0 < found["estimate"][0] < 0.1
    told = log.warnings
    assert '"waste": Every sample reaches the cutoff 0,' in told
    assert '"waste": No sample reaches the cutoff 2,' in told

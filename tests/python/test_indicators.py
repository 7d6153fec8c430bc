"""Indicator kriging with a model for each cutoff, and indicator cokriging, against gstat."""

import numpy as np

from jazida import api
from jazida.core.estimators.indicators import cokriging_factors
from support import data, gstat

TABLE, CUTOFFS = data.smooth_table(120), (4.5, 5.2, 5.8)
TARGETS = np.random.default_rng(3).uniform(100, 900, (150, 2))
SAMPLES = api.Dataset(data.xy(TABLE), TABLE["z"])


def assert_agrees_where_in_order(method, expected):
    found = api.fit(SAMPLES, method).predict(TARGETS)
    chances = np.array([found[f"prob_{n}"] for n in (1, 2, 3)])
    is_in_order = (np.diff(expected, axis=0, prepend=1, append=0) <= 0).all(axis=0)
    assert is_in_order.sum() > 10 and (np.diff(chances, axis=0, prepend=1, append=0) <= 0).all()
    np.testing.assert_allclose(chances[:, is_in_order], expected[:, is_in_order], atol=1e-6)


def test_each_cutoff_is_kriged_with_its_own_model():
    models = [f"nugget({n / 5}) + exponential(1, {500 / n})" for n in (1, 2, 3)]
    places = dict(zip("xy", TARGETS.T))
    expected = [
        gstat.krige({**TABLE, "z": TABLE["z"] >= cutoff}, places, api.parse_model(model))[0]
        for cutoff, model in zip(CUTOFFS, models)
    ]
    method = api.MultipleIndicatorKriging(" | ".join(models), CUTOFFS)
    assert_agrees_where_in_order(method, np.array(expected))


def test_cokriging_is_gstats_with_the_same_nuggets_and_sills():
    text = "nugget(0.1) + exponential(0.9, 200)"
    models, mixing = cokriging_factors(SAMPLES.samples, CUTOFFS, api.parse_model(text))
    back = np.linalg.inv(mixing)
    nuggets = back * [model.nugget for model in models] @ back.T
    sills = back * [model.sill - model.nugget for model in models] @ back.T
    script = "g <- NULL; coordinates(known) <- ~x+y; coordinates(targets) <- ~x+y;" + "".join(
        f"g <- gstat(g, 'i{n}', I((z >= {cutoff}) * 1) ~ 1, known);"
        for n, cutoff in enumerate(CUTOFFS)
    )
    for a, b in zip(*np.triu_indices(3)):
        names = f"'i{a}'" if a == b else f"c('i{a}', 'i{b}')"
        model = f"vgm({sills[a, b]:.17g}, 'Exp', 200 / 3, {nuggets[a, b]:.17g})"
        script += f"g <- gstat(g, {names}, model={model});"
    found = gstat.run_r(
        f"{script} result <- predict(g, targets)", known=TABLE, targets=dict(zip("xy", TARGETS.T))
    )
    expected = np.array([found[f"i{n}.pred"] for n in range(3)])
    assert_agrees_where_in_order(api.IndicatorCokriging(text, CUTOFFS), expected)

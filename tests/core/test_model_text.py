import math

import numpy as np
import pytest

from jazida.core.base.messages import InputError
from jazida.core.variogram.coregionalisation.model import EXAMPLE as JOINT
from jazida.core.variogram.coregionalisation.model import parse_coregionalisation
from jazida.core.variogram.families import FAMILIES
from jazida.core.variogram.model import Model, Structure
from jazida.core.variogram.text import parse_model
from support import gstat


def random_model(random):
    parts = []
    for kind in random.choice(list(FAMILIES), random.integers(1, 4)):
        family = FAMILIES[kind]
        sill, reach = 10 ** random.uniform(-20, 20, 2)
        reach = reach if family.has_range else 1.0
        turn = (
            (reach * random.uniform(0.1, 1), random.uniform(-360, 360))
            if random.random() < 0.5
            else (None, 0.0)
        )
        shape = random.uniform(0.1, 0.99 * family.shape_limits[1]) if family.shape_limits else 0.0
        parts.append(Structure(str(kind), sill, reach, *turn, shape))
    return Model(random.choice([0, random.random()]), tuple(parts))


def test_the_documented_example():
    text = "nugget(0.05) + spherical(0.6, 900) + exponential(0.2, 300, minor=120, azimuth=30)"
    parts = Structure("spherical", 0.6, 900), Structure("exponential", 0.2, 300, 120, 30)
    assert parse_model(text) == parse_model(f"# a note\n {text.upper()}\r\n") == Model(0.05, parts)
    assert str(parse_model(text)) == text


def test_printing_and_parsing_round_trip():
    random = np.random.default_rng(0)
    for model in (random_model(random) for _ in range(500)):
        assert parse_model(str(model)) == model


def test_mangled_text_gives_a_model_or_a_message():
    random = np.random.default_rng(1)
    scraps = [
        *"()+-,=.e#0 \n\0;é٣",
        "inf",
        "nan",
        "1e999",
        "1e-999",
        "minor=",
        "nugget",
        "__import__('os')",
    ]
    outcomes = set()
    for _ in range(5000):
        text = str(random_model(random).rounded(4))
        for _ in range(random.integers(1, 4)):
            at = random.integers(len(text) + 1)
            text = (
                text[:at] + scraps[random.integers(len(scraps))] + text[at + random.integers(4) :]
            )
        try:
            model = parse_model(text)
        except InputError as error:
            assert "A model looks like this" in str(error)
            outcomes.add("message")
        else:
            assert parse_model(str(model)) == model
            outcomes.add("model")
    assert outcomes == {"message", "model"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("sperical(1, 2)", "Use one of: spherical"),
        ("spherical(0,6, 900)", "point, not a comma"),
        ("spherical(1)", "range is missing"),
        ("spherical(-1, 2)", "0 or more"),
        ("spherical(1, 0)", "above 0"),
        ("spherical(1, 2, minor=3)", "turn the azimuth by 90"),
        ("spherical(1, 2, azimuth=3)", "without minor="),
        ("spherical(1, 2) nugget(1)", r"Expected \+"),
        ("spherical(1, 2*3)", "not a number"),
        ("power(1, 2)", "below 2"),
        ("nugget(0)", "0 everywhere"),
    ],
)
def test_mistakes_are_named(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_model(text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("cubic(2, 100)", 2 * (7 / 4 - 35 / 32 + 7 / 64 - 3 / 512)),
        ("logarithmic(2, 25)", 2 * math.log(3)),
        ("matern(2, 100, nu=0.5)", 2 * (1 - math.exp(-1.5))),
        ("matern(2, 50, nu=3.3)", 2 * (1 - math.exp(-3))),
        ("spherical(2, inf, minor=10, azimuth=0)", 0),
        ("spherical(2, inf, minor=10, azimuth=90)", 2),
    ],
)
def test_semivariance_fifty_to_the_north(text, expected):
    assert parse_model(text).along(np.array([0, 50.0]), 0) == pytest.approx([0, expected])


@pytest.mark.parametrize("nu", [0.8, 1.5, 2.5])
def test_matern_has_gstats_shape(nu):
    theirs = gstat.run_r(
        f"gamma <- function(h) variogramLine(vgm(1, 'Mat', 1, kappa={nu}), dist_vector=h)$gamma\n"
        "practical <- uniroot(function(h) gamma(h) - 1 + exp(-3), c(0.1, 50), tol=1e-12)$root\n"
        "result <- gamma(practical * (1:15) / 10)"
    )
    ours = parse_model(f"matern(1, 10, nu={nu})").along(np.arange(1, 16.0), 0)
    np.testing.assert_allclose(ours, theirs["result"], rtol=1e-6)


def test_a_mangled_joint_model_gives_a_model_or_a_message():
    random, outcomes = np.random.default_rng(2), set()
    scraps = [*"()[];+-,=.e#09 \n\0é٣", "inf", "nan", "1e999", "1e-999", "minor=", "nugget"]
    for _ in range(3000):
        at = random.integers(len(JOINT) + 1)
        text = JOINT[:at] + scraps[random.integers(len(scraps))] + JOINT[at + random.integers(4) :]
        try:
            model = parse_coregionalisation(text)
        except InputError as error:
            assert "One looks like this" in str(error)
            outcomes.add("message")
        else:
            assert str(parse_coregionalisation(str(model))) == str(model)
            outcomes.add("model")
    assert outcomes == {"message", "model"}

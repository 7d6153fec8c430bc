"""Lists of numbers as users type them."""

import numpy as np
import pytest

from jazida.core.base.messages import InputError
from jazida.core.base.number_lists import parse_list
from support.log import Recorder


@pytest.mark.parametrize(
    ("text", "expected", "told"),
    [
        ("300; 0,5;1e3, 7;", (300, 0.5, 1000, 7), ""),
        ("500, 1000", (500, 1000), ""),
        ("0,05", (0.05,), ""),
        ("0.05,0.95", (0.05, 0.95), ""),
        ("500,1000", (500, 1000), "500; 1000"),
        ("25,25,10", (25, 25, 10), "25; 25; 10"),
        ("0,5", (0.5,), "0.5"),
        ("10,20", (10.2,), "10.2"),
        ("12,3456", (12.3456,), "12.3456"),
        ("1.500; 2.000", (1.5, 2), "1.5; 2"),
    ],
)
def test_a_doubtful_list_is_told_back(text, expected, told):
    log = Recorder()
    assert parse_list("CUTOFFS", text, log) == expected
    assert f"was read as {told}. " in log.warnings if told else not log.warnings


@pytest.mark.parametrize("text", ["300,500", "1,500.5", "1.500,5", "0,05,0,95", "1e999", "1,,2"])
def test_an_unclear_list_is_refused(text):
    with pytest.raises(InputError, match="semicolons"):
        parse_list("CUTOFFS", text)


@pytest.mark.parametrize("separator", ["; ", ";", ", ", ","])
@pytest.mark.parametrize("mark", ".,")
def test_no_list_is_misread_in_silence(separator, mark):
    random = np.random.default_rng(0)
    for _ in range(500):
        numbers = random.integers(0, 3000, random.integers(1, 5)) / 10 ** random.integers(3)
        text, log = separator.join(f"{n:g}".replace(".", mark) for n in numbers), Recorder()
        try:
            found = parse_list("CUTOFFS", text, log)
        except InputError:
            assert separator == ","
        else:
            assert found == tuple(numbers) or (separator == "," and log.warnings), text

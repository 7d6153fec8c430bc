import numpy as np
import pytest

from jazida.core.base.messages import InputError
from jazida.core.base.numbers import DecimalMark, NumberReader, readable
from support.log import Recorder

NAN = np.nan


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ([" 1.5 ", "2", "", None, "NA", "1e-3"], [1.5, 2, NAN, NAN, NAN, 0.001]),
        (["1,5", "-2,25", "1,2E+03"], [1.5, -2.25, 1200]),
        (["1.234,5", "1.000", "12"], [1234.5, 1000, 12]),
        (["1,234.5", "1,000", "12"], [1234.5, 1000, 12]),
        (["1 234,5", "1\u00a0000", "2\u202f000,25", "1'500"], [1234.5, 1000, 2000.25, 1500]),
        (["0,125", "1,250"], [0.125, 1.25]),
        (["−1.5", "+.5", "'7"], [-1.5, 0.5, 7]),
    ],
)
def test_numbers_in_text(cells, expected):
    np.testing.assert_array_equal(NumberReader().column("z", cells, Recorder()), expected)


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        (["1,234", "5"], "ambiguous.*decimal_mark"),
        (["1.234", "5"], "ambiguous.*decimal_mark"),
        (["1,5", "2.5"], "mixes decimal commas"),
        (["1", "12 ppm"], 'not numbers, such as "12 ppm"'),
        (["10²"], "not numbers"),
        (["1 2"], "not numbers"),
        (["1", "<0.5"], "below_limit"),
        (["1", "n.d."], "below_limit"),
    ],
)
def test_unclear_text_stops(cells, cause):
    with pytest.raises(InputError, match=cause):
        NumberReader().column("z", cells, Recorder())


@pytest.mark.parametrize(
    ("mark", "expected"), [(DecimalMark.POINT, 1234), (DecimalMark.COMMA, 1.234)]
)
def test_a_given_mark_settles_it(mark, expected):
    assert NumberReader(mark).column("z", ["1,234"], Recorder()) == [expected]


@pytest.mark.parametrize(
    ("number", "expected"),
    [(0.123456, "0.123"), (1234.567, "1235"), (9999, "9999"), (-12345678.9, "-12\xa0345\xa0679")],
)
def test_numbers_for_people_are_short_and_long_ones_are_grouped(number, expected):
    assert readable(number) == expected
    (read,) = NumberReader(DecimalMark.POINT).plain_column("z", [expected], Recorder())
    assert read == pytest.approx(number, rel=5e-3)

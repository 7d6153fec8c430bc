"""Results as laboratories write them."""

import numpy as np
import pytest

from jazida.core.base.messages import InputError
from jazida.core.base.numbers import BelowLimit, NumberReader
from support.log import Recorder

BELOW = ["<{}", "< {}", "≤{}", "ND<{}", "ND (<{})", "nd({})", "N.D. < {}", "{} U", "{}U", "{} UJ"]
BELOW += ["<{} U", "{} (U)", "(<{})", "BDL [<{}]", "<LOD ({})", "<LQ={}", "ND @ {}", "<{} ND"]
QUALIFIED = ["{} J", "{}J", "{} J+", "{} J-", "{} (J)", "{} B", "{} D", "{} E", "{} JB", "{}*"]
BARE = ["ND", "n.d.", "N/D", "BDL", "<LOD", "< LOQ", "<LQ", "<MDL", "Not detected", "U", "trace"]


def read(cells, log=None, **rules):
    return NumberReader(**rules).column("zinc", cells, log or Recorder()).tolist()


@pytest.mark.parametrize("seed", range(10))
def test_any_mix_of_results_gives_the_numbers_that_were_written(seed):
    random = np.random.default_rng(seed)
    shares = dict.fromkeys(BELOW, 0.5) | dict.fromkeys([*QUALIFIED, "{}", ">{}"], 1)
    numbers = random.integers(1, 10**6, len(shares)) / 100
    texts = [f"{each:.2f}".replace(".", ".,"[seed % 2]) for each in numbers]
    cells = [form.format(text) for form, text in zip(shares, texts)] + BARE
    expected = [*numbers * list(shares.values()), *[1.5] * len(BARE)]
    order = random.permutation(len(cells))
    found = read([cells[n] for n in order], below_limit=BelowLimit.HALF, detection_limit=3)
    assert found == [expected[n] for n in order]


@pytest.mark.parametrize("form", BELOW)
def test_a_limit_needs_a_rule(form):
    with pytest.raises(InputError, match=r"beyond a detection limit.*`below_limit`"):
        read(["20", form.format(10)])


@pytest.mark.parametrize("rule", [BelowLimit.STOP, BelowLimit.HALF])
@pytest.mark.parametrize("word", BARE)
def test_a_limit_that_is_not_stated_is_asked_for(word, rule):
    with pytest.raises(InputError, match=rf'state, such as "{word}".*`detection_limit`'):
        read(["20", word], below_limit=rule)
    assert np.isnan(read(["20", word], below_limit=BelowLimit.SKIP)[1])


def test_the_detection_limit_is_a_lower_one_above_zero():
    with pytest.raises(InputError, match="above a limit"):
        read(["20", ">LOQ"], below_limit=BelowLimit.LIMIT, detection_limit=1)
    with pytest.raises(InputError, match="`detection_limit` must be above 0"):
        read(["20"], detection_limit=0)


def test_qualified_and_rejected_values_are_counted():
    log = Recorder()
    np.testing.assert_array_equal(read(["12 J", "7 R", "3", "NS"], log), [12, np.nan, 3, np.nan])
    assert '"12 J", used as they are: 1' in log.warnings and '"7 R", skipped: 1' in log.warnings


def test_only_a_column_of_names_is_sent_to_the_map_of_classes():
    with pytest.raises(InputError, match=r'"dry".*filter them out\.$'):
        read([1, "2", 3, "dry"])
    with pytest.raises(InputError, match="map of classes"):
        read(["2B", "clay", "U"])


def test_any_text_gives_a_number_or_a_reason():
    random, outcomes = np.random.default_rng(0), set()
    pieces = ["<", ">", "ND", "(", ")", " ", "1", "0", ".", ",", "U", "J", "e", "-", "LOD", "R"]
    for _ in range(3000):
        cells = ["".join(random.choice(pieces, random.integers(1, 6))) for _ in range(2)]
        try:
            outcomes.add(type(read(cells, below_limit=BelowLimit(random.integers(4)))[0]))
        except InputError as error:
            outcomes.add(type(error))
    assert outcomes == {float, InputError}

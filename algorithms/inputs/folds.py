"""How samples are held out in cross-validation."""

from __future__ import annotations

from enum import IntEnum

from ...core.arrays import Ints
from ...core.messages import InputError, tr
from ...core.samples import Samples
from ...core.validation.folds import block_folds, random_folds
from ...core.validation.scores import Errors
from .. import parameters as define
from ..parameters import Parameter
from ..run import Run


class Scheme(IntEnum):
    LEAVE_ONE_OUT = 0
    RANDOM_FOLDS = 1
    SPATIAL_BLOCKS = 2


def fold_parameters() -> list[Parameter]:
    return [
        define.choice(
            "SCHEME",
            tr("Hold out"),
            tr(
                "One at a time flatters clustered samples, since each has a close neighbour. "
                "Spatial blocks show how the method does across gaps."
            ),
            [tr("One sample at a time"), tr("Random folds"), tr("Spatial blocks")],
        ),
        *define.advanced(
            define.integer("FOLDS", tr("Folds"), tr("For random folds and spatial blocks."), 10),
            define.number(
                "BLOCK_SIZE",
                tr("Spatial block size"),
                tr("Unset, each fold gets about three blocks."),
            ),
            define.seed(),
        ),
    ]


def read_folds(run: Run, samples: Samples) -> Ints | None:
    scheme, count, seed = Scheme(run.choice("SCHEME")), run.integer("FOLDS"), run.integer("SEED")
    if scheme is Scheme.SPATIAL_BLOCKS:
        return block_folds(samples, count, seed, run.optional_number("BLOCK_SIZE"))
    return random_folds(samples, count, seed) if scheme is Scheme.RANDOM_FOLDS else None


def require_estimates(run: Run, errors: Errors) -> None:
    if errors.count_ < 2:
        raise InputError(
            tr("Too few samples could be estimated. Raise RADIUS, or lower MIN_POINTS.")
        )
    if errors.count_ < len(errors.observed):
        run.feedback.warn(
            tr(
                "Samples left out of the scores, for lack of neighbours or raster data: {count}."
            ).format(count=len(errors.observed) - errors.count_)
        )

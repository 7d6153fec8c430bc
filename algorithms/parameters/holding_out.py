"""How samples are held out in cross-validation."""

from __future__ import annotations

from ...core.base.messages import tr
from ...workflows.validation.holding_out import HoldOut, Scheme
from ..form import Form
from .methods import seed


def hold_out(form: Form) -> HoldOut:
    """Declare the scheme of a cross-validation, with its folds, block size and seed."""
    return HoldOut(
        form.choice(
            "SCHEME",
            tr("Hold out"),
            tr(
                "One at a time flatters clustered samples, since each has a close neighbour. "
                "Spatial blocks show how the method does across gaps. In three dimensions, a drill "
                "hole is always held out whole."
            ),
            dict(
                zip(Scheme, (tr("One sample at a time"), tr("Random folds"), tr("Spatial blocks")))
            ),
        ),
        form.advanced.integer(
            "FOLDS",
            tr("Number of folds"),
            tr("The samples or the spatial blocks are dealt into this many groups."),
            10,
        ),
        form.advanced.optional_number(
            "BLOCK_SIZE",
            tr("Spatial block size"),
            tr("The side of a block. If left empty, each fold gets about three blocks."),
        ),
        seed(form.advanced),
    )

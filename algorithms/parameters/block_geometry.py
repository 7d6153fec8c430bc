"""The benches of a block model, and the limits of its ground."""

from __future__ import annotations

from dataclasses import replace

from ...core.base.messages import tr
from ...workflows.mapping.block_geometry import BlockGeometry
from ..form import Form


def ground(form: Form) -> BlockGeometry:
    """Declare the bench height and the ground's limits, for blocks as wide as PIXEL_SIZE."""
    help_text = tr(
        "In three dimensions, the height of a block. If left empty, it suits the samples."
    )
    height = form.advanced.optional_number("BENCH_HEIGHT", tr("Bench height"), help_text)
    return replace(limits(form.advanced), bench_height=height)


def ground_of_blocks(form: Form, sub_points: str) -> BlockGeometry:
    """Declare the size of the blocks, their sub-points and the limits of the ground.

    `sub_points` is the sentence of help that says what happens if none are given.
    """
    help_text = tr(
        "To the east, to the north, and in three dimensions upwards. If left empty, it suits the "
        "samples."
    )
    size = form.numbers("BLOCK_SIZE", tr("Block size, such as 25; 25; 10"), help_text)
    help_text = tr("A block's mean is estimated from this many points each way.")
    counts = form.advanced.numbers(
        "SUB_POINTS", tr("Sub-points, such as 4; 4; 2"), f"{help_text} {sub_points}"
    )
    return replace(limits(form), block_size=size, sub_points=counts)


def limits(form: Form) -> BlockGeometry:
    """Declare the limits of the ground: topography, distance to a sample, top and bottom."""
    advanced = form.advanced
    return BlockGeometry(
        topography=form.raster(
            "TOPOGRAPHY",
            tr("Topography"),
            tr(
                "A raster of the surface. Blocks whose centre is above it are left out. If left "
                "empty, the surface follows the collars."
            ),
        ),
        max_distance=advanced.optional_number(
            "MAX_DISTANCE",
            tr("Greatest distance to a sample"),
            tr(
                "Farther blocks are left out, and 0 is no limit. If left empty, it is a little "
                "more than the spacing of the holes, unless CLIP is nothing."
            ),
        ),
        top=advanced.optional_number(
            "TOP",
            tr("Top of the model"),
            tr("If left empty, it is the multiple of the bench height above the highest sample."),
        ),
        bottom=advanced.optional_number(
            "BOTTOM",
            tr("Bottom of the model"),
            tr("If left empty, the benches reach the lowest sample."),
        ),
    )

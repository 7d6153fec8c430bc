"""The parameters that say where a map is: its grid and its clipping."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...core.base.messages import Feedback, tr
from ...core.space.clipping import Clip
from ...workflows.data.dataset import Dataset
from ...workflows.mapping.block_geometry import BlockGeometry
from ...workflows.mapping.region import Region
from ..delivery import Delivery
from ..form import POLYGONS, Form
from ..inputs.vectors import Source
from ..outputs import features, styles
from ..outputs.destination import Destination


@dataclass(frozen=True)
class RegionSource:
    """A RegionSource is a region whose mask is yet to be read, which may take a while."""

    region: Region
    mask: Source | None

    def on(self, ground: BlockGeometry) -> RegionSource:
        """Return the region with these blocks and limits of the ground."""
        return replace(self, region=replace(self.region, ground=ground))

    def read(self, feedback: Feedback, block: int = 1) -> Region:
        """Read the mask, and return the region with `block` sub-points each way in a cell."""
        mask = self.mask.polygons(list(self.mask.features(feedback))) if self.mask else None
        return replace(self.region, mask=mask, block=block)


def clipping(form: Form, mask_form: Form | None = None) -> RegionSource:
    """Declare the hull, buffer and mask that a map is clipped to.

    The mask is declared on `mask_form`, or else among the advanced parameters.
    """
    clip = form.choice(
        "CLIP",
        tr("Clip to"),
        tr("Outside the samples' hull a map is guesswork, so by default it has no data there."),
        dict(zip(Clip, (tr("Convex hull"), tr("Nothing"), tr("Concave hull")))),
    )
    help_text = tr(
        "The hull or mask is grown by this distance, in the layer's units, or in metres if those "
        "are degrees."
    )
    buffer = form.number("BUFFER", tr("Buffer"), help_text, 0)
    help_text = tr(
        "The map is clipped to these polygons instead of the hull. Samples outside them still "
        "count."
    )
    mask = (mask_form or form.advanced).source("MASK", tr("Mask"), help_text, POLYGONS)
    help_text = tr(
        "With shorter edges the hull follows the samples more closely. If left empty, the length "
        "suits their spacing."
    )
    edge = form.advanced.optional_number(
        "CONCAVE_EDGE", tr("Longest edge of the concave hull"), help_text
    )
    return RegionSource(Region(clip=clip, buffer=buffer, concave_edge=edge), mask)


def grid(form: Form, size_label: str = "") -> RegionSource:
    """Declare the pixel size, the extent, the template and the clipping of a map."""
    help_text = tr(
        "The side of a cell, in the layer's own units, even if those are degrees. If left empty, a "
        "round size is chosen from the extent."
    )
    size = form.optional_number("PIXEL_SIZE", size_label or tr("Pixel size"), help_text)
    help_text = tr(
        "The rectangle that the raster covers. If left empty, it is the box around the hull or "
        "mask. Samples outside it still count."
    )
    extent = form.advanced.extent("EXTENT", tr("Extent"), help_text)
    help_text = tr("The result gets this raster's grid, in place of the extent and pixel size.")
    template = form.advanced.raster("TEMPLATE", tr("Template raster"), help_text)
    clipped = clipping(form.advanced, form)
    return replace(
        clipped, region=replace(clipped.region, pixel_size=size, extent=extent, template=template)
    )


def block(form: Form, help_text: str = "") -> int:
    """Declare BLOCK, the number of sub-points each way in a cell."""
    usual = tr("Above 1, the mean of each cell is estimated from n × n sub-points, not its centre.")
    return form.advanced.integer("BLOCK", tr("Block sub-points each way"), help_text or usual, 1)


def hull_output(form: Form, name: str, by_default: bool) -> Destination:
    """Declare the output of the clipping polygon."""
    help_text = tr("The hull or mask that the map is clipped to, with its buffer.")
    return form.sink(name, tr("Clipping polygon"), help_text, POLYGONS, by_default)


def deliver_hull(
    delivery: Delivery, destination: Destination, data: Dataset, region: Region
) -> float:
    """Write the clipping polygon, and return its area."""
    polygon = region.polygon(data, delivery.feedback)
    area = data.space.area(polygon)
    delivery.features(
        destination, features.polygons([polygon], data.crs, {"area": [area]}), styles.outline
    )
    return area

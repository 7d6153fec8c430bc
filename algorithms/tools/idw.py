"""jazida:idw"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...core.estimators.base import Output
from ...core.messages import tr
from .. import methods
from .. import parameters as define
from ..base import About
from ..estimation import Estimation, block_parameter, estimate_output, variance_outputs
from ..inputs.samples import SampleLayer
from ..method_parameters import power_parameter
from ..methods import Recipe
from ..outputs.rasters import RasterOutput
from ..parameters import Parameter
from ..run import Run


class InverseDistanceAlgorithm(Estimation):
    key = "idw"
    returns_model = False

    def about(self) -> About:
        return About(
            tr("Inverse distance"),
            tr(
                "Averages the samples, with more weight on the nearer ones. It is quick and never "
                "leaves the range of the data, but draws rings around the samples."
            ),
            tr("interpolate, IDW, weighted, Shepard, Yamamoto"),
        )

    def own_parameters(self) -> Iterable[Parameter]:
        return [power_parameter(), *define.advanced(block_parameter())]

    def rasters(self) -> Sequence[RasterOutput]:
        help_text = tr("For this method it is the interpolation variance.")
        return [estimate_output(), *variance_outputs(help_text, Output.INTERPOLATION_VARIANCE)]

    def matrices(self, run: Run) -> int:
        return 0

    def recipe(self, run: Run, layer: SampleLayer, wanted: set[Output]) -> Recipe:
        return methods.inverse_distance(run, layer)

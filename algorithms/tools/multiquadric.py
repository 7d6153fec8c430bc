"""jazida:multiquadric"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...core.estimators.base import Output
from ...core.messages import tr
from .. import methods
from .. import parameters as define
from ..base import About
from ..estimation import Estimation, block_parameter, estimate_output, variance_outputs
from ..inputs.model import ModelOf, variogram_parameter
from ..inputs.samples import SampleLayer
from ..method_parameters import multiquadric_parameters
from ..methods import Recipe
from ..outputs.rasters import RasterOutput
from ..parameters import Parameter
from ..run import Run


class MultiquadricAlgorithm(Estimation):
    key = "multiquadric"

    def about(self) -> About:
        return About(
            tr("Multiquadric"),
            tr(
                "Passes Hardy's multiquadric surface through the samples. It needs no variogram, "
                "and comes close to kriging when the samples have little noise."
            ),
            tr("interpolate, Hardy, radial basis function, RBF, spline"),
        )

    def own_parameters(self) -> Iterable[Parameter]:
        yield from multiquadric_parameters()
        variogram = variogram_parameter(ModelOf.VALUES, tr("Only the variance uses it."))
        yield from define.advanced(variogram, block_parameter())

    def rasters(self) -> Sequence[RasterOutput]:
        help_text = tr("The variance of this method's error, according to the variogram.")
        return [estimate_output(), *variance_outputs(help_text)]

    def recipe(self, run: Run, layer: SampleLayer, wanted: set[Output]) -> Recipe:
        return methods.multiquadric(run, layer, wanted)

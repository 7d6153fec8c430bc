"""The `jazida` provider in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from ..workflows.methods.registry import METHODS
from .base import ICONS, Algorithm
from .outputs import results_viewer
from .tools.any_method import MethodAlgorithm
from .tools.automatic import AutomaticAlgorithm
from .tools.blockmodel import BlockModelAlgorithm
from .tools.checkestimate import CheckEstimateAlgorithm
from .tools.classes import ClassesAlgorithm
from .tools.classify import ClassifyAlgorithm
from .tools.cokriging import CokrigingAlgorithm
from .tools.comparemethods import CompareMethodsAlgorithm
from .tools.composite import CompositeAlgorithm
from .tools.contours import ContoursAlgorithm
from .tools.crossvalidation import CrossValidationAlgorithm
from .tools.decluster import DeclusterAlgorithm
from .tools.describe import DescribeAlgorithm
from .tools.desurvey import DesurveyAlgorithm
from .tools.disjunctive import DisjunctiveKrigingAlgorithm
from .tools.globalestimate import GlobalEstimateAlgorithm
from .tools.gradetonnage import GradeTonnageAlgorithm
from .tools.hull import HullAlgorithm
from .tools.idw import InverseDistanceAlgorithm
from .tools.kriging import KrigingAlgorithm
from .tools.mapseries import MapSeriesAlgorithm
from .tools.mapsheet import MapSheetAlgorithm
from .tools.multiquadric import MultiquadricAlgorithm
from .tools.nearest import NearestAlgorithm
from .tools.nextsamples import NextSamplesAlgorithm
from .tools.reconcile import ReconcileAlgorithm
from .tools.reserves import RecoverableReservesAlgorithm
from .tools.saveband import SaveBandAlgorithm
from .tools.section import SectionAlgorithm
from .tools.simulation import SimulationAlgorithm
from .tools.statement import StatementAlgorithm
from .tools.variogram import VariogramAlgorithm
from .tools.zonalmeans import ZonalMeansAlgorithm

ALGORITHMS = (
    AutomaticAlgorithm,
    KrigingAlgorithm,
    MultiquadricAlgorithm,
    InverseDistanceAlgorithm,
    DisjunctiveKrigingAlgorithm,
    ClassesAlgorithm,
    MapSeriesAlgorithm,
    HullAlgorithm,
    VariogramAlgorithm,
    DescribeAlgorithm,
    DeclusterAlgorithm,
    CompositeAlgorithm,
    DesurveyAlgorithm,
    GlobalEstimateAlgorithm,
    RecoverableReservesAlgorithm,
    GradeTonnageAlgorithm,
    CokrigingAlgorithm,
    SimulationAlgorithm,
    CrossValidationAlgorithm,
    CompareMethodsAlgorithm,
    CheckEstimateAlgorithm,
    NearestAlgorithm,
    BlockModelAlgorithm,
    SectionAlgorithm,
    ZonalMeansAlgorithm,
    ClassifyAlgorithm,
    StatementAlgorithm,
    ReconcileAlgorithm,
    ContoursAlgorithm,
    MapSheetAlgorithm,
    SaveBandAlgorithm,
    NextSamplesAlgorithm,
)


def all_algorithms() -> list[type[Algorithm]]:
    """List the algorithms above, and one for each method of the registry that has none there."""
    written = {each.key for each in ALGORITHMS}
    lacking = [method for method in METHODS.values() if method.algorithm not in written]
    return [*ALGORITHMS, *map(MethodAlgorithm.of, lacking)]


class JazidaProvider(QgsProcessingProvider):
    """The JazidaProvider puts Jazida's algorithms in the Processing toolbox."""

    def id(self) -> str:
        """Return the prefix of every algorithm's id."""
        return "jazida"

    def name(self) -> str:
        """Return the name that the toolbox shows."""
        return "Jazida"

    def versionInfo(self) -> str:
        """Return the plugin's version."""
        return __version__

    def svgIconPath(self) -> str:
        """Return the path of the plugin's icon."""
        return str(ICONS / "jazida.svg")

    def icon(self) -> QIcon:
        """Return the plugin's icon."""
        return QIcon(self.svgIconPath())

    def loadAlgorithms(self) -> None:
        """Add every algorithm to the provider."""
        for algorithm in all_algorithms():
            self.addAlgorithm(algorithm())
        results_viewer.start()

    def unload(self) -> None:
        """Leave nothing connected, once the provider is removed."""
        results_viewer.stop()

"""The modeler chains that come with the plugin, as algorithms in its toolbox."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingOutputNumber

from ..algorithms.base import with_checkable_fields
from ..algorithms.inputs.value_field import likeliest_field
from ..algorithms.manual import manual_url
from ..algorithms.outputs.loading import OnLoad
from ..algorithms.provider import JazidaProvider
from ..algorithms.search_words import search_words
from ..core.base.messages import tr
from ..core.base.numbers import readable
from ..core.mining.grade_units import GradeUnit
from . import model_results
from .starting_layer import starting_layer

FOLDER = Path(__file__).with_name("models")
_WITH_OUTLINES = ("krigedcontours", "areaatrisk")  # whose last step is GDAL's, and draws lines


def _descriptions() -> dict[str, tuple[str, str]]:
    """Return the title and help of each model file. They are kept here to be translated."""
    return {
        "krigedcontours": (
            tr("Kriged contours"),
            tr("Fits a variogram, kriges with it, and draws the contours of the map."),
        ),
        "areaatrisk": (
            tr("Area at risk"),
            tr(
                "Declusters the samples, maps the probability of reaching a cutoff, and outlines "
                "where that is high."
            ),
        ),
        "blockresources": (
            tr("Block resources"),
            tr("Kriges blocks, and sums them to a global estimate and a grade–tonnage curve."),
        ),
        "drillholeresources": (
            tr("From drill holes to a grade–tonnage curve"),
            tr(
                "Desurveys and composites the three tables, kriges a block model, and sums it to a "
                "curve."
            ),
        ),
        "resourcestatement": (
            tr("From samples to a statement"),
            tr(
                "Lists the outliers, and makes a resource statement, on a map or in three "
                "dimensions."
            ),
        ),
    }


def _labels() -> dict[str, tuple[str, str]]:
    """Return a label and a help text for each description that a parameter has in the files."""
    tonnage = tr("Tonnage is area × thickness × density. With both at 1, it is the area.")
    return {
        "Samples": (
            tr("Samples"),
            tr("The point layer that holds the samples. Its selection and filter are respected."),
        ),
        "Value field": (
            tr("Value field"),
            tr("The field with the measured value. It may hold numbers, or text with numbers."),
        ),
        "Contour interval": (
            tr("Contour interval"),
            tr(
                "It is in the field's units. If left empty, it is a round number that gives up to "
                "15 levels."
            ),
        ),
        "Cutoff": (
            tr("Cutoff"),
            tr("It is in the field's units. If left empty, the median of the samples is used."),
        ),
        "Lowest probability": (
            tr("Lowest probability"),
            tr("It runs from 0 to 1. A lower one is more cautious."),
        ),
        "Block size": (
            tr("Block size"),
            tr(
                "It is in the layer's unit of length. If left empty, it is a round size from the "
                "extent."
            ),
        ),
        "Thickness": (tr("Thickness"), tr("It is in the layer's unit of length.")),
        "Density": (tr("Density, in tonnes per cubic unit of the layer"), tonnage),
        "Density in g/cm³": (
            tr("Density, in tonnes per cubic metre"),
            tr("It is about 2.7 for most rock. Without a CRS, lengths are taken as metres."),
        ),
        "Collars": (tr("Collars"), tr("A table or a point layer with a row for each hole.")),
        "Surveys": (
            tr("Surveys"),
            tr("A hole without one follows its collar's dip and azimuth, or goes straight down."),
        ),
        "Intervals": (tr("Intervals"), tr("A table or layer with a row for each interval.")),
        "Lithology": (
            tr("Lithology"),
            tr(
                "A table with a row for each logged interval of rock. Its depths need not be the "
                "assays'. The composites get its rock types, and none crosses a contact."
            ),
        ),
        "Rock type": (
            tr("Rock type, in the lithology"),
            tr("If set, each of its values, such as each rock type, is estimated apart."),
        ),
        "Domain field": (
            tr("Domain field of the samples"),
            tr("If set, each of its values, such as each rock type, is estimated apart."),
        ),
        "Domains": (tr("Domains"), tr("Polygons that are each estimated from their own samples.")),
        "Domain name": (
            tr("Domain field"),
            tr("Polygons with the same value are one domain. If left empty, each is its own."),
        ),
        "CRS of the collars": (
            tr("CRS of the collars"),
            tr("It is needed only if they have none."),
        ),
        "Gaps are 0": (
            tr("Core without a row is 0"),
            tr(
                "Turn it on if barren core was not assayed. It covers each hole from its collar to "
                "its end. Otherwise such core counts as not sampled."
            ),
        ),
        "Blanks are 0": (
            tr("Blank assays are 0"),
            tr("Otherwise they count as not sampled. For core without a row, see GAPS_ARE_ZERO."),
        ),
        "Shell cutoff": (
            tr("Cutoff of a grade shell"),
            tr(
                "Where no rock code marks the ore, samples that reach this grade are the domain "
                '"ore", and the others "waste". Choose a grade well below the cutoffs that you '
                "report."
            ),
        ),
        "Grade unit": (
            tr("Unit of the grade"),
            tr("It gives the metal in the tables its unit. Otherwise that is tonnage × grade."),
        ),
        "check": (tr("Report on the blocks"), tr("It has plans, sections, swaths and a verdict.")),
        "Cutoffs": (
            tr("Cutoffs, such as 300; 500"),
            tr(
                "The table gets a row for each. If left empty, they are round numbers across the "
                "data."
            ),
        ),
        "composites": (
            tr("Composites"),
            tr("Points with Z, with the hole, the depths, the sampled length and the grades."),
        ),
        "flaws": (tr("Flaws"), tr("Each row has the hole, the kind of flaw and its depths.")),
        "outliers": (
            tr("Outliers"),
            tr("The samples more than 1.5 interquartile ranges beyond the quartiles."),
        ),
        "classes": (
            tr("Resource classes"),
            tr("1 is measured, 2 indicated, 3 inferred and 4 unclassified."),
        ),
        "resources": (tr("Resources"), tr("A row for each class, domain and cutoff.")),
        "report": (
            tr("Report"),
            tr("A page with the figures and plots, which opens in any browser."),
        ),
        "estimate": (tr("Estimate"), tr("The estimated value of each cell.")),
        "blocks": (tr("Block estimates"), tr("The estimated value of each cell.")),
        "contours": (tr("Contours"), tr("Lines of equal value.")),
        "risk": (tr("Probability"), tr("The probability of reaching the cutoff, from 0 to 1.")),
        "area": (
            tr("Area at risk"),
            tr("The area where the probability is at least the lowest one."),
        ),
        "totals": (tr("Global estimate"), tr("It has all the numbers in one row.")),
        "curve": (
            tr("Grade–tonnage table"),
            tr(
                "It has a row for each cutoff, with the tonnage, its share, the mean grade, the "
                "metal and the benefit."
            ),
        ),
    }


class BundledModel(QgsProcessingModelAlgorithm):
    """A BundledModel is one of the plugin's model files, with translated labels and help."""

    def __init__(self, key: str) -> None:
        super().__init__()
        self._key, self._samples_id = key, ""
        self.fromFile(str(FOLDER / f"{key}.model3"))
        labels = _labels()
        for parameter in self.parameterDefinitions():
            label, help_text = labels[parameter.description()]
            parameter.setDescription(label)
            parameter.setHelp(help_text)
        if unit := self.parameterDefinition("GRADE_UNIT"):
            unit.setOptions([each.label for each in GradeUnit])
        if key == "areaatrisk":
            self.addOutput(QgsProcessingOutputNumber("HECTARES", tr("Area at risk, in hectares")))
        layer = starting_layer(self.parameterDefinition("INPUT").dataTypes())
        if field := likeliest_field(layer):
            self.parameterDefinition("FIELD").setGuiDefaultValueOverride(field)

    def name(self) -> str:
        """Return the model's id, which is its file's name."""
        return self._key

    def displayName(self) -> str:
        """Return the title that the toolbox shows."""
        return _descriptions()[self._key][0]

    def shortHelpString(self) -> str:
        """Return the help that the dialog shows."""
        return _descriptions()[self._key][1]

    def shortDescription(self) -> str:
        """Return the toolbox's tooltip, which is the same as the help."""
        return self.shortHelpString()

    def tags(self) -> list[str]:
        """Return the words that the toolbox's search finds it by, which are its title's."""
        return search_words(lambda: [self.displayName()])

    def groupId(self) -> str:
        """Return the id of the toolbox's group of models."""
        return "models"

    def group(self) -> str:
        """Return the title of the toolbox's group of models."""
        return tr("8. Ready-made models")

    def helpUrl(self) -> str:
        """Return the address of the manual's section on the models."""
        return manual_url("tutorial", "ready-made-models")

    def checkParameterValues(self, parameters: Any, context: Any) -> Any:
        """Check the parameters as QGIS does, once their fields are in a form that it can check."""
        return super().checkParameterValues(with_checkable_fields(self, parameters), context)

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        """Run the model, with its own defaults for the parameters that were left out."""
        # QGIS would give a step its own default, not the model's, for what a script leaves out.
        defaults = {
            each.name(): each.defaultValue()
            for each in self.parameterDefinitions()
            if not each.isDestination()
        }
        results = super().processAlgorithm(defaults | parameters, context, feedback)
        if self._key == "areaatrisk" and not feedback.isCanceled():
            (name,) = (each for each in results if each.rpartition(":")[2] == "area")
            results["HECTARES"] = model_results.hectares_of(results[name], context)
            text = tr("The area at risk is {area} ha.")
            feedback.pushInfo(text.format(area=readable(results["HECTARES"])))
        return results

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        """Note which layer holds the samples, while the project may be looked at."""
        samples = self.parameterAsVectorLayer(parameters, "INPUT", context)
        self._samples_id = "" if samples is None else samples.id()
        return True

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        """Have the results of other providers' steps drawn over the map when they load."""
        sources = list(context.layersToLoadOnCompletion())
        finish = partial(model_results.finish, sources, self.displayName(), self._samples_id)
        for source, details in context.layersToLoadOnCompletion().items():
            if details.postProcessor() is None and self._key in _WITH_OUTLINES:
                context.layerToLoadOnCompletionDetails(source).setPostProcessor(OnLoad(finish))
        return {}

    def createInstance(self) -> Any:
        """Return a fresh copy of the model, as Processing needs for each run."""
        return BundledModel(self._key)


class ProviderWithModels(JazidaProvider):
    """This provider offers the bundled models as well as Jazida's algorithms."""

    def register(self) -> None:
        """Add the provider to Processing, and reload the models as their steps become available."""
        registry = QgsApplication.processingRegistry()
        registry.providerAdded.connect(self._provider_added)
        registry.addProvider(self)

    def loadAlgorithms(self) -> None:
        """Add the algorithms, and then the models."""
        super().loadAlgorithms()
        for key in _descriptions():
            self.addAlgorithm(BundledModel(key))

    def _provider_added(self, name: str) -> None:
        # A model finds its steps in the registry, so it is whole only once they are all there.
        if name in (self.id(), "gdal", "native"):
            self.refreshAlgorithms()

"""The VARIOGRAM parameter: a model as text, a file with that text, or nothing."""

from __future__ import annotations

from enum import Enum
from pathlib import Path
from typing import Callable

from ...core.coregionalisation.model import EXAMPLE as JOINT_EXAMPLE
from ...core.messages import tr
from ...core.variogram.model import Model
from ...core.variogram.text import EXAMPLE, parse_model
from ...formats.model_file import names_a_file, resolve_model_text
from .. import parameters as define
from ..parameters import Parameter
from ..run import Run

# Named, not imported: only the Processing dialog loads it, and qgis_process never does.
_WIDGET = __name__.replace("algorithms.inputs.model", "ui.parameter_widget.VariogramWidget")


class ModelOf(Enum):
    """What an algorithm's model describes, which the workbench must then show."""

    VALUES = "values"
    SCORES = "scores"
    METHOD = "method"  # its METHOD and TRANSFORM decide
    TRANSFORM = "transform"  # as in `jazida:variogram`
    SEVERAL = "several"  # variables, for cokriging


def variogram_parameter(subject: ModelOf, note: str = "") -> Parameter:
    help_text = tr(
        "A model such as {example}, or a file with that text. Leave it empty to have one fitted."
    ).format(example=JOINT_EXAMPLE if subject is ModelOf.SEVERAL else EXAMPLE)
    label = tr("Variogram of the normal scores") if subject is ModelOf.SCORES else tr("Variogram")
    parameter = define.text("VARIOGRAM", label, f"{help_text} {note}".strip())
    parameter.setMetadata({"widget_wrapper": {"class": _WIDGET, "subject": subject.value}})
    return parameter


def model_text(run: Run) -> str:
    text = run.text("VARIOGRAM").strip()
    if names_a_file(text):
        run.protect(Path(text), "VARIOGRAM")
    return resolve_model_text(text)


def read_model(run: Run, fit: Callable[[], Model]) -> Model:
    text = model_text(run)
    model = parse_model(text) if text else fit()
    run.feedback.info(tr("Variogram: {model}").format(model=model))
    return model

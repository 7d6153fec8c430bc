"""The VARIOGRAM parameter: a model as text, a file with that text, or nothing."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from ...core.messages import tr
from ...core.variogram.model import Model
from ...core.variogram.text import EXAMPLE, parse_model
from ...formats.model_file import names_a_file, read_model_file
from .. import parameters as define
from ..parameters import Parameter
from ..run import Run

# Named, not imported: only the Processing dialog loads it, and qgis_process never does.
_WIDGET = __name__.replace("algorithms.inputs.model", "ui.parameter_widget.VariogramWidget")


def variogram_parameter(of_scores: bool = False, note: str = "") -> Parameter:
    help_text = tr(
        "A model such as {example}, or a file with that text. Leave it empty to have one fitted."
    ).format(example=EXAMPLE)
    label = tr("Variogram of the normal scores") if of_scores else tr("Variogram")
    parameter = define.text("VARIOGRAM", label, f"{help_text} {note}".strip())
    parameter.setMetadata({"widget_wrapper": {"class": _WIDGET, "of_scores": of_scores}})
    return parameter


def model_text(run: Run) -> str:
    text = run.text("VARIOGRAM").strip()
    if not names_a_file(text):
        return text
    run.protect(Path(text), "VARIOGRAM")
    return read_model_file(Path(text))


def read_model(run: Run, fit: Callable[[], Model]) -> Model:
    text = model_text(run)
    model = parse_model(text) if text else fit()
    run.feedback.info(tr("Variogram: {model}").format(model=model))
    return model

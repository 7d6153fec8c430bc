"""A method's variogram model: the one given, once it has been held against the data, or a fit."""

from __future__ import annotations

from os import PathLike, fspath
from typing import Callable, Union

from ...core.base.messages import Feedback, InputError, tr
from ...core.samples.declustering import weights_of
from ...core.samples.samples import Samples
from ...core.variogram.automatic import fit_scores_automatically
from ...core.variogram.coregionalisation.model import Coregionalisation
from ...core.variogram.mismatch import warn_of_mismatch, warn_of_wrong_ranges
from ...core.variogram.model import Model
from ...core.variogram.text import parse_model
from ...core.variogram.variable import Variable
from ...formats.model_file import resolve_model_text

ModelLike = Union[Model, str, "PathLike[str]", None]  # text, or a file with that text


def model_text(given: object) -> str:
    """Return the text of a model that was given as a model, as text or as a file."""
    if isinstance(given, (str, PathLike)):
        return resolve_model_text(fspath(given))
    if given is None or isinstance(given, (Model, Coregionalisation)):
        return str(given or "")
    raise InputError(tr("VARIOGRAM must be a model, its text, or a file with that text."))


def as_model(given: ModelLike) -> Model | None:
    """Return the model that was given in any of its forms, or None if none was."""
    if isinstance(given, Model):
        return given
    text = model_text(given)
    return parse_model(text) if text else None


def model_of(variable: Variable, given: ModelLike, feedback: Feedback) -> Model:
    """Return the given model, once checked against the variable, or else fit one, and log it."""
    model = as_model(given)
    if model:
        warn_of_mismatch(model, variable, feedback)
    return announced(model, lambda: variable.automatic_model(feedback), feedback)


def model_of_scores(samples: Samples, given: ModelLike, feedback: Feedback) -> Model:
    """Return the given model of the normal scores, or else fit one, and log it.

    Only its shape counts, and the estimators warn if its sill is not 1.
    """
    model = as_model(given)
    if model:
        warn_of_wrong_ranges(model, samples, feedback)
    return announced(model, lambda: fit_scores_automatically(samples, feedback), feedback)


def scaled_to(shape: Model, samples: Samples) -> Model:
    """Scale a model so that it expects the variance that the samples have."""
    points = samples.points[samples.some(300)].T
    expected = shape.semivariance(points[:, :, None] - points[:, None]).mean()
    return shape.scaled(samples.values.var() / expected).rounded()


def declustered(samples: Samples, feedback: Feedback) -> Samples:
    """Return the samples with their declustering weights settled once, for all that follows."""
    return samples.with_weights(weights_of(samples, feedback))


def announce(model: Model | Coregionalisation, feedback: Feedback) -> None:
    """Tell the user which variogram model is used."""
    # A rounded coregionalisation may no longer be a valid one.
    text = model.readable() if isinstance(model, Model) else str(model)
    feedback.info(tr("Variogram: {model}").format(model=text))


def announced(given: Model | None, fit: Callable[[], Model], feedback: Feedback) -> Model:
    """Return the given model, or else fit one, and write it to the log."""
    if given:  # it is shown as it was typed, with all its digits
        feedback.info(tr("Variogram: {model}").format(model=given))
        return given
    announce(model := fit(), feedback)
    return model

"""A choice among the methods, with the parameters of them all."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Union

from ...core.base.messages import Feedback, InputError, tr
from ...core.estimators.base import Output
from ...core.samples.kinds import Kind
from ...workflows.methods.automatic import Automatic
from ...workflows.methods.deterministic import InverseDistance, Multiquadric, Nearest
from ...workflows.methods.kriging import KrigingKind
from ...workflows.methods.method import Method
from ..form import Form
from . import methods
from .variogram import ModelOf, model_text

MethodKind = Union[KrigingKind, type[Method]]


@dataclass(frozen=True)
class AnyMethod:
    kind: MethodKind
    model: str
    cutoffs: str
    kriging: methods.KrigingSettings
    multiquadric: Multiquadric
    inverse_distance: InverseDistance
    terms: int
    choice: str
    value_kind: Kind

    def method(self, feedback: Feedback) -> Method:
        kind = self.kind
        if kind is Automatic:
            return Automatic(self.cutoffs, (), self.choice, self.value_kind)
        if self.value_kind:
            raise InputError(tr("Only the automatic map takes directions. Change METHOD."))
        if isinstance(kind, KrigingKind):
            self.kriging.warn_of_unused(kind, feedback)
            return self.kriging.method(kind, self.model, self.cutoffs)
        if Output.PROBABILITY in kind.offers:
            return methods.probability_method(kind, self.model, self.cutoffs, self.terms)
        if kind is Multiquadric:
            return replace(self.multiquadric, model=self.model)
        if kind is Nearest:
            return Nearest(self.model)
        return replace(self.inverse_distance, model=self.model)


def any_method(
    form: Form, kinds: Sequence[MethodKind], subject: ModelOf | None, of_cutoffs: str
) -> AnyMethod:
    """Without a `subject`, the model is plain text among the advanced parameters."""
    labels = {each: (each if isinstance(each, KrigingKind) else each()).label for each in kinds}
    advanced, note = form.advanced, tr("Give the one that the method takes.")
    return AnyMethod(
        form.choice(
            "METHOD",
            tr("Method"),
            tr("Its own settings are among the advanced parameters."),
            labels,
        ),
        model_text(form if subject else advanced, subject, note),
        methods.cutoffs(advanced, of_cutoffs),
        methods.kriging_settings(advanced),
        methods.multiquadric(form),
        methods.inverse_distance(advanced),
        methods.terms(form),
        methods.choice(form),
        methods.kind(advanced),
    )

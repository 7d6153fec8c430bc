"""The algorithm `jazida:reconcile`: the factors between stages of production."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.base.messages import tr
from ...workflows.mining import reconciliation
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..delivery import Delivery
from ..form import TABLE, Form
from ..parameters.samples import number_reader, required


class ReconcileAlgorithm(Algorithm):
    """This algorithm compares each stage of production with the one before."""

    key = "reconcile"
    section = ToolboxGroup.RESERVES

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Reconcile production"),
            tr(
                "Follows tonnage, grade and metal from the long-term model to the plant, period by "
                "period. F1 is the short-term plan over the model, F2 grade control over the plan, "
                "F3 the mine over grade control, and F4 the plant over the mine. The long-term "
                "factor is the product of all four, and the short-term one that of the last three. "
                "A stage may be left out."
            ),
            tr("reconciliation, F1, F2, F3, F4, mine call factor, grade control, plant"),
        )

    def numbers(self) -> Mapping[str, str]:
        """Return the label of each of its numeric outputs, by name."""
        return reconciliation.number_labels()

    def read(self, form: Form) -> Job:
        """Declare the table and its stages, and return the reconciliation as a job."""
        help_text = tr("A table or layer with a row for each period or zone.")
        table = form.source("INPUT", tr("Production"), help_text, TABLE, optional=False)
        help_text = tr("Rows with the same value are added up, and dates sort as dates.")
        period, chosen = form.field("PERIOD_FIELD", tr("Period or zone"), help_text), _stages(form)
        numbers, help_text = number_reader(form), tr("A row for each period, with every factor.")
        output = form.sink("OUTPUT", tr("Factors"), help_text, TABLE).always()
        report = form.report()

        def run(delivery: Delivery) -> Outputs:
            source, feedback = required(table, "INPUT"), delivery.feedback
            columns = source.columns(list(source.features(feedback)), source.fields.names())
            found = reconciliation.Reconciliation(columns, period, chosen, numbers, feedback)
            delivery.table(output, found.columns())
            delivery.report(report, found.report)
            return found.numbers()

        return run


def _stages(form: Form) -> dict[str, str]:
    stages = (
        tr("Long-term model"),
        tr("Short-term plan"),
        tr("Grade control"),
        tr("Mine"),
        tr("Plant"),
    )
    labels = [
        text.format(stage=each)
        for each in stages
        for text in (tr("{stage}: tonnage"), tr("{stage}: grade"))
    ]
    help_text = tr("If left empty, a field called {name} is used, if there is one.")
    return {
        role: form.field(role.upper(), label, help_text.format(name=role))
        for role, label in zip(reconciliation.ROLES, labels)
    }

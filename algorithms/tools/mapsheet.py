"""The algorithm `jazida:mapsheet`: a map on a sheet that can be sent."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.core import QgsProject

from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.setting_names import without_settings
from ...formats.sheet_plan import Paper
from ...workflows.products.stored_map import StoredMap
from ..base import About, Algorithm, Job, Outputs, ToolboxGroup
from ..compat import ON_MAIN_THREAD
from ..delivery import Delivery
from ..form import ANY_SHAPES, LINES, POINTS, POLYGONS, Form
from ..outputs import results_viewer
from ..parameters.samples import required
from ..parameters.stored_map import as_shown, stored_map
from ..sheet import layers
from ..sheet.map_sheet import Contents, MapSheet, Shown


class MapSheetAlgorithm(Algorithm):
    """This algorithm lays a map out on a sheet, prints it, and leaves the layout to be edited."""

    key = "mapsheet"
    section = ToolboxGroup.FINISHING

    def about(self) -> About:
        """Return its title, help and tags for the toolbox."""
        return About(
            tr("Map sheet"),
            tr(
                "Prints a map as a PDF or a picture that can be sent. The sheet has the map with "
                "its contours and samples, a legend, a scale, a north arrow and the CRS, with the "
                "uncertainty as an inset and the verdict beneath. It is also added to the project "
                "as a print layout, where you can change it and add a logo."
            ),
            tr("print, layout, PDF, PNG, export, legend, client, figure"),
        )

    def flags(self) -> Any:
        """Ask for the main thread, which is the only one that may make a layout."""
        return super().flags() | ON_MAIN_THREAD

    def texts(self) -> Mapping[str, str]:
        """Return the label of each of its text outputs, by name."""
        return {"LAYOUT": tr("Name of the print layout")}

    def read(self, form: Form) -> Job:
        """Declare the layers, the texts and the paper, and return the printing as a job."""
        given = stored_map(form, tr("Any raster. If its layer has colours, the sheet uses those."))
        help_text = tr("They are drawn as dots, unless their layer is styled by its values.")
        samples = form.vector_layer("SAMPLES", tr("Samples"), help_text, ANY_SHAPES)
        help_text = tr("A raster for the inset, such as the standard error.")
        doubt = form.raster("UNCERTAINTY", tr("Uncertainty"), help_text)
        title = form.text("TITLE", tr("Title"), tr("If left empty, it is the name of the band."))
        help_text = tr("If left empty, it is the verdict that is stored in the raster, if any.")
        verdict = form.text("VERDICT", tr("Text beneath the map"), help_text)
        paper = form.choice(
            "PAPER",
            tr("Paper"),
            tr("It stands or lies, whichever shows the map larger."),
            dict(zip(Paper, ("A4", "A3", tr("Letter"), tr("Tabloid")))),
        )
        help_text = tr("If left empty, lines are drawn where the map's colours change.")
        lines = form.advanced.vector_layer("CONTOURS", tr("Contours"), help_text, LINES)
        help_text = tr("If off, the sheet has no contours.")
        draws_lines = form.advanced.flag("DRAW_CONTOURS", tr("Draw contours"), help_text, True)
        help_text = tr("It gets a name that no other layout has, and the layers that it needs.")
        is_added = form.advanced.flag(
            "ADD_LAYOUT", tr("Add the layout to the project"), help_text, True
        )
        help_text = tr(
            'The filled bands from "Contours and zones". They are printed in place of the raster, '
            "with their hectares in the legend. The only lines are then those of CONTOURS."
        )
        zones = form.vector_layer("ZONES", tr("Zones"), help_text, POLYGONS)
        help_text = tr('The sites from "Where to sample next". They are drawn with their ranks.')
        sites = form.vector_layer("NEW_SAMPLES", tr("Sites for new samples"), help_text, POINTS)
        help_text, pattern = tr("A PDF file or a PNG picture."), "PDF (*.pdf);;PNG (*.png)"
        output = form.file_output("OUTPUT", tr("Map sheet"), help_text, pattern, True).always()
        if not draws_lines:
            form.set_aside(["CONTOURS"], tr("DRAW_CONTOURS is off."))

        def run(delivery: Delivery) -> Outputs:
            source, feedback = required(given, "INPUT"), delivery.feedback
            if (suffix := delivery.path_of(output).suffix.lower()) not in (".pdf", ".png"):
                raise InputError(
                    tr("A sheet is a PDF or a PNG file. End OUTPUT with .pdf or .png.")
                )
            is_kept = is_added and delivery.project is not None
            project = QgsProject() if delivery.project is None else delivery.project

            def shown(name: str, band: StoredMap) -> Shown:
                return Shown(band, layers.in_colours(form.layers[name], band, project))

            main = shown("INPUT", source)
            inset = contours = None
            if doubt is not None:
                inset = shown("UNCERTAINTY", as_shown(doubt, form.styled("UNCERTAINTY")))
            if draws_lines and lines is not None:
                contours = layers.as_contours(lines, project) if lines.featureCount() else None
            elif draws_lines and source.is_continuous and zones is None:
                contours = _own_contours(as_shown(source.raster, main.layer), is_kept, feedback)
            if contours is not None and source.is_continuous and zones is None:
                main = main._replace(layer=layers.smoothed(main.layer))
            contents = Contents(
                main,
                inset,
                None if samples is None else layers.own_or_copy(samples, project),
                contours,
                None if zones is None else layers.as_zones(zones, source, project),
                None if sites is None else layers.as_sites(sites, project),
                title.strip() or source.title,
                verdict or without_settings(source.verdict),  # its reader can change none
                "" if verdict else source.verdict_lead,
                "" if verdict else source.verdict_unit,
            )
            layers.warn_of_those_elsewhere(form.layers, project, feedback)
            sheet = MapSheet(contents, paper, project)
            delivery.file(output, partial(sheet.write, suffix))
            if is_kept:
                delivery.afterwards.append(sheet.add_to_project)
            feedback.progress(1)
            title_in_list = tr("Sheet of {map}").format(map=source.name)
            delivery.afterwards.append(
                partial(results_viewer.add, delivery.path_of(output), title_in_list, self.icon())
            )
            return {"LAYOUT": sheet.name if is_kept else ""}

        return run


def _own_contours(source: StoredMap, is_kept: bool, feedback: Feedback) -> Any:
    """Trace the sheet's contours. A raster that is too large or rough is printed without any."""
    try:
        layer = layers.traced(source, Quiet(feedback))
    except InputError as error:
        feedback.warn(tr("The sheet has no contours. {cause}").format(cause=error.text))
        return None
    if layer is not None and is_kept:
        feedback.info(
            tr(
                "The layout's contours are a temporary layer. To keep them with the project, make "
                "it permanent, or give CONTOURS."
            )
        )
    return layer

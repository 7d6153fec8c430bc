"""Reading the figures off a report, as its reader would."""

import re
from html import unescape

import pytest

from jazida.formats.reports.page import Report


def page_without_plots(result):
    """Return the HTML of a result's report without its plots, which take seconds to draw."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Report, "figure", lambda *arguments: None)
        return result.report().html()


def table_under(page, heading):
    """Return the first table below a heading, as a list of cells for each column's title."""
    below = page[page.index(f"<h2>{heading}</h2>") :]
    table = below[below.index("<table>") : below.index("</table>")]
    titles, *rows = (
        [unescape(cell) for cell in re.findall(r"<t[hd][^>]*>(.*?)</t[hd]>", row)]
        for row in re.findall(r"<tr>(.*?)</tr>", table)
    )
    return {title: list(map(_number_or_text, cells)) for title, cells in zip(titles, zip(*rows))}


def _number_or_text(cell):
    try:
        return float(re.sub(r"[\s,]", "", cell))
    except ValueError:
        return cell

"""Where the Help buttons lead."""

from pathlib import Path

_MANUAL = Path(__file__).parents[1] / "docs"


def manual_url(page: str, anchor: str = "") -> str:
    """Return the address of a page of the manual: HTML in the ZIP, and Markdown in a checkout."""
    built = _MANUAL / f"{page}.html"
    return (built if built.exists() else built.with_suffix(".md")).as_uri() + f"#{anchor}" * bool(
        anchor
    )

"""Where the Help buttons lead."""

from pathlib import Path

_MANUAL = Path(__file__).parents[1] / "docs"


def manual_url(page: str, anchor: str = "") -> str:
    """The ZIP has the manual as pages for a browser; a checkout has only its sources."""
    built = _MANUAL / f"{page}.html"
    return (built if built.exists() else built.with_suffix(".md")).as_uri() + f"#{anchor}" * bool(
        anchor
    )

"""The manual as pages for a browser. It knows only the Markdown that the manual uses.

It needs no library, so that the ZIP can be built with any Python.
"""

from __future__ import annotations

import re
from html import escape

_STYLE = """
body { font: 15px/1.5 sans-serif; max-width: 60em; margin: 2em auto; padding: 0 1em }
:root { color-scheme: light dark }
table { border-collapse: collapse } img { max-width: 100% } pre { overflow-x: auto }
th, td { padding: .2em .7em; border-bottom: 1px solid #8884; text-align: left; vertical-align: top }
code, pre { background: #8882 } pre code { background: none }
"""
_INLINE = re.compile(r"`(.+?)`|(!?)\[(.*?)\]\((.*?)\)|\*\*(.+?)\*\*|(?<!\w)\*(\w.*?)\*", re.S)
_ITEM = re.compile(r"^(?:-|\d+\.) ", re.M)


def page(markdown: str, home: str) -> str:
    """Return a page of the manual as HTML, with a link to `home` at its top."""
    parts = re.split(r"^```.*?\n(.*?)^```$", markdown, flags=re.S | re.M)
    body = [
        f"<pre><code>{escape(part)}</code></pre>" if number % 2 else _blocks(part)
        for number, part in enumerate(parts)
    ]
    title = escape(markdown.partition("\n")[0].lstrip("# "))
    head = f'<meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style>'
    return (
        f'<!DOCTYPE html><html lang="en">{head}<a href="{home}">Jazida</a>\n{"".join(body)}</html>'
    )


def anchor_of(heading: str) -> str:
    """Return what a link to a heading ends with, after its "#"."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def _blocks(text: str) -> str:
    blocks = [each.strip() for each in text.split("\n\n") if each.strip()]
    return "".join(_block(*each) + "\n" for each in zip(blocks, [*blocks[1:], ""]))


def _block(text: str, following: str) -> str:
    if heading := re.fullmatch(r"(#+) (.*)", text):
        level = len(heading[1])
        anchor = anchor_of(heading[2])
        # An algorithm's Help button finds it by its id, which is the same in every language.
        key = re.match(r"`jazida:(\w+)`:", following)
        mark = f'<a id="{key[1]}"></a>' if key and key[1] != anchor else ""
        return f'{mark}<h{level} id="{anchor}">{_inline(heading[2])}</h{level}>'
    if text.startswith("|"):
        header, _, *rows = map(_cells, text.split("\n"))
        cells = [
            [_tag("th", each) for each in header],
            *([_tag("td", c) for c in row] for row in rows),
        ]
        return "<table>" + "".join(f"<tr>{''.join(row)}</tr>" for row in cells) + "</table>"
    if _ITEM.match(text):
        kind = "ul" if text.startswith("-") else "ol"
        return f"<{kind}>{''.join(_tag('li', each) for each in _ITEM.split(text)[1:])}</{kind}>"
    return _tag("p", text)


def _cells(row: str) -> list[str]:
    """Split a table's row at its bars. One with a backslash before it is part of the text."""
    return [each.replace("\\|", "|") for each in re.split(r"(?<!\\)\|", row)[1:-1]]


def _tag(name: str, text: str) -> str:
    return f"<{name}>{_inline(text.strip())}</{name}>"


def _inline(text: str) -> str:
    def marked(found: re.Match[str]) -> str:
        code, is_image, label, link, bold, italic = found.groups()
        if link is None:
            name = "code" if code else "b" if bold else "i"
            return f"<{name}>{code or bold or italic}</{name}>"
        link = re.sub(r"\.md\b", ".html", link)
        if is_image:
            return f'<img src="{link}" alt="{label}">'
        return f'<a href="{link}">{_INLINE.sub(marked, label)}</a>'

    lines = (escape(line.replace("&lt;", "<")) for line in text.split("<br>"))
    return _INLINE.sub(marked, "<br>".join(lines))

"""The index that opens the drawings."""

from collections.abc import Iterator, Sequence
from itertools import count

from machinewright.outputs.drawings.page import Page, blank_page, room_over_title
from machinewright.outputs.drawings.tables import table
from machinewright.outputs.drawings.title_block import Title
from machinewright.outputs.purchasing.bom import drawing_name
from machinewright.text import Translator

_PAPER, _ROWS, _BLOCKS = "A3", 45, 3
_LONGEST_NAME = 28


def index_pages(whole: Title, listed: Sequence[Title], tr: Translator) -> Iterator[Page]:
    """They come first, so the sheets that they list are numbered on from them."""
    title = Title(whole.number, tr("Index"), whole.machine, "", 1, whole.mass, "Index")
    each = _ROWS * _BLOCKS
    starts = range(0, len(listed), each)
    rows = [
        [str(n), sheet.number, _shortened(sheet.name), sheet.revision]
        for n, sheet in zip(count(len(starts) + 1), listed)
    ]
    header = [tr("Sheet no."), tr("Part number"), tr("Name"), tr("Revision")]
    room = room_over_title(_PAPER)
    for i, start in enumerate(starts, 1):
        page = blank_page(drawing_name(f"index-{i}"), title, _PAPER, None, tr)
        own = rows[start : start + each]
        for column, first in enumerate(range(0, len(own), _ROWS)):
            (block,) = table("", header, own[first : first + _ROWS], _ROWS)
            left = room.low.real + column * room.size.real / _BLOCKS
            page.canvas.put(block, complex(left, room.high.imag))
        yield page


def _shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "."

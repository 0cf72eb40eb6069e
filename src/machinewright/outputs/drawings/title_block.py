"""The title block, by ISO 7200, with the first-angle symbol."""

from dataclasses import dataclass
from itertools import accumulate

from machinewright.outputs.drawings.canvas import Box, Canvas, Label, Layer, scale_text, text_width
from machinewright.outputs.formats.curves import Arc
from machinewright.outputs.imprint import Imprint
from machinewright.text import Text, Translator
from machinewright.units import figure

TITLE_SIZE = 180 + 33j
# A page is drawn before its place in the set is known. These stand for its number and the count.
SHEET, SHEETS = "#n#", "#N#"
_ROW = 7.5
_NAMES = {"Project": (54, "Project"), "Company": (54, "Legal owner"), "Author": (36, "Created by")}
_CAPTION = 1.8


@dataclass(frozen=True)
class Title:
    number: str
    name: str
    machine: str
    material: str
    quantity: int
    mass: float
    document: str = "Assembly drawing"
    revision: str = ""


def title_block(title: Title, paper: str, scale: float | None, tr: Translator) -> Canvas:
    """The names are left for `names_in_title_block`, and approval and its date for a pen."""
    rows: list[list[tuple[int, str, str, float]]] = [
        [
            *((width, caption, "", 0) for width, caption in _NAMES.values()),
            (36, "Approved by", "", 0),
        ],
        [
            (28, "Scale", f"{scale_text(scale)}  {paper}" if scale else paper, 2.5),
            (12, "Units", "mm", 2.5),
            (30, "General tolerance", "ISO 2768-m", 2.5),
            (60, "Machine", title.machine, 2.5),
            (14, "Language", tr.language, 2.5),
            (36, "Date of issue", "", 0),
        ],
        [
            (70, "Material", title.material, 2.5),
            (16, "Quantity", str(title.quantity), 2.5),
            (26, "Mass, each", f"{figure(title.mass, 3)} kg", 2.5),
            (44, "Document type", tr(title.document), 2.5),
        ],
        [
            (42, "Part number", title.number, 5),
            (94, "Name", title.name, 3.5),
            (18, "Revision", title.revision, 2.5),
            (26, "Sheet no.", "", 0),
        ],
    ]
    # First, so that no word of the user's is taken for it.
    place = tr(Text("{sheet} of {sheets}", sheet=SHEET, sheets=SHEETS))
    canvas = Canvas(labels=_entry(place, complex(154, 3 * _ROW), 26, 2.5))
    canvas.curves.append((Layer.FRAME, Box(0j, TITLE_SIZE).outline))
    canvas.rule([(1j * i * _ROW, complex(TITLE_SIZE.real, i * _ROW)) for i in (1, 2, 3)])
    for level, cells in enumerate(rows):
        corner = 1j * level * _ROW
        tall = TITLE_SIZE.imag - corner.imag if cells is rows[-1] else _ROW
        edges = list(accumulate(width for width, *_ in cells))
        walls = [(corner + x, corner + complex(x, tall)) for x in edges]
        canvas.rule(walls)
        for width, caption, text, height in cells:
            canvas.labels.append(Label(tr(caption), corner + complex(1.2, tall - 1.6), _CAPTION))
            canvas.labels += _entry(text, corner, width, height)
            corner += width
    _first_angle_symbol(canvas, complex(161, 2.5 * _ROW))
    return canvas


def names_in_title_block(imprint: Imprint) -> Canvas:
    canvas, corner = Canvas(), 0j
    for key, (width, _) in _NAMES.items():
        canvas.labels += _entry(imprint.names[key], corner, width, 2.5)
        corner += width
    return canvas


def _entry(text: str, corner: complex, width: float, height: float) -> list[Label]:
    if not text:
        return []
    fitted = min(height, (width - 3) / text_width(text, 1))
    return [Label(text, corner + complex(1.5, 1.2 + height / 2), fitted)]


def _first_angle_symbol(canvas: Canvas, at: complex) -> None:
    """ISO 5456-2: a cone with its small end leftward, then the view from the left."""
    canvas.line(Layer.ASSEMBLY, *(at + p for p in (1.3j, 6 + 2.6j, 6 - 2.6j, -1.3j, 1.3j)))
    canvas.curves += [(Layer.ASSEMBLY, Arc(at + 12, radius)) for radius in (1.3, 2.6)]
    canvas.line(Layer.THIN, at - 1.5, at + 16)
    canvas.line(Layer.THIN, at + 12 - 3.2j, at + 12 + 3.2j)

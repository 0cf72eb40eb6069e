"""The drawing of a welded and milled part: three views, with its plates and holes by coordinate."""

import numpy as np

from machinewright.outputs.drawings.canvas import Canvas, Label, number
from machinewright.outputs.drawings.figure import Figure, Side, first_angle
from machinewright.outputs.drawings.fits import fit_table
from machinewright.outputs.drawings.hidden_lines import CAMERAS
from machinewright.outputs.drawings.page import Content
from machinewright.outputs.drawings.projection import project
from machinewright.outputs.drawings.tables import Cell, notes, stated, table
from machinewright.outputs.drawings.tolerances import Kind, Tolerance, frame
from machinewright.parts.structure.milled import Milled
from machinewright.text import Text, Translator

# The axes that point right and up in each view.
_VIEWS = {"front": "+X, +Z", "left": "-Y, +Z", "above": "+X, +Y"}


def _coordinate(value: float) -> str:
    return number(round(value, 2) + 0.0, 2)


def _tables(part: Milled, tr: Translator) -> list[Canvas]:
    plates: list[list[Cell]] = []
    for i, plate in enumerate(part.plates, 1):
        sizes = part.blanks[i - 1], sorted(b - a for a, b in plate)
        plates.append([f"P{i}", *(" x ".join(map(number, size)) for size in sizes)])
        for name, (low, high) in zip("xyz", plate, strict=True):
            features = f"plate {i} {name} from", f"plate {i} {name} to"
            plates[-1].append(stated(f"{number(low)} .. {number(high)}", *features))
    holes: list[list[Cell]] = []
    for i, hole in enumerate(part.holes, 1):
        index = int(np.abs(hole.axis).argmax())
        place = zip("xyz", hole.point, strict=True)
        holes.append(
            [
                f"H{i}",
                *(stated(_coordinate(value), f"hole {i} {name}") for name, value in place),
                "-+"[int(hole.axis[index] > 0)] + "XYZ"[index],
                stated(f"{hole.size} {hole.fit}".strip(), f"hole {i} size"),
                stated(number(hole.depth), f"hole {i} depth"),
            ]
        )
    header = ["", *"XYZ", tr("Direction"), tr("Size"), tr("Depth")]
    return table(tr("Plates, finished"), ["", tr("Cut from"), tr("Size"), *"XYZ"], plates) + table(
        tr("Holes, where they enter"), header, holes
    )


def _bore_tolerances(part: Milled, tr: Translator) -> list[Canvas]:
    """Gears mesh where two fitted bores meet: the second is held to the first."""
    bores = [f"H{i}" for i, hole in enumerate(part.holes, 1) if hole.fit]
    if len(bores) < 2:
        return []
    canvas = Canvas(labels=[Label(tr(Text("Datum A is the axis of {bore}", bore=bores[0])), 9j)])
    canvas.labels.append(Label(tr(Text("Axis of {bore}, over 100:", bore=bores[1])), 4j))
    for i, limit in enumerate(
        (Tolerance(Kind.POSITION, 0.06, "A"), Tolerance(Kind.SQUARE, 0.05, "A"))
    ):
        canvas.put(frame(limit), -5j * (i + 0.8))
    return [canvas]


def milled_content(part: Milled, tr: Translator) -> Content:
    seen = {name: project(part.solid, CAMERAS[name], hidden=True) for name in _VIEWS}

    def view(name: str, scale: float) -> Canvas:
        figure, inward = Figure(seen[name], scale), CAMERAS[name].inverse
        figure.overall(Side.BOTTOM, Side.LEFT)
        figure.centre_mark(0, 4 / scale)
        figure.dimension(Side.BOTTOM, seen[name].box.low, 0)
        figure.dimension(Side.LEFT, seen[name].box.low, 0)
        tags: dict[tuple[float, float, float], list[str]] = {}
        for i, hole in enumerate(part.holes, 1):
            if abs(inward.direction(hole.axis)[2]) > 0.999:
                x, y, _ = inward.point(hole.point).round(3)
                tags.setdefault((x, y, hole.diameter), []).append(f"H{i}")
        for (x, y, diameter), names in tags.items():
            figure.tag(complex(x, y), " ".join(names), min(diameter / 2, 8))
        return figure.finish(f"{tr('Right, up:')} {_VIEWS[name]}")

    welding = [
        tr("Trim the edges that butt to size. Fillet-weld, leg 6, with the spare metal outward."),
        tr("Stress-relieve, then mill the outer faces and the ends, and bore in one setting."),
    ]
    remarks = [*(welding if len(part.plates) > 1 else []), *map(tr, part.remarks)]
    blocks = _tables(part, tr) + _bore_tolerances(part, tr) + notes(tr("Notes"), remarks)
    blocks += fit_table([(hole.diameter, hole.fit) for hole in part.holes if hole.fit], tr)
    front, left, above = (each.box.size for each in seen.values())
    return Content(
        lambda scale: [first_angle(*(view(name, scale) for name in _VIEWS))],
        front + complex(left.real, above.imag),
        blocks,
        1 / 2.5,
        "A3",
        "A2",
    )

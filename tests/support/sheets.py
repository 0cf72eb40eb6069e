"""Reads a drawing back from its DXF entities, with the real font's widths."""

import re
from functools import cache
from itertools import pairwise
from pathlib import Path

import matplotlib
import numpy as np
import shapely
import shapely.affinity
from PIL import ImageFont

from machinewright.outputs.drawings.page import frame_of
from machinewright.outputs.formats.curves import Arc

NUMBER = re.compile(r"-?\d+(?:\.\d+)?")


@cache
def _font():
    font = ImageFont.truetype(
        Path(matplotlib.get_data_path(), "fonts/ttf/DejaVuSansMono.ttf"), 1000
    )
    return font, -font.getbbox("H", anchor="ls")[1]


def texts(document):
    space = document.modelspace()
    inside = [e for d in space.query("DIMENSION") for e in d.get_geometry_block().query("TEXT")]
    return [*space.query("TEXT"), *inside]


def _outline(text):
    font, capital = _font()
    height = text.dxf.height
    width = font.getlength(text.dxf.text) * height / capital
    left = -width / 2 if text.dxf.halign == 1 else 0
    box = shapely.box(left, -0.6 * height, left + width, 0.55 * height)
    box = shapely.affinity.rotate(box, text.dxf.rotation, origin=(0, 0))
    return shapely.affinity.translate(box, *text.dxf.align_point.vec2)


def text_faults(page, document):
    """Text that overlaps text, leaves the frame or is crossed by a balloon's leader."""
    found = texts(document)
    boxes = [_outline(text) for text in found]
    frame = frame_of(page.paper)
    corners = np.array([frame.low.real, frame.low.imag, frame.high.real, frame.high.imag])
    inside = shapely.box(*corners / page.scale)
    faults = [
        f"{t.dxf.text!r} leaves the frame"
        for t, b in zip(found, boxes, strict=True)
        if not inside.contains(b)
    ]
    pairs = shapely.STRtree(boxes).query(boxes, "intersects").T
    faults += [f"{found[a].dxf.text!r} overlaps {found[b].dxf.text!r}" for a, b in pairs if a < b]
    faults += [f"a balloon's leader crosses {found[i].dxf.text!r}" for i in _crossed(page, boxes)]
    return [f"{page.name}: {fault}" for fault in faults]


def _crossed(page, boxes):
    """A leader is the line that is drawn just before a dot."""
    leaders = [
        shapely.LineString(np.column_stack([line.real, line.imag]) / page.scale)
        for (_, line), (layer, dot) in pairwise(page.canvas.curves)
        if layer == "FRAME" and isinstance(dot, Arc)
    ]
    return shapely.STRtree(boxes).query(np.array(leaders, object), "intersects")[1]


def dimension_faults(page, document, of_a_part):
    """Dimensions whose text is not what their own points measure, or at full size would not
    follow an edit."""
    faults = []
    for dimension in document.modelspace().query("DIMENSION"):
        style = dimension.override()
        measured = dimension.get_measurement() * style.get("dimlfac")
        shown = dimension.get_geometry_block().query("TEXT")[0].dxf.text
        figure = NUMBER.search(re.sub(r"^\d+x ", "", shown))[0]
        rounding = min(0.05 if of_a_part else 0.5, 0.5 / 10 ** style.get("dimdec"))
        if (
            shown != dimension.dxf.text.replace("<>", figure)
            or ("<>" in dimension.dxf.text) != (style.get("dimlfac") == 1)
            or len(figure.partition(".")[2]) > style.get("dimdec")
            or abs(float(figure) - measured) > rounding + 1e-4
        ):
            faults.append(f"{page.name}: {shown!r} measures {measured:.3f}")
    return faults


def feature_faults(page, document, part, tr):
    """Features that the builder declares, and the sheet does not state at their value."""
    printed = " ".join(text.dxf.text for text in texts(document))
    faults = []
    for name, value in part.features().items():
        stated = page.canvas.stated.get(name)
        if stated is None or stated not in printed:
            faults.append(f"{name} is not on the sheet")
        elif isinstance(value, str):
            faults += [f"{name} is {value}, not {stated!r}"] * (
                value not in stated and tr(value) != stated
            )
        elif not any(abs(float(n) - value) <= 0.0501 for n in NUMBER.findall(stated)):
            faults.append(f"{name} is {value:.3f}, not {stated!r}")
    return [f"{page.name}: {fault}" for fault in faults]

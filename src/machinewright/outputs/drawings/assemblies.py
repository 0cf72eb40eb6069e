"""The sheet of an assembly or a weldment."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.placement import Array, Z
from machinewright.outputs.drawings.balloons import add_balloons
from machinewright.outputs.drawings.canvas import Box, Canvas, Layer
from machinewright.outputs.drawings.figure import VIEW_GAP, Figure, Side, add_caption, first_angle
from machinewright.outputs.drawings.hidden_lines import CAMERAS, Rendering, rendered
from machinewright.outputs.drawings.page import FINE_SCALES, Content
from machinewright.outputs.drawings.parts_list import (
    Item,
    gather,
    ground_plan,
    guard_flags,
    parts_list,
)
from machinewright.outputs.drawings.tables import notes
from machinewright.outputs.drawings.weldments import Weldment
from machinewright.outputs.formats.curves import Curve, points_of
from machinewright.outputs.pictures.trimming import Break, far_half
from machinewright.parts.structure.sheet import Bend, Facet, Sheet
from machinewright.text import Translator

_ENOUGH_PIXELS, _SMALL_PIECE = 20, 2000
_FEW_WINDOWS = 4
_REDUCED = 0.6
_PIXELS_ON_A1, _PIXELS_ON_A2 = 1800, 1200  # about four to a millimetre of paper

Anchors = dict[str, list[tuple[str, complex]]]


def assembly_content(assembly: Assembly, tr: Translator) -> tuple[Content, list[Curve]]:
    """And its front view, with no break closed up."""
    instances, items = gather(assembly)
    gap, sectioned = Break.of(assembly), _is_round_a_shaft(assembly, instances)
    shown: Sequence[Instance | None] = [gap.apply(i) for i in instances] if gap else instances
    half, cut = far_half(instances) if sectioned else (shown, [])
    # Guards come off in two of the views, or nothing under them could be ballooned.
    guarded = guard_flags(assembly)
    guarded = [False] * len(guarded) if assembly.guard or all(guarded) else guarded
    bare = [None if guard else i for i, guard in zip(shown, guarded, strict=True)]
    seen = {"isometric": bare, "front": half, "left": shown, "above": bare}
    captions = dict.fromkeys(("isometric", "above"), "Without guards" * any(guarded))
    captions["front"] = "Section on the axis" * sectioned
    is_large = bool(assembly.axes or len(items) > (12 if assembly.welded else 30))
    views_of = {name: (seen[name], eye) for name, eye in CAMERAS.items()}
    renderings = rendered(views_of, _PIXELS_ON_A1 if is_large else _PIXELS_ON_A2)
    renderings["front"].view.cut = cut
    anchors, unseen = _anchors(items, renderings)
    weldment = Weldment(instances, items) if assembly.welded else None
    plan = ground_plan(assembly, items, tr)

    if weldment:
        _dash_hidden(renderings, instances)

    @cache
    def view(name: str, scale: float) -> Canvas:
        figure = Figure(renderings[name].view, scale, decimals=0, layer=Layer.ASSEMBLY)
        if gap and name in ("front", "above"):
            _mark_break(figure, gap)
        middle = figure.box.centre.real
        if weldment:
            weldment.locate(name, figure, renderings)
        _dimension(assembly, name, figure, gap)
        if plan and name == "front":
            figure.centre_mark(0, 1 / scale)
            figure.tag(0, "X=0", 3 / scale)
        canvas = figure.finish()
        if anchors[name]:
            on_paper = [(text, point * scale) for text, point in anchors[name]]
            add_balloons(canvas, on_paper, both_rows=name == "isometric")
        if weldment and name == "isometric":
            weldment.add_symbols(canvas, renderings[name], scale, tr)
        add_caption(canvas, tr(captions.get(name, "")), middle)
        return canvas

    def three(scale: float) -> list[Canvas]:
        return [view(name, scale) for name in ("front", "left", "above")]

    def views(scale: float) -> list[Canvas]:
        return [first_angle(*three(scale)), view("isometric", scale)]

    def compact_views(scale: float) -> list[Canvas]:
        return _with_corner_filled(three(scale), view("isometric", _REDUCED * scale))

    remarks = [tr(note) for note in dict.fromkeys(assembly.notes)]
    if unseen:
        remarks.append(f"{tr('Hidden behind other parts:')} {', '.join(unseen)}")
    blocks = parts_list(items, tr) + plan
    if weldment:
        blocks += weldment.tables(tr)
        remarks += weldment.remarks(tr)
    size = {name: rendering.view.box.size for name, rendering in renderings.items()}
    extent = size["front"] + complex(size["left"].real, size["above"].imag)
    room = 600 if is_large else 400 if len(items) > 4 else 250
    least = next(
        scale for scale in FINE_SCALES if scale * max(extent.real, 1.8 * extent.imag) <= room
    )
    blocks += notes(tr("Notes"), remarks, 60)
    largest = "A1" if is_large else "A2"
    content = Content(views, extent, blocks, least, "A3", largest, compact_views, FINE_SCALES)
    front = renderings["front"].view.visible
    if gap:
        front = [
            line + gap.shift * (line.real.min() > gap.start + 1) for line in map(points_of, front)
        ]
    return content, front


def _is_round_a_shaft(assembly: Assembly, instances: Sequence[Instance]) -> bool:
    """One with a datum of its own is, unless it is flat: a section would only split its plate."""
    if np.allclose(assembly.datum.matrix, np.eye(4)):
        return False
    x, y, z = np.ptp(np.vstack([i.place.point(i.part.mesh.vertices) for i in instances]), axis=0)
    return bool(y > min(x, z) / 3)


def _with_corner_filled(three: list[Canvas], isometric: Canvas) -> list[Canvas]:
    """The isometric goes in the corner that the three leave, unless it would stand far out."""
    group, (front, left, above) = first_angle(*three), (view.box for view in three)
    whole, box = group.box, isometric.box
    corner = complex(above.high.real, min(front.low.imag, left.low.imag)) + VIEW_GAP * (1 - 1j) / 2
    move = corner - complex(box.low.real, box.high.imag)
    grown = Box.over([whole, box.moved(move)])
    if grown.area > whole.area + box.area / 2:
        return [group, isometric]
    group.put(isometric, move)
    return [group]


def _dash_hidden(renderings: dict[str, Rendering], instances: Sequence[Instance]) -> None:
    """Sheets that a view sees edge on, and small pieces that it hides. More would fill it."""
    names = "front", "left", "above"
    is_small = np.max([renderings[name].showing for name in names], axis=0) < _SMALL_PIECE
    for name in names:
        rendering, toward = renderings[name], CAMERAS[name].direction(Z)
        hidden = [
            i
            for i, instance in enumerate(instances)
            if (is_small[i] and not rendering.showing[i]) or _is_edge_on(instance, toward)
        ]
        rendering.view.hidden = rendering.outlines(hidden)


def _is_edge_on(instance: Instance, toward: Array) -> bool:
    part, along = instance.part, instance.place.inverse.direction(toward)
    if not isinstance(part, Sheet) or len(part.windows) > _FEW_WINDOWS:
        return False
    pieces: list[Facet | Bend] = [*part.facets, *part.bends]
    return all(abs(each.formed.direction(Z) @ along) < 1e-6 for each in pieces)


def _anchors(items: list[Item], renderings: dict[str, Rendering]) -> tuple[Anchors, list[str]]:
    """Each balloon goes on the first view that shows enough of its item."""
    anchors: Anchors = {name: [] for name in renderings}
    unseen = []
    for i, item in enumerate(items, 1):
        shown = {name: r.showing[item.indices].max() for name, r in renderings.items()}
        name = next(
            (n for n in shown if shown[n] >= _ENOUGH_PIXELS), max(shown, key=lambda n: shown[n])
        )
        if (point := renderings[name].anchor(item.indices)) is not None:
            anchors[name].append((str(i), point))
            unseen += [str(i)] * (not shown[name])
    return anchors, unseen


def _mark_break(figure: Figure, gap: Break) -> None:
    figure.true_x = gap.true
    low, high, middle = figure.box.low.imag - 3, figure.box.high.imag + 3, figure.box.centre.imag
    for x in (edge * figure.scale for edge in gap.edges):
        kink = (complex(x, middle) + step for step in (-2j, 1.2 - 1j, -1.2 + 1j, 2j))
        figure.canvas.line(Layer.THIN, complex(x, low), *kink, complex(x, high))


def _dimension(assembly: Assembly, name: str, figure: Figure, gap: Break | None) -> None:
    """Overall sizes, and the centres of the shafts that the front view sees end on."""
    # A weldment's ordinates take the other two sides.
    below, beside = (Side.TOP, Side.RIGHT) if assembly.welded else (Side.BOTTOM, Side.LEFT)
    if name == "left":
        figure.overall(below, None)
    if name != "front":
        return
    figure.overall(below, beside)
    square = assembly.datum.inverse
    across = [
        square.point(a.point)
        for a in assembly.axes
        if not a.idles and abs(square.direction(a.direction)[1]) > 0.999
    ]
    centres = sorted(
        (complex(gap.drawn(x) if gap else x, z) for x, _, z in across),
        key=lambda centre: centre.real,
    )
    for centre in centres:
        figure.centre_mark(centre, 3 / figure.scale)
        figure.dimension(Side.BOTTOM, centres[0], centre)
        side = Side.LEFT if centre.real < figure.view.box.centre.real else Side.RIGHT
        figure.dimension(side, complex(centre.real, figure.view.box.low.imag), centre)

"""The sheet for whoever prepares a fixed machine's site: footings, loads, inlet and outlet."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from machinewright.elements.structure.anchor import Anchors, ground_pressure
from machinewright.model.assembly import Assembly
from machinewright.model.placement import Array, Placement
from machinewright.outputs.drawings.canvas import Box, Canvas, Layer, number, scale_text
from machinewright.outputs.drawings.figure import Figure, Side, View, circle, first_angle, in_a_row
from machinewright.outputs.drawings.ordinates import Ordinate, add_ordinates
from machinewright.outputs.drawings.page import FINE_SCALES, Content
from machinewright.outputs.drawings.parts_list import gather
from machinewright.outputs.drawings.tables import notes, table
from machinewright.outputs.formats.curves import Curve, Points
from machinewright.parts.power.motor import ElectricMotor
from machinewright.parts.structure.anchor import AnchorHole
from machinewright.parts.structure.sheet import Sheet
from machinewright.text import Text, Translator

# By its name, a sub-assembly is an inlet or an outlet, which opens at its top or at its bottom.
_MOUTHS = {
    "Inlet": ("Inlet", 1),
    "Feed hopper": ("Inlet", 1),
    "Spout": ("Outlet", -1),
    "Discharge chute": ("Outlet", -1),
}
_RIM_DEPTH = 3.0
_DETAIL_SIZE = 65.0


@dataclass(frozen=True)
class Footing:
    """Its `rods` are measured from its `middle`."""

    middle: complex
    rods: tuple[complex, ...]
    anchors: Anchors

    @property
    def plan(self) -> Box:
        return Box(self.middle, self.middle).grown(self.anchors.footing_side / 2)

    @property
    def kind(self) -> tuple[Anchors, tuple[complex, ...]]:
        return self.anchors, self.rods


@dataclass(frozen=True)
class Mouth:
    """The corners of its rim, outside: first across its near end, and so on round."""

    name: str
    number: str
    corners: Array


def _placed(assembly: Assembly, place: Placement) -> Iterator[tuple[Assembly, Placement]]:
    yield assembly, place
    for child, inner in assembly.children:
        yield from _placed(child, place @ inner)


def footings_of(model: Assembly) -> list[Footing]:
    footings = []
    for plate in model.placed():
        holes = plate.part.holes if isinstance(plate.part, Sheet) else []
        if own := [hole for hole in holes if isinstance(hole, AnchorHole)]:
            rods = plate.place.point(np.array([hole.point for hole in own]))[:, :2] @ [1, 1j]
            spread = np.sort((rods - rods.mean()).round(1))
            footings.append(Footing(complex(rods.mean().round(3)), tuple(spread), own[0].anchors))
    return sorted(footings, key=lambda footing: (footing.middle.real, footing.middle.imag))


def mouths_of(model: Assembly) -> Iterator[Mouth]:
    for assembly, place in _placed(model, Placement()):
        if assembly.name in _MOUTHS:
            name, up = _MOUTHS[assembly.name]
            points = np.vstack([i.place.point(i.part.mesh.vertices) for i in gather(assembly)[0]])
            level = (up * points[:, 2]).max()
            rim = points[up * points[:, 2] > level - _RIM_DEPTH]
            (x0, y0, _), (x1, y1, _) = rim.min(axis=0), rim.max(axis=0)
            corners = [(x, y, up * level) for x, y in ((x0, y0), (x0, y1), (x1, y1), (x1, y0))]
            yield Mouth(name, assembly.number, (place @ assembly.datum).point(np.array(corners)))


def _plan(
    footings: list[Footing], kinds: list[Footing], mouths: list[Mouth], scale: float, tr: Translator
) -> Canvas:
    figure = Figure(View([footing.plan.outline for footing in footings]), scale, 0, Layer.ASSEMBLY)
    rims = [mouth.corners[[0, 1, 2, 3, 0], :2] @ np.array([1, 1j]) for mouth in mouths]
    figure.draw(Layer.BEND, rims)
    figure.box = figure.canvas.box
    figure.centre_line(figure.box.low.real / scale, figure.box.high.real / scale)
    names = {each.kind: f"F{i}" for i, each in enumerate(kinds, 1)}
    for footing in footings:
        figure.centre_mark(footing.middle, 0.1)
    for side, axis, along in ((Side.BOTTOM, "X", 1), (Side.LEFT, "Y", 1j)):
        row = [
            Ordinate(f.middle, number((f.middle / along).real, 0), names[f.kind]) for f in footings
        ]
        add_ordinates(figure, side, axis, [Ordinate(0j, "0"), *row])
    return figure.finish(tr("Footings, from above"))


def _elevation(
    machine: Sequence[Curve],
    footings: list[Footing],
    mouths: list[Mouth],
    scale: float,
    tr: Translator,
) -> Canvas:
    blocks: dict[tuple[float, Anchors], Points] = {}
    for footing in footings:
        low = complex(footing.plan.low.real, -footing.anchors.footing_depth)
        blocks[footing.middle.real, footing.anchors] = Box(low, footing.plan.high.real).outline
    figure = Figure(View([*machine, *blocks.values()]), scale, 0, Layer.THIN)
    box = figure.view.box
    figure.draw(
        Layer.ASSEMBLY, [*blocks.values(), np.array([box.low.real, box.high.real], complex)]
    )
    centres = []
    for mouth in mouths:
        ends = mouth.corners[[0, 2]][:, [0, 2]] @ np.array([1, 1j])
        figure.draw(Layer.FRAME, [ends])
        centres.append((complex(ends.mean()), tr(mouth.name)))
    for side, axis, along in ((Side.TOP, "X", 1), (Side.LEFT, "Z", 1j)):
        row = [Ordinate(at, number((at / along).real, 0), name) for at, name in centres]
        add_ordinates(figure, side, axis, [Ordinate(0j, "0"), *row])
    return figure.finish()


def _detail(name: str, footing: Footing) -> Canvas:
    anchors = footing.anchors
    scale = next(scale for scale in FINE_SCALES if scale * anchors.footing_side <= _DETAIL_SIZE)
    rods = [circle(rod, anchors.thread.diameter_mm) for rod in footing.rods]
    figure = Figure(
        View([replace(footing, middle=0j).plan.outline, *rods]), scale, 0, Layer.ASSEMBLY
    )
    figure.centre_mark(0, anchors.footing_side / 2)
    figure.overall(Side.BOTTOM, Side.LEFT)
    spread = Box.around(np.array(footing.rods))
    figure.dimension(Side.TOP, complex(spread.low.real, spread.high.imag), spread.high)
    figure.dimension(Side.RIGHT, complex(spread.high.real, spread.low.imag), spread.high)
    return figure.finish(f"{name} ({scale_text(scale)})")


def _footing_table(footings: list[Footing], kinds: list[Footing], tr: Translator) -> list[Canvas]:
    rows = []
    for i, footing in enumerate(kinds, 1):
        a = footing.anchors
        rows.append([f"F{i}", str(sum(each.kind == footing.kind for each in footings))])
        rows[-1] += [f"{a.footing_side:g} x {a.footing_side:g}", f"{a.footing_depth:g}"]
        rows[-1] += [f"{len(footing.rods)} x {a.thread.name}", f"{a.depth:g}"]
        loads = a.thrust, a.uplift, a.shear
        rows[-1] += ["-" if load is None else f"{load / 1000:.1f}" for load in loads]
        rows[-1].append("-" if (kpa := ground_pressure(a)) is None else f"{kpa:.0f}")
    header = ["Qty", "Size", "Depth", "Anchors", "Set depth", "Down, kN", "Up, kN", "Sideways, kN"]
    return table(tr("Footings"), ["", *map(tr, header), tr("Ground, kPa")], rows)


def _mouth_table(mouths: list[Mouth], tr: Translator) -> list[Canvas]:
    rows = []
    for mouth in mouths:
        across, along = np.diff(mouth.corners[:3], axis=0)
        size = " x ".join(number(float(np.linalg.norm(side)), 0) for side in (along, across))
        slope = number(np.degrees(np.arctan2(along[2], along[0])))
        middle = (number(value, 0) for value in mouth.corners.mean(axis=0))
        rows.append([tr(mouth.name), mouth.number, *middle, size, f"{slope}°"])
    header = ["", tr("Part number"), *"XYZ", tr("Length x width"), tr("Slope")]
    return table(tr("Rims, outside, and their centres"), header, rows)


def foundation_content(model: Assembly, side_view: Sequence[Curve], tr: Translator) -> Content:
    """`side_view` shows the machine from the front, in its own coordinates."""
    footings, mouths = footings_of(model), list(mouths_of(model))
    kinds = list({footing.kind: footing for footing in footings}.values())
    remarks = [
        "Z 0 is the top of the footings, level within 5. Y 0 is the machine's centre line.",
        "Concrete C20/25, on firm ground. Cast footings that overlap as one, "
        "deepened to their summed volume.",
        "Set each foot's anchors with a template, within 1 of each other and 5 of their place. "
        "The details lie as on the plan.",
        "Loads are the greatest on one foot of its kind, with shock and wind, and unfactored.",
        "Have the site's engineer check the ground for that pressure, and for sliding and "
        "overturning, and specify any reinforcement.",
        *["Support the plant's own chutes separately: the inlet and outlet carry no load."]
        * bool(mouths),
    ]
    for motor in (each for each in model.placed() if isinstance(each.part, ElectricMotor)):
        x, y, z = (number(value, 0) for value in motor.place.origin)
        form = "Bring the supply to the motor at X {x}, Y {y}, Z {z}: {motor}."
        remarks.append(Text(form, x=x, y=y, z=z, motor=motor.part.size))
    blocks = in_a_row([_detail(f"F{i}", footing) for i, footing in enumerate(kinds, 1)])
    blocks += _footing_table(footings, kinds, tr) + _mouth_table(mouths, tr)
    blocks += notes(tr("Notes"), [tr(remark) for remark in remarks], 60)

    def views(scale: float) -> list[Canvas]:
        side = _elevation(side_view, footings, mouths, scale, tr)
        return [first_angle(side, from_above=_plan(footings, kinds, mouths, scale, tr))]

    ground = Box.over(footing.plan for footing in footings)
    extent = View(list(side_view)).box.size + 1j * ground.size.imag
    paper = "A1" if len(kinds) > 2 else "A2"
    return Content(views, extent, blocks, 0, paper, paper, scales=FINE_SCALES)

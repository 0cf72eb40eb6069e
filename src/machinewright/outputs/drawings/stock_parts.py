"""Drawings of sawn members."""

import numpy as np

from machinewright.outputs.drawings.canvas import Canvas, number, scale_text
from machinewright.outputs.drawings.figure import Figure, Side, View, circle, first_angle
from machinewright.outputs.drawings.holes import hole_table, tag_hole
from machinewright.outputs.drawings.page import Content
from machinewright.outputs.drawings.projection import FROM_START, cut_faces
from machinewright.outputs.drawings.tables import Cell, notes, stated
from machinewright.outputs.formats.curves import Curve, Points, plane_curves
from machinewright.parts.structure.member import FACES, Member
from machinewright.text import Text, Translator

_DIMENSIONED_HOLES = 6
_ON_EDGE = 1e-3


def face_of(member: Member, name: str) -> View:
    """From its definition: removing hidden lines from a rounded tube's solid is slow."""
    ends = member.envelope()[:4] @ np.array([0, 1j, 1])
    curves: list[Curve] = [ends[[0, 1, 3, 2, 0]]] if name == "x" else _from_above(member)
    for hole in (hole for face, hole in member.holes if face == name):
        if hole.travel:
            curves += plane_curves(hole.outline.face().Edges())
        else:
            curves.append(circle(complex(*hole.centre), hole.diameter))
    return View(curves)


def _from_above(member: Member) -> list[Curve]:
    """A cut that leans toward the reader shows the whole section; any other, its upper half."""
    section, loops = (
        member.section,
        [np.array(each.polygon.exterior.coords) for each in member.profile()],
    )
    half, is_angle = section.width_mm / 2, section.shape == "angle"
    curves: list[Curve] = []
    sides: list[Points] = []
    for station, way, angle in zip((0, member.length), (-1, 1), member.mitres, strict=True):
        lean, upper = way * np.tan(np.radians(angle)), loops[0][loops[0][:, 1] >= -1e-6]
        shown = loops if angle < 0 or is_angle else [upper[upper[:, 0].argsort()]]
        if not angle:
            shown = [np.array([(-half, 0), (half, 0)])]
        curves += [station + lean * points[:, 1] + 1j * points[:, 0] for points in shown]
        edges = []
        for x in (-half, half, *[section.wall_mm - half] * is_angle):
            heights = loops[0][np.abs(loops[0][:, 0] - x) < _ON_EDGE, 1]
            edges.append(complex(station + way * (way * lean * heights).max(), x))
        sides.append(np.array(edges))
    return curves + list(np.array(sides).T)


def member_content(member: Member, tr: Translator) -> Content:
    faces = {name: face_of(member, name) for name in FACES}
    start = -member.overhangs[0]
    outer, *inner = member.profile()
    end_scale = (
        1 if member.section.height_mm <= 40 else 0.5 if member.section.height_mm <= 100 else 0.2
    )
    end = Figure(cut_faces([outer.face(*inner).moved(FROM_START.inverse.location)]), end_scale)
    end.overall(Side.BOTTOM, Side.RIGHT)
    profile = end.finish(f"{member.section.name} ({scale_text(end_scale)})")

    def face_view(name: str, scale: float) -> Canvas:
        figure = Figure(faces[name], scale)
        figure.centre_line(start, start + member.cut_length)
        holes = [(i, hole) for i, (face, hole) in enumerate(member.holes, 1) if face == name]
        for i, hole in holes:
            tag_hole(figure, i, hole, 0)
            if len(holes) <= _DIMENSIONED_HOLES:
                figure.dimension(Side.BOTTOM, start, complex(*hole.centre))
        if name == "x":
            figure.overall(Side.TOP, Side.LEFT, ("length",))
        return figure.finish()

    def views(scale: float) -> list[Canvas]:
        return [first_angle(face_view("x", scale), from_above=face_view("y", scale)), profile]

    remarks: list[Cell] = []
    for i, angle in enumerate(member.mitres, 1):
        if angle:
            form = (
                "Cut the left end {angle}° off square."
                if i == 1
                else "Cut the right end {angle}° off square."
            )
            remarks.append(stated(tr(Text(form, angle=number(abs(angle)))), f"end {i} angle"))
    remarks = remarks or [tr("Cut both ends square.")]
    if member.holes and member.section.shape != "angle":
        remarks.append(tr("Holes go through both walls."))
    holes = [hole for _, hole in member.holes]
    views_of = [tr("upper view" if face == "x" else "lower view") for face, _ in member.holes]
    blocks = hole_table(
        tr("Holes, from the left end and the centre line"), holes, start, views_of, tr
    )
    extent = complex(member.cut_length, member.section.height_mm + member.section.width_mm)
    return Content(views, extent, blocks + notes(tr("Notes"), remarks), 1 / 5 if holes else 1 / 10)

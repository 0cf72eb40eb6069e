"""Surfaces for the first view of a new design, made without the slow cuts of the true solids.

No check and no file uses them.
"""

import math

import numpy as np
import shapely
from manifold3d import CrossSection, Manifold

from machinewright.model.assembly import Assembly
from machinewright.model.mesh import mesh_of
from machinewright.model.outline import Outline
from machinewright.model.part import Part
from machinewright.model.placement import Placement, X, Y, Z
from machinewright.outputs.viewer.scene import Surface
from machinewright.parts.shafts.hubbed import Hubbed
from machinewright.parts.structure.member import Member
from machinewright.parts.structure.sheet import Sheet
from machinewright.work import Work
from machinewright.work.pickling import pickled

_ARC_STEP_RAD = 0.25
_SHARP_DEG = 25
_MOST_KEPT = 3000


def _section(*outlines: Outline) -> CrossSection:
    """What the outlines enclose an odd number of times."""
    loops = [[point for run in each.runs(_ARC_STEP_RAD) for point in run[:-1]] for each in outlines]
    return CrossSection.even_odd([np.array(loop, float) for loop in loops])


def _sheet(part: Sheet) -> list[Manifold]:
    pieces, cuts, thickness = [], part.cuts, part.thickness
    for facet in part.facets:
        metal, inward = _section(facet.outline), facet.flat.inverse
        region = facet.outline.placed(facet.flat).polygon
        for cut in (cut for cut in cuts if shapely.intersects(region, cut.polygon)):
            metal -= _section(cut.placed(inward))
        pieces.append(metal.extrude(thickness).transform(facet.formed.matrix[:3]))
    for bend in part.bends:
        across = bend.formed @ Placement.at((0, 0, 0), X, Y)
        shares = np.linspace(0, 1, math.ceil(math.radians(abs(bend.angle)) / _ARC_STEP_RAD) + 1)
        edge = np.array([(0, 0, 0), (0, 0, thickness)])
        ends = np.array([(across.inverse @ bend.curled(s, thickness)).point(edge) for s in shares])
        ring = np.concatenate([ends[:, 0, :2], ends[::-1, 1, :2]])
        curl = CrossSection.even_odd([ring]).extrude(bend.length)
        pieces.append(curl.transform(across.matrix[:3]))
    return pieces


def _member(part: Member) -> list[Manifold]:
    before, after = part.overhangs
    bar = _section(*part.profile()).extrude(before + part.length + after).translate((0, 0, -before))
    ends = Placement().flipped(), Placement.at(part.length * Z)
    for end, angle in zip(ends, part.mitres, strict=True):
        inward = -end.turned(angle, axis=0).direction(Z)
        bar = bar.trim_by_plane(tuple(inward), float(inward @ end.origin)) if angle else bar
    return [bar]


def _creased(pieces: list[Manifold]) -> Surface:
    meshes = [piece.calculate_normals(_SHARP_DEG).to_mesh() for piece in pieces]
    return _joined([Surface(m.vert_properties[:, :3], m.tri_verts) for m in meshes])


def _joined(surfaces: list[Surface]) -> Surface:
    starts = np.cumsum([0, *(len(each.vertices) for each in surfaces)])
    triangles = [each.triangles + start for each, start in zip(surfaces, starts, strict=False)]
    return Surface(np.concatenate([each.vertices for each in surfaces]), np.concatenate(triangles))


def draft(part: Part) -> Surface:
    """It lacks a member's holes, a wheel's bore and holes, and any window in a bend."""
    build = type(part).build  # a kind that builds itself otherwise may have any shape
    if isinstance(part, Sheet) and build is Sheet.build:
        return _creased(_sheet(part))
    if isinstance(part, Member) and build is Member.build:
        return _creased(_member(part))
    if isinstance(part, Hubbed) and build is Hubbed.build:
        return _joined([Surface.of(mesh_of(solid)) for solid in part.body()])
    return Surface.of(part.mesh)


class Drafts:
    """Keeps them by each part's definition, so a change drafts only the parts that it alters."""

    def __init__(self) -> None:
        self._kept: dict[bytes, Surface] = {}

    def of(self, model: Assembly, work: Work) -> dict[Part, Surface]:
        keys = {part: pickled(part, {}) or b"" for part in model.quantities()}
        found = {part: self._kept[key] for part, key in keys.items() if key in self._kept}
        tasks = {part: work.start(draft, part) for part in keys if part not in found}
        try:
            return found | dict(zip(tasks, work.results(list(tasks.values())), strict=True))
        finally:  # even if a newer change cuts it short
            if len(self._kept) > _MOST_KEPT:
                self._kept = {keys[part]: surface for part, surface in found.items()}
            self._kept |= {keys[p]: t.result for p, t in tasks.items() if keys[p] and t.result}

"""What a laser can cut and a press brake can fold. The limits are in sheet thicknesses."""

from itertools import combinations

import shapely
from shapely.affinity import affine_transform

from machinewright.model.assembly import Assembly
from machinewright.parts.conveying.flight import Flight
from machinewright.parts.structure.sheet import Bend, Sheet
from machinewright.record import Calc
from machinewright.spec.fields import Shop
from machinewright.verify.bending import bending_order
from machinewright.verify.bending.tools import is_gentle
from machinewright.verify.faults import expect_none

LEAST_FLANGE = 4
HOLE_TO_BEND = 2
_SLACK = 0.05  # mm: arcs are drawn as chords


class _Blank:
    def __init__(self, sheet: Sheet) -> None:
        self.t = t = sheet.thickness
        self.facets = [facet.outline.placed(facet.flat).polygon for facet in sheet.facets]
        zones = [(bend, bend.zone.placed(bend.flat).polygon) for bend in sheet.bends]
        self.folds = [(b, zone) for b, zone in zones if not is_gentle(b.radius, t)]
        self.holes = [hole.outline.polygon for hole in sheet.holes if hole not in sheet.drilled]
        self.windows = [window.polygon for window in sheet.windows]
        regions = shapely.buffer([*self.facets, *(z for _, z in zones)], 1e-4, join_style="mitre")
        self.metal = shapely.union_all(regions) - shapely.union_all(self.holes + self.windows)

    def has_narrow_cut(self) -> bool:
        """A small round hole is left to the drill; a narrow window cannot be."""
        return any(window.buffer(_SLACK - self.t / 2).is_empty for window in self.windows)

    def has_thin_bridge(self) -> bool:
        rings = shapely.get_rings(shapely.get_parts(self.metal))
        thin = any(a.distance(b) < self.t - _SLACK for a, b in combinations(rings, 2))
        return thin or len(shapely.get_parts(self.metal.buffer(_SLACK - self.t / 2))) != 1

    def _flange(self, bend: Bend, facet: shapely.Polygon) -> float:
        """The facet's length from the outside of the bend."""
        (a, b, _, x), (d, e, _, y) = bend.flat.inverse.matrix[:2]
        _, low, _, high = affine_transform(facet, [a, b, d, e, x, y]).bounds
        return high - low + bend.radius + self.t

    def has_short_flange(self) -> bool:
        return any(
            self._flange(bend, facet) < LEAST_FLANGE * self.t - _SLACK
            for bend, zone in self.folds
            for facet in self.facets
            if zone.buffer(_SLACK).intersection(facet).area > _SLACK * bend.length / 2
        )

    def has_hole_near_bend(self) -> bool:
        """A window may run right through a bend, as a relief does."""
        return any(
            cut.distance(zone) < HOLE_TO_BEND * self.t - _SLACK
            for _, zone in self.folds
            for cut in self.holes + [w for w in self.windows if w.distance(zone) > _SLACK]
        )


def check_sheet_rules(calc: Calc, model: Assembly) -> None:
    sheets = [part for part in model.quantities() if isinstance(part, Sheet)]
    blanks = {sheet.number: _Blank(sheet) for sheet in sheets}
    for key, breaks_rule in (
        ("cuts_too_narrow", _Blank.has_narrow_cut),
        ("bridges_too_thin", _Blank.has_thin_bridge),
        ("flanges_too_short", _Blank.has_short_flange),
        ("holes_near_bends", _Blank.has_hole_near_bend),
    ):
        expect_none(calc, key, (number for number, blank in blanks.items() if breaks_rule(blank)))
    expect_none(calc, "unbendable_parts", (s.number for s in sheets if bending_order(s) is None))


def check_stock_sheet(calc: Calc, model: Assembly, shop: Shop) -> None:
    blanks = (part for part in model.quantities() if isinstance(part, Sheet | Flight))
    boxes = {part.number: part.blank.BoundingBox() for part in blanks}
    expect_none(
        calc.section("shop", "raise shop.sheet_width or shop.sheet_length"),
        "oversize_blanks",
        (number for number, box in boxes.items() if not shop.takes(box.xlen, box.ylen)),
    )

"""Straight bevel gears. The apex is at the origin, the hub toward +z, and a tooth and the keyway
face +y."""

import math
from dataclasses import dataclass
from typing import ClassVar

import cadquery as cq
import numpy as np

from machinewright.elements.transmission.bevel_geometry import PRESSURE_ANGLE, Cone
from machinewright.elements.transmission.cartridge import RIM_UNDER_TEETH, GearBlank
from machinewright.model.outline import Outline, Pair
from machinewright.model.part import Features, Kind, Turned
from machinewright.model.placement import Array, Placement
from machinewright.model.solids import combined
from machinewright.parts.shafts.hubbed import bore_features, keyed_bore

_FLANK_POINTS = 7


def _ray(polar: float, azimuth: float) -> Array:
    """The azimuth is measured from +y."""
    across = math.sin(polar)
    return np.array([-across * math.sin(azimuth), across * math.cos(azimuth), math.cos(polar)])


def _tooth_space(cone: Cone) -> cq.Solid:
    """Centred on +y. Every line of its flanks runs through the apex."""
    root = cone.pitch_angle - cone.dedendum_angle
    top = cone.pitch_angle + math.atan((cone.addendum + 0.1 * cone.module) / cone.distance)
    foot = max(root, cone.base_angle)
    # Closer together near the base cone, where the involute curves most.
    curve = (foot + (top - foot) * np.linspace(0, 1, _FLANK_POINTS) ** 1.5).tolist()
    normal = _ray(cone.pitch_angle, 0)

    def wire(distance: float) -> cq.Wire:
        def point(polar: float, side: int) -> cq.Vector:
            ray = _ray(polar, side * (math.pi / cone.teeth - cone.half_tooth(polar)))
            return cq.Vector(*(ray * distance / (ray @ normal)))

        edges = [cq.Edge.makeLine(point(at, -1), point(at, 1)) for at in (root, top)]
        for side in (-1, 1):
            edges.append(cq.Edge.makeSpline([point(at, side) for at in curve]))
            if foot > root:
                edges.append(cq.Edge.makeLine(point(root, side), point(foot, side)))
        return cq.Wire.assembleEdges(edges)

    return cq.Solid.makeLoft([wire(cone.distance - cone.face - 1), wire(cone.distance + 1)], True)


def _is_radial(face: cq.Face) -> bool:
    return face.geomType() == "PLANE" and abs(face.normalAt().z) < 1e-6


def in_mesh(
    pinion: Cone, pinion_axis: Placement, wheel_axis: Placement, degrees: float = 0
) -> tuple[Placement, Placement]:
    """Both gears' places, with the pinion turned so far from having a tooth in mid-mesh.

    The axes start at the apex, and each has its y along the other's z.
    """
    rolled = (180 - degrees * pinion.teeth) / pinion.mate_teeth
    return pinion_axis.turned(degrees), wheel_axis.turned(rolled)


@dataclass(eq=False)
class BevelGear(Turned):
    blank: GearBlank
    mate_number: str
    kind: ClassVar[Kind] = Kind.MACHINED

    @property
    def heel(self) -> Pair:
        cone = self.blank.cone
        return cone.root(under=RIM_UNDER_TEETH * cone.module)

    @property
    def _toe(self) -> Pair:
        """Where the teeth's inner ends meet the front face."""
        cone, front = self.blank.cone, self.blank.front
        radius, station = cone.root(cone.face)
        return radius - (front - station) / math.tan(cone.pitch_angle), front

    @property
    def _core(self) -> list[Pair]:
        """From the heel, over the hub and through the bore, to the toe."""
        hub, front, back = self.blank.hub, self.blank.front, self.blank.back
        boss, bore = hub.diameter / 2, hub.bore / 2
        over_hub = [(boss, self.heel[1]), (boss, back)]
        return [self.heel, *over_hub, (bore, back), (bore, front), self._toe]

    def _keyed(self, body: cq.Shape) -> cq.Shape:
        blank = self.blank
        _, keyway = keyed_bore(blank.hub.bore, blank.hub.key, blank.front - 0.01, blank.back + 1)
        return combined([body], [keyway])

    def without_teeth(self) -> cq.Shape:
        cone = self.blank.cone
        return self._keyed(Outline.of([*self._core, cone.root(cone.face), cone.root()]).revolved())

    def build(self) -> cq.Shape:
        """One pitch is cut and its faces repeated: far quicker than cutting every space."""
        cone, pitch = self.blank.cone, 360 / self.blank.cone.teeth
        wedge = Outline.of([*self._core, cone.tip(cone.face), cone.tip()]).revolved(pitch)
        sector = wedge.moved(Placement().turned(90 - pitch / 2).location).cut(_tooth_space(cone))
        faces = [face for face in sector.Faces() if not _is_radial(face)]
        turns = (Placement().turned((i + 0.5) * pitch).location for i in range(cone.teeth))
        shell = cq.Shell.makeShell([face.moved(turn) for turn in turns for face in faces])
        return self._keyed(cq.Solid.makeSolid(shell).clean())

    @property
    def finished(self) -> tuple[float, float]:
        radius, station = self.blank.cone.tip()[0], self.blank.cone.tip(self.blank.cone.face)[1]
        return 2 * radius, self.blank.back - station

    def features(self) -> Features:
        cone, hub, back = self.blank.cone, self.blank.hub, self.blank.back
        return {
            **bore_features(hub),
            "outside diameter": 2 * cone.tip()[0],
            "pitch diameter": cone.pitch_diameter,
            "hub diameter": hub.diameter,
            "hub length": hub.length,
            "hub projection": back - self.heel[1],
            "crown to back": back - cone.tip()[1],
            "mounting distance": back,
            "module": cone.module,
            "teeth": cone.teeth,
            "pressure angle": math.degrees(PRESSURE_ANGLE),
            "pitch angle": math.degrees(cone.pitch_angle),
            "tip angle": math.degrees(cone.pitch_angle + cone.addendum_angle),
            "root angle": math.degrees(cone.pitch_angle - cone.dedendum_angle),
            "cone distance": cone.distance,
            "face width": cone.face,
            "addendum": cone.addendum,
            "dedendum": cone.dedendum,
            "chordal thickness": cone.chord[0],
            "chordal height": cone.chord[1],
            "backlash": cone.backlash,
        }

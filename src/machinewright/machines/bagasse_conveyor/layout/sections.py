"""The bolted sections of the frame, and the idlers on them."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from machinewright.elements.conveying.stringers import EAR
from machinewright.elements.structure.steelwork import BRACE
from machinewright.elements.structure.trestle import CAP
from machinewright.machines.bagasse_conveyor.sizing import Conveyor
from machinewright.machines.bagasse_conveyor.sizing.skeleton import TO_TRESTLE
from machinewright.mechanisms.conveying.pull_cord import PullCord
from machinewright.mechanisms.structure import frames
from machinewright.mechanisms.structure.joints import Slotted
from machinewright.mechanisms.structure.plates import steel_plate
from machinewright.model.assembly import STEEL_BOLTS
from machinewright.modelling import Assembly, Instance, Outline, Placement, X, Y, Z, bolt_through
from machinewright.parts.conveying.belt import (
    IDLER_BOLT,
    TROUGH,
    carrying_idler,
    return_idler,
    strand,
)
from machinewright.point import Point

TIE_FROM_END = 70.0  # room to put in the bolts of the splice


@dataclass(frozen=True)
class Section:
    """`rails` gives the one on the drive's side first. `cap_bolts` hold them to the trestle."""

    whole: Assembly
    frame: Assembly
    rails: list[Instance]
    cap_bolts: tuple[float, float]


class Kit:
    """The parts that every section shares, and the ways of fitting them."""

    def __init__(self, conveyor: Conveyor) -> None:
        stringers, belting = conveyor.stringers, conveyor.drive.belt.belting
        self.conveyor, self.stringers, self.belting = conveyor, stringers, belting
        self.trough = TROUGH if conveyor.inputs.belt.idlers == "troughed" else 0.0
        idler = belting, self.trough, stringers.top, stringers.side
        self._carrying = carrying_idler("ID-101", *idler)
        self._guarded = carrying_idler("ID-103", *idler, guarded=True)
        self.cord = PullCord(stringers, belting.radius + 40)
        self._return = return_idler("ID-102", belting, stringers.underside, stringers.side)
        rail, post, self._joint = stringers.rail, conveyor.supports.post, conveyor.joint
        x, y = rail.width_mm / 2 + EAR, rail.height_mm / 2
        self._splice = steel_plate(
            "ST-101", "Splice plate", self._joint.plate, Outline.box(-x, -y, x, y)
        )
        self.brace_level = stringers.top - BRACE.height_mm / 2
        ends = ((0, side * stringers.inside, self.brace_level) for side in (-1, 1))
        self._tie = frames.member_between("ST-102", "Cross tie", BRACE, *ends)
        mitre = post.height_mm / math.cos(math.radians(stringers.incline))
        self.to_cap_bolt = math.ceil(mitre / 2 + 32)
        walkway = [conveyor.supports.gallery.walkway.stringer] if conveyor.supports.gallery else []
        x, y = self.to_cap_bolt + 22, max(each.width_mm for each in (rail, post, *walkway)) / 2 + 8
        self.cap = steel_plate("TR-001", "Trestle cap", CAP.mm, Outline.box(-x, -y, x, y))

    def strand(self, x: float) -> list[Point]:
        """The carrying strand's section at x, between the first idler and the head."""
        at = self.conveyor.stations
        return strand(
            self.belting, self.trough, min(1, (at.length - x) / (at.length - at.troughed[1]))
        )

    def section(
        self,
        series: str,
        names: tuple[str, str],
        start: float,
        end: float,
        *,
        ties: Iterable[float] = (),
        trestle: float | None = None,
        spliced: tuple[bool, bool] = (True, True),
    ) -> Section:
        """Two rails. By default it has a tie near each end, and a trestle near its start."""
        stringers = self.stringers
        whole = Assembly(f"{series}-100", names[0], bolt_grade=STEEL_BOLTS)
        frame = whole.group(f"{series}-110", names[1], welded=True)
        plate = self._joint.plate
        first, last = start + plate * spliced[0], end - plate * spliced[1]
        ends = ((x, stringers.side, stringers.middle) for x in (first, last))
        [right] = frames.add_members(frame, f"{series}-111", "Stringer", stringers.rail, *ends)
        rails = frames.add_opposite(frame, right)
        frames.add_shifted(
            frame,
            self._tie,
            (x * X for x in ties or (start + 50 + plate, end - TIE_FROM_END - plate)),
        )
        trestle = start + TO_TRESTLE if trestle is None else trestle
        bolts = trestle - self.to_cap_bolt, trestle + self.to_cap_bolt
        for rail in rails:
            y, under = rail.middle(Y).y, rail.underside
            if spliced[0]:
                self._add_splice(whole, frame, Placement.at((start, y, stringers.middle), X))
            if spliced[1]:
                frame.add(self._splice, Placement.at((rail.rear.x, y, stringers.middle), X))
            cap = Instance(self.cap, Placement.at((trestle, y, under.beyond(CAP.mm).z)))
            for x in bolts:
                bolt_through(whole, "M12", (x, y, under.z), -Z, [rail, cap])
        return Section(whole, frame, rails, bolts)

    def _add_splice(self, whole: Assembly, frame: Assembly, face: Placement) -> None:
        """With the bolts to the section before."""
        rail, before = (
            self.stringers.rail,
            Instance(self._splice, face.shifted(z=-self._joint.plate)),
        )
        plates = [frame.add(self._splice, face), before]
        across, up = (rail.width_mm + EAR) / 2, rail.height_mm / 2 - 18
        for point in ((i * across, j * up, 0) for i in (-1, 1) for j in (-1, 1)):
            bolt_through(whole, self._joint.bolt, face.point(point), X, plates)

    def add_idlers(
        self,
        section: Section,
        carrying: Iterable[float],
        returning: Iterable[float],
        guarded: Iterable[float] = (),
    ) -> None:
        """Their holes are slots, for tracking the belt."""
        kinds = (self._carrying, carrying), (self._return, returning), (self._guarded, guarded)
        for part, stations in kinds:
            for x in stations:
                idler = section.whole.add(part, Placement.at(x * X))
                for (sole, top), rail in zip(part.mounts(), section.rails, strict=True):
                    bolt = idler.place.point(sole), (sole[2] - top[2]) * Z
                    bolt_through(section.whole, IDLER_BOLT, *bolt, [idler, Slotted(rail, X, 8, 8)])

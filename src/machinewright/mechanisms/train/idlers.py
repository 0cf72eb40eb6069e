"""An idler on its swinging arm: a belt's or a chain's tensioner, or a clutch with its brake.

Points are complex numbers on the guard's back, and heights are measured outward from there.
"""

import cmath
import math
from collections.abc import Sequence

from machinewright.catalog.stock import THREADS
from machinewright.elements import train
from machinewright.elements.shafts.shaft_shape import ShaftShape, Step
from machinewright.elements.train.linkage import (
    ARM_RADIUS,
    KEEPER,
    KEEPER_GAP,
    PIN,
    SHOE,
    SHOE_PLAY,
    TIE_RADIUS,
    Linkage,
    keepers_of,
)
from machinewright.elements.train.loops import Loop
from machinewright.elements.transmission.clutch import SPRING_RISE
from machinewright.mechanisms.structure.frames import MILD_STEEL
from machinewright.mechanisms.structure.joints import Slotted, bolt_through, pierce, screw_into
from machinewright.mechanisms.train.lugs import PLATE, Seat, spot
from machinewright.model.advice import OnFitting, SettingUp
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.motion import Axis, Swing
from machinewright.model.outline import Hole, Outline
from machinewright.model.part import Colour
from machinewright.model.placement import Array, Placement, X
from machinewright.parts.power.drive_units import IDLER_BOLT, IDLER_RING, IdlerPulley
from machinewright.parts.shafts.turned import Shaft, Sleeve
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.parts.transmission.controls import SPRING_DIAMETER, bought_bush, extension_spring
from machinewright.parts.transmission.sprocket import tooth_width

_BUSH, _BUSH_LENGTH = 26.0, 20.0
_KEEPER_PLAY = 6.0
_CABLE_HOLE = 8.0  # passes a sheath, but no finger


class Layers(Linkage):
    """A linkage, with the heights of its parts."""

    @property
    def roller(self) -> tuple[float, float]:
        """Where it starts, and its width."""
        stage = self.stage
        start = stage.start - stage.bay.face
        if isinstance(stage, train.Chain):
            width = round(stage.chain.inner_width_mm + 4 * stage.chain.plate_mm + 6)
            return start + (tooth_width(stage.chain) - width) / 2, width
        return start - 1, stage.width + 2

    @property
    def arm_top(self) -> float:
        return self.roller[0] - IDLER_RING

    @property
    def height(self) -> float:
        """To the ends of its bolts."""
        return max(sum(self.roller) + IDLER_RING + 16, self.arm_top + _BUSH_LENGTH + 26)


def _vector(way: complex) -> tuple[float, float, float]:
    return way.real, way.imag, 0.0


def _sleeve(number: str, name: str, diameter: float, bore: float, length: float) -> Sleeve:
    return Sleeve(number, name, MILD_STEEL, diameter, bore, round(length, 2))


def add_idler(
    model: Assembly,
    into: Assembly,
    series: str,
    stage: Loop,
    back: Instance,
    seats: Sequence[Seat],
) -> None:
    """`seats` are those of its pivot and its post."""
    assert stage.idler and isinstance(back.part, Sheet)
    idler, link, outward = stage.idler, Layers(stage, stage.idler), stage.bay.outward
    arm, under = idler.arm, link.arm_top - PLATE.mm
    lever = into.group(f"{series}0", "Idler arm", welded=True)
    lever.datum = spot(stage, arm.pivot, under).turned(90, axis=0).flipped()

    def now(point: complex) -> complex:
        return arm.carried(point, idler.fitted)

    def local(point: complex) -> complex:
        return (point - arm.pivot) / (arm.centre(0) - arm.pivot) * abs(arm.length)

    eyes = {link.horn, link.spring_eye}
    holes = [
        Hole(0, 0, PIN + 0.3),
        *(Hole(c.real, c.imag, 6) for c in sorted(map(local, eyes), key=lambda c: c.real)),
    ]
    outline = Outline.round(map(local, link.points), ARM_RADIUS)
    turn = math.degrees(cmath.phase(arm.centre(idler.fitted) - arm.pivot))
    sheet = Sheet(
        f"{series}2",
        "Idler arm plate",
        MILD_STEEL,
        PLATE.mm,
        Panel(outline),
        holes,
        colour=Colour.FRAME,
    )
    plate = lever.add(sheet, spot(stage, arm.pivot, under).turned(turn))
    bush = _sleeve(f"{series}3", "Pivot bush", _BUSH, PIN + 0.2, _BUSH_LENGTH)
    moving = [plate, lever.add(bush, spot(stage, arm.pivot, link.arm_top))]

    _add_posts(into, series, link, seats, back)

    centre = spot(stage, arm.centre(idler.fitted), link.arm_top)
    roller = IdlerPulley(
        f"{series}7", "Idler pulley", idler.diameter, link.roller[1], colour=Colour.IRON
    )
    moving.append(into.add(roller, centre))
    bolt_through(into, IDLER_BOLT, centre.origin, outward, [plate, moving[-1]])
    if link.is_clutch:
        seat = spot(stage, now(link.shoe), link.arm_top)
        shoe = bought_bush(f"{series}9", "Brake shoe", "Brake lining", SHOE, stage.width + 2)
        moving.append(into.add(shoe, seat))
        toward = spot(stage, 0, 0).direction(
            _vector(now(link.shoe + link.shoe_way) - now(link.shoe))
        )
        bolt_through(
            into,
            "M8",
            seat.origin,
            outward,
            [Slotted(plate, toward, SHOE_PLAY, SHOE_PLAY), moving[-1]],
        )
        entry = link.post + 45 * (link.post - link.horn) / abs(link.post - link.horn)
        pierce(back, spot(stage, entry - 15 * arm.outward, 0).origin, outward, _CABLE_HOLE)
        into.notes.append(
            SettingUp(
                "Clamp each clutch cable's sheath on the post that holds its spring, and hook it "
                "to the arm's horn. Let go, the cable must hang slack and the shoe lie on its "
                "pulley."
            )
        )
    spring = _add_spring(into, f"{series}8", link, now(link.spring_eye))

    speed = -abs(stage.driver.rpm) * arm.driver[1] / arm.roller
    model.axes.append(Axis("Idler", centre.origin, outward, speed, idles=True))
    back_to, on_to = (math.degrees(abs(a - idler.fitted)) for a in (idler.released, idler.worn))
    hinge = spot(stage, arm.pivot, 0).origin, outward * arm.inward_turn
    model.swings.append(Swing("Idler arm", moving, *hinge, back_to, on_to, [spring.part]))


def _add_posts(
    into: Assembly, series: str, link: Layers, seats: Sequence[Seat], back: Instance
) -> None:
    """The pivot pin and the spring's post. A tie across their tops takes the pull between them.
    They are welded to the frame, since an engine or a bearing may leave no room for a head."""
    assert isinstance(back.part, Sheet)
    stage, pivot, floor = link.stage, link.idler.arm.pivot, back.part.thickness
    outward = stage.bay.outward
    top, line = link.arm_top + _BUSH_LENGTH + 0.4, link.post - pivot
    spacer = _sleeve(
        f"{series}4", "Pivot spacer", _BUSH, PIN + 0.2, link.arm_top - PLATE.mm - floor
    )
    into.add(spacer, spot(stage, pivot, floor))
    strap = Sheet(
        f"{series}6",
        "Post tie",
        MILD_STEEL,
        PLATE.mm,
        Panel(Outline.round([0j, abs(line) + 0j], TIE_RADIUS)),
    )
    tie = into.add(strap, spot(stage, pivot, top).turned(math.degrees(cmath.phase(line))))
    studs: dict[float, Shaft] = {}
    for point, seat in zip((pivot, link.post), seats, strict=True):
        start = 0.0 if seat.is_on_beam else -PLATE.mm
        shape = ShaftShape((Step("post", round(top - start, 2), PIN),), end_thread=THREADS["M8"])
        stud = Shaft(f"{series}5{'0' * seat.is_on_beam}", "Idler post", MILD_STEEL, shape)
        stud.note = OnFitting("Weld it square to its lug, and dress the weld flush behind")
        root = seat.frame.add(studs.setdefault(start, stud), spot(stage, point, start)).place.origin
        if not seat.is_on_beam:
            pierce(seat.lug, root, outward, PIN + 0.2)
        pierce(back, root, outward, PIN + 6)
        screw_into(into, "M8", spot(stage, point, top).origin, -outward, [tie], stud.thread_depth)


def _add_spring(into: Assembly, number: str, link: Layers, eye: complex) -> Instance:
    """It gives the moment even where it is least stretched."""
    idler, arm = link.idler, link.idler.arm
    ends = (arm.carried(link.spring_eye, a) for a in (idler.released, idler.worn))
    nearest, furthest = sorted(ends, key=lambda end: abs(link.post - end))
    pull, line = link.post - nearest, link.post - eye
    force = idler.spring.m_as("N*mm") / (abs(((nearest - arm.pivot) / pull).imag) * abs(pull))
    stretch = abs(pull), abs(link.post - furthest)
    spring = extension_spring(number, abs(line) - PIN / 2, force, stretch, SPRING_RISE)
    start = spot(link.stage, eye, link.arm_top + SPRING_DIAMETER / 2)
    return into.add(spring, Placement.at(start.origin, start.direction(_vector(line))))


def add_keepers(into: Assembly, number: str, stage: Loop, back: Instance) -> None:
    """They make a slack belt rise out of the driver's groove. Their nuts end with the belts."""
    assert isinstance(back.part, Sheet)
    floor = back.part.thickness
    post = _sleeve(
        number,
        "Belt keeper",
        KEEPER,
        6.6,
        stage.start + stage.width - stage.bay.face - floor - 14,
    )
    post.note = OnFitting("Set it {gap:g} mm from the pulley", gap=KEEPER_GAP)
    slot = Slotted(back, X, _KEEPER_PLAY, _KEEPER_PLAY)  # they follow the engine
    for point in keepers_of(stage):
        root = spot(stage, point, floor)
        bolt_through(into, "M6", root.origin, stage.bay.outward, [slot, into.add(post, root)])


def cable_of(clutch: Loop) -> tuple[float, float, Array]:
    """How far and how hard a clutch's cable must pull a worn belt, and where its sheath ends."""
    assert clutch.idler
    idler, link = clutch.idler, Linkage(clutch, clutch.idler)
    far, near = (link.post - idler.arm.carried(link.horn, a) for a in (idler.released, idler.worn))
    lever = abs(((link.post - idler.arm.pivot) / near).imag) * abs(near)
    force = (idler.pressing + SPRING_RISE * idler.spring).m_as("N*mm") / lever
    return abs(far) - abs(near), force, spot(clutch, link.post, 0).origin

"""A screw with its stubs, cross bolts, seals and flange bearings."""

from collections.abc import Sequence

from machinewright.catalog.at_hand import Gauge
from machinewright.catalog.stock import MATERIALS, Thread
from machinewright.elements.conveying.cross_bolts import CrossBolts
from machinewright.elements.conveying.screw import Screw
from machinewright.elements.conveying.screw_rotor import SEAL, SLEEVE_OUT, SLEEVE_WALL, Rotor
from machinewright.elements.shafts.shaft_shape import CrossHole
from machinewright.mechanisms.structure.joints import add_shaft, bolt_down, bolt_through, pierce
from machinewright.model.advice import Upkeep
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.outline import Hole, Outline
from machinewright.model.part import Colour
from machinewright.model.placement import Placement, Y, Z
from machinewright.model.side_view import lengthwise
from machinewright.parts.conveying.flight import Flight
from machinewright.parts.shafts.bearing_units import flange_bearing
from machinewright.parts.shafts.turned import Shaft, Sleeve
from machinewright.parts.structure import fasteners
from machinewright.parts.structure.member import Member, pipe_section
from machinewright.parts.structure.sheet import Panel, Sheet
from machinewright.units import mm

RIGHT_HAND, LEFT_HAND = 1, -1
_DISC = Gauge(5.0)
_AROUND_STUB = 7.0
_SHORTEST_TURN = 0.1
_FITTING = (
    "Slide the stubs in through the end plates; in a tube, bolt the idle one first.",
    Upkeep("The drive stub's bolt breaks in a jam. Stop the engine before replacing it."),
)


def conveying_hand(spin: float, flow: float) -> int:
    """The hand that moves material along `flow` for this spin, both signed along one axis."""
    return RIGHT_HAND if spin * flow < 0 else LEFT_HAND


def add_flights(
    into: Assembly, numbers: Sequence[str], screw: Screw, start: Placement, length: float, hand: int
) -> None:
    """Whole turns along z from `start`, then a part turn; `numbers` names those two parts."""
    pitch = screw.pitch.m_as(mm)
    sizes = screw.thickness.m_as(mm), screw.diameter.m_as(mm), screw.core.outside_mm, pitch, hand
    whole, rest = divmod(length / pitch, 1)
    name = "Right-hand flight" if hand == RIGHT_HAND else "Left-hand flight"
    turn = Flight(numbers[0], name, screw.material, *sizes, colour=Colour.TOOL)
    for i in range(int(whole)):
        into.add(turn, start.shifted(z=i * pitch))
    if rest >= _SHORTEST_TURN:
        end = Flight(numbers[1], f"{name} end", screw.material, *sizes, rest, colour=Colour.TOOL)
        into.add(end, start.shifted(z=whole * pitch))


def stub_sleeve(
    number: str,
    screw: Screw,
    stub: float,
    socket: float,
    length: float,
    bolt: Thread,
    disc_sheet: float,
) -> Sleeve:
    """Where the core leaves no room for centring discs, it is turned to fit the core itself."""
    diameter, inside = stub + 2 * SLEEVE_WALL, screw.core.inside_mm
    outside = diameter if inside - diameter >= 2.4 * disc_sheet else round(inside - 0.2, 1)
    hole = CrossHole("bolt", SLEEVE_OUT / 2, bolt.diameter_mm + 0.1)
    return Sleeve(
        number, "Stub sleeve", screw.material, outside, stub, length, "H8", socket + 2, hole
    )


def centre_sleeves(
    into: Assembly,
    number: str,
    screw: Screw,
    sleeve: Sleeve,
    mouths: Sequence[Placement],
    proud: float,
    t: float,
) -> None:
    """Two discs on each sleeve, which stands `proud` of the core."""
    fit = round(screw.core.inside_mm - 0.2, 1)
    if sleeve.diameter < fit:
        hole = Hole(0, 0, sleeve.diameter + 0.2)
        disc = Sheet(number, "Centring disc", screw.material, t, Panel(Outline.circle(fit)), [hole])
        for mouth in mouths:
            into.add(disc, mouth.shifted(z=proud))
            into.add(disc, mouth.shifted(z=sleeve.length - t))


def add_core(
    into: Assembly, series: str, rotor: Rotor, axis: Placement, disc_sheet: float = _DISC.mm
) -> list[Instance]:
    """The pipe, with a sleeve centred in each end. Returns the sleeves, idle end first."""
    frame, screw = rotor.frame, rotor.running.screw
    pipe, steel, (first, last) = screw.core, screw.material, frame.core
    core = Member(f"{series}01", "Screw core", steel, pipe_section(pipe), last - first)
    into.add(core, axis.shifted(z=first))
    into.datum = lengthwise(axis)

    sleeve = stub_sleeve(
        f"{series}02", screw, frame.stub, frame.socket, frame.socket + 12, frame.bolt, disc_sheet
    )
    mouths = axis.shifted(z=frame.sleeves[0]), axis.shifted(z=frame.sleeves[1]).flipped()
    centre_sleeves(into, f"{series}03", screw, sleeve, mouths, SLEEVE_OUT, disc_sheet)
    into.notes.append(
        "Weld both discs to each sleeve first; then seal-weld the outer one to the core."
    )
    into.notes.append(
        "Ream the sleeves after welding. On its stubs, the core runs true within 1 mm."
    )
    into.notes.append("Pull each flight to its pitch on the core before welding it.")
    return [into.add(sleeve, mouth) for mouth in mouths]


def cross_bolt(into: Assembly, rotor: Rotor, sleeve: Instance, *, drives: bool = False) -> None:
    point, size = sleeve.place.point(SLEEVE_OUT / 2 * Z), rotor.frame.bolt.name
    bolt_through(into, size, point, sleeve.place.direction(Y), [sleeve], shear=True)
    if isinstance(bolts := rotor.shear_bolt, CrossBolts):
        placed = into.instances.pop()
        assert isinstance(placed.part, fasteners.Fastener)
        if drives and bolts.neck:
            into.add(fasteners.grooved_bolt(placed.part, bolts.neck, bolts.stub), placed.place)
        else:
            into.add(fasteners.cross_bolt(placed.part), placed.place)


def mount_rotor(
    into: Assembly,
    series: str,
    rotor: Rotor,
    axis: Placement,
    sleeves: Sequence[Instance],
    plates: Sequence[Instance],
    spin: float = 0.0,
    notes: Sequence[str] = _FITTING,
) -> Shaft:
    """Stubs, cross bolts and bearings. The bearings stay square to `axis`; the rotor is turned
    by `spin`. `sleeves` and `plates` give the idle end first. Returns the drive stub."""
    frame, steel, turned = rotor.frame, rotor.running.screw.material, axis.turned(spin)
    idle = Shaft(f"{series}01", "Idle stub", steel, rotor.idle_stub)
    drive = Shaft(f"{series}02", "Drive stub", steel, rotor.drive_stub)
    add_shaft(into, idle, turned.shifted(z=frame.idle_end))
    add_shaft(into, drive, turned.shifted(z=rotor.drive_stub_start))
    for sleeve in sleeves:
        cross_bolt(into, rotor, sleeve, drives=sleeve is sleeves[-1])

    ends = (
        (frame.idle_bearing, axis.flipped(), f"{series}03"),
        (frame.drive_bearing, axis.shifted(z=frame.clear), f"{series}04"),
    )
    for (unit, inner_face, number), plate in zip(ends, plates, strict=True):
        half = unit.side_mm / 2
        pad = Panel(Outline.box(-half, -half, half, half, 10))
        seal = Sheet(number, "Shaft seal", MATERIALS["UHMWPE"], SEAL.mm, pad, colour=Colour.PLASTIC)
        seal.note = "Cut by knife or water jet"
        seal.holes.append(Hole(0, 0, frame.stub))
        pierce(plate, inner_face.origin, inner_face.direction(Z), frame.stub + _AROUND_STUB)
        sealed = into.add(seal, inner_face.shifted(z=frame.plate))
        bearing = into.add(flange_bearing(unit), inner_face.shifted(z=frame.flange_offset))
        bolt_down(into, unit.bolt, bearing, [sealed, plate], from_behind=True)
    into.notes.extend(notes)
    return drive

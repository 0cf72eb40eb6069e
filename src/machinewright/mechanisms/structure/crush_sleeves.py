"""A sleeve welded through a hollow section wherever a working bolt would squeeze it."""

from dataclasses import replace

from machinewright.catalog.stock import Material, Thread
from machinewright.model.advice import OnFitting
from machinewright.model.assembly import Assembly
from machinewright.model.outline import Hole
from machinewright.model.placement import Placement
from machinewright.parts.shafts.turned import Sleeve
from machinewright.parts.structure.member import FACES, Member

_WALL, _FIT = 2.0, 0.2
_LEAST_BOLT = 8.0  # a smaller one holds a guard, and is only made snug


def _outside(thread: Thread) -> float:
    return round(thread.clearance_mm + 2 * _WALL)


def _has_room(member: Member, face: str, hole: Hole, size: float) -> bool:
    """On the flat of its wall, and clear of the ends and of every other hole."""
    section, (along, off) = member.section, hole.centre
    flat = (section.height_mm if face == "x" else section.width_mm) / 2 - 2 * section.wall_mm
    first, last = member.overhangs
    is_inside = first + size / 2 + 1 < along < member.length - last - size / 2 - 1
    others = (other for _, other in member.holes if other is not hole)
    return (
        is_inside
        and abs(off) + size / 2 <= flat
        and all(
            abs(x.centre[0] - along) > (size + x.travel + max(x.diameter, size)) / 2 for x in others
        )
    )


def _open_out(member: Member) -> list[tuple[str, Hole, Thread]]:
    found = [
        (face, hole, thread)
        for face, hole in member.holes
        if (thread := member.bolted.get((face, hole)))
        and thread.diameter_mm >= _LEAST_BOLT
        and not hole.travel
        and _has_room(member, face, hole, _outside(thread))
    ]
    sizes = {(face, hole): _outside(thread) + _FIT for face, hole, thread in found}
    member.holes = [
        (f, replace(h, diameter=sizes.get((f, h), h.diameter))) for f, h in member.holes
    ]
    member.bolted = {}
    return found


def add_crush_sleeves(model: Assembly) -> None:
    """Once all the bolts are in. A slot can have none, nor can a member that is not welded."""
    groups = model.assemblies()
    loose = {i.part for group in groups if not group.welded for i in group.instances}
    seats: dict[Member, list[tuple[str, Hole, Thread]]] = {}
    sleeves: dict[tuple[Thread, float, Material], Sleeve] = {}
    for group in (group for group in groups if group.welded):
        for instance in list(group.instances):
            member = instance.part
            if not isinstance(member, Member) or member in loose:
                continue
            if member not in seats:
                seats[member] = (
                    [] if member.section.shape in ("angle", "round") else _open_out(member)
                )
            for face, hole, thread in seats[member]:
                depth = member.section.width_mm if face == "x" else member.section.height_mm
                number = f"SL-{thread.name}x{depth:g}" + "S" * member.material.stainless
                sizes = _outside(thread), thread.clearance_mm, depth
                sleeve = Sleeve(
                    number, "Crush sleeve", member.material, *sizes, colour=member.colour
                )
                sleeve.note = OnFitting("Weld it in, and grind both ends flush")
                seat = FACES[face] @ Placement.at((*hole.centre, -depth / 2))
                key = thread, depth, member.material
                group.add(sleeves.setdefault(key, sleeve), instance.place @ seat)

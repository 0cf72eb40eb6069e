"""Whether all that wears comes out again, with no weld cut and no splice opened."""

from collections.abc import Iterator
from dataclasses import replace

from machinewright.fitting import traits
from machinewright.fitting.fastenings import Fastening
from machinewright.fitting.pieces import Kit, Make, Piece
from machinewright.fitting.removal import Fault, Hindrance
from machinewright.fitting.spanners import Spanners
from machinewright.fitting.stripping import Stripping
from machinewright.parts.conveying.flight import Flight
from machinewright.parts.structure.member import Member

_HEAVIEST_KG = 50.0


def _lasts(piece: Piece) -> bool:
    is_welded = piece.group.welded or bool(piece.source and piece.source.welded_on_site)
    return is_welded or piece.name in traits.SPLICED


def _wearing(kit: Kit, piece: Piece) -> list[int]:
    return [n for n in piece.parts if traits.is_wearing(kit.space.instances[n].part)]


def _welded_in(kit: Kit) -> Iterator[Fault]:
    """A flight is renewed with its screw."""
    for piece in (piece for piece in kit.whole.walk() if piece.make is Make.WELDED):
        for n in _wearing(kit, piece):
            if not isinstance(part := kit.space.instances[n].part, Flight):
                yield Fault(Hindrance.TRAPPED, part.number, n, (piece.number,))


def _opened(kit: Kit, unit: Piece) -> tuple[list[Piece], list[Fastening]]:
    """Its pieces and the bolts between them. A unit in which nothing wears stays whole."""
    if unit.make is not Make.BENCH or (unit is not kit.whole and not _wearing(kit, unit)):
        return [unit], []
    inner = [_opened(kit, child) for child in unit.children]
    bolts = [*unit.fastenings, *(bolt for _, own in inner for bolt in own)]
    return [piece for own, _ in inner for piece in own], bolts


def service_faults(kit: Kit) -> list[Fault]:
    """Where nothing is joined for good, the order of assembly runs backward, and is the proof.

    A spliced belt is lifted off what it lies on, but the drums inside it stay. So does a frame
    that is too heavy to take down for a repair.
    """
    faults, (pieces, bolts) = list(_welded_in(kit)), _opened(kit, kit.whole)
    if not any(map(_lasts, pieces)):
        return faults
    kit.space.runs = 0
    belts = {piece.parts[0] for piece in pieces if piece.name in traits.SPLICED}
    wrapped = {n for belt in belts for n in kit.space.touching[belt]}

    def stays(piece: Piece) -> bool:
        is_drum = not wrapped.isdisjoint(piece.parts)
        members = sum(isinstance(kit.space.instances[n].part, Member) for n in piece.parts)
        is_frame = kit.mass(piece) > _HEAVIEST_KG and members > 1
        is_fixed = piece.make is Make.WELDED and (is_drum or is_frame)
        return _lasts(piece) or piece is pieces[0] or (is_fixed and not _wearing(kit, piece))

    pieces = [piece for piece in pieces if piece.name not in traits.THREADED]
    machine = replace(kit.whole, children=tuple(pieces), fastenings=tuple(bolts))
    wanted = {piece for piece in pieces if _wearing(kit, piece)}
    order = {piece: (0, piece in wanted, -kit.mass(piece), piece.parts[0]) for piece in pieces}

    def rank(piece: Piece) -> tuple[float, ...]:
        return order.get(piece, (0, 0, 0, 0))

    work = Stripping(
        kit, Spanners(kit.space), machine, [*filter(stays, pieces)], rank, propped=True
    )
    work.strip_of(lambda piece: bool(_wearing(kit, piece)))
    for piece in work.left:
        for n in _wearing(kit, piece):
            number = kit.space.instances[n].part.number
            faults.append(Fault(Hindrance.TRAPPED, number, n, work.in_way_of(piece)))
    return faults

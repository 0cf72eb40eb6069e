"""Whether all that wears comes out again, with no weld cut and no splice opened."""

from collections.abc import Iterator

from machinewright.fitting import traits
from machinewright.fitting.pieces import Kit, Make, Piece
from machinewright.fitting.plan import ranking
from machinewright.fitting.spanners import Spanners
from machinewright.fitting.stripping import Fault, Hindrance, Stripping
from machinewright.parts.conveying.flight import Flight


def _lasts(piece: Piece) -> bool:
    is_welded = piece.group.welded_in_place or bool(piece.source and piece.source.welded_on_site)
    return is_welded or piece.name in traits.SPLICED


def _wearing(kit: Kit, piece: Piece) -> list[int]:
    return [n for n in piece.parts if traits.is_wearing(kit.space.instances[n].part)]


def _welded_in(kit: Kit) -> Iterator[Fault]:
    """A flight is renewed with its screw."""
    for piece in (piece for piece in kit.whole.walk() if piece.make is Make.WELDED):
        for n in _wearing(kit, piece):
            if not isinstance(part := kit.space.instances[n].part, Flight):
                yield Fault(Hindrance.TRAPPED, part.number, n, (piece.number,))


def service_faults(kit: Kit) -> list[Fault]:
    """Where nothing is joined for good, the order of assembly runs backward, and is the proof."""
    faults, whole = list(_welded_in(kit)), kit.whole
    if not (lasting := [piece for piece in whole.children if _lasts(piece)]):
        return faults
    work = Stripping(kit, Spanners(kit.space), whole, lasting, ranking(kit, whole), propped=True)
    work.strip_of(lambda piece: bool(_wearing(kit, piece)))
    for piece in work.left:
        for n in _wearing(kit, piece):
            number = kit.space.instances[n].part.number
            faults.append(Fault(Hindrance.TRAPPED, number, n, work.in_way_of(piece)))
    return faults

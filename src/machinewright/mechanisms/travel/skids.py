"""A skid, whose web closes the gap between a housing's side and the ground."""

from machinewright.catalog.at_hand import Gauge
from machinewright.mechanisms.structure.frames import MILD_STEEL
from machinewright.mechanisms.structure.joints import Slotted, bolt_through
from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.outline import Outline
from machinewright.model.placement import Array, Placement, X, Y, Z
from machinewright.parts.structure.sheet import Flange, Panel, Sheet

_SHEET, _HALF, _WIDTH = Gauge(4.0), 70.0, 60.0
_BOLT_INSET, _OVER_BOLT, _NOSE = 40.0, 16.0, 12.0


def _panel(first: float, last: float, height: float) -> Panel:
    """A sole with both ends turned up. The web on its y = 0 edge spans x = `first` to `last`."""
    start, end, top = _HALF - last, _HALF - first, height - 2 * _SHEET.mm
    lower = [(start, _NOSE), (start + _NOSE, 0), (end - _NOSE, 0), (end, _NOSE)]
    web, toe = Outline.of([*lower, (end, top), (start, top)]), Outline.box(0, 0, _WIDTH - 10, 40)
    flanges = (
        Flange((-_HALF, 0), (_HALF, 0), 90, _SHEET.mm, Panel(web)),
        Flange((_HALF, 10), (_HALF, _WIDTH), 35, _SHEET.mm, Panel(toe)),
        Flange((-_HALF, _WIDTH), (-_HALF, 10), 35, _SHEET.mm, Panel(toe)),
    )
    return Panel(Outline.box(-_HALF, 0, _HALF, _WIDTH), flanges)


def add_skid(
    into: Assembly,
    number: str,
    name: str,
    housing: Instance,
    over: Array,
    span: tuple[float, float],
    trim: float,
) -> Instance:
    """`over` is on the housing's side, above the sole's middle and level with the bolts. The web
    has that `span` in x, and its slots let it move up and down by `trim`."""
    x, y, level = over
    out = Y if y > 0 else -Y
    place = Placement.at(x * X + y * Y + 2 * _SHEET.mm * out, Z, out)
    first, last = sorted(place.inverse.point(end * X)[0] for end in span)
    panel = _panel(first, last, level + trim + _OVER_BOLT)
    skid = into.add(Sheet(number, name, MILD_STEEL, _SHEET.mm, panel), place)
    for along in (span[0] + _BOLT_INSET, x, span[1] - _BOLT_INSET):
        # The front one goes in from outside, since a guide may stand close behind it.
        way = -out if along == span[0] + _BOLT_INSET else out
        bolt_through(into, "M8", (along, y, level), way, [housing, Slotted(skid, Z, trim, trim)])
    return skid

"""An assembly's parts list, and where its sub-assemblies stand."""

import textwrap
from collections import Counter
from dataclasses import dataclass

import numpy as np

from machinewright.model.assembly import Assembly
from machinewright.model.instance import Instance
from machinewright.model.part import Part
from machinewright.outputs.drawings.canvas import Canvas, number
from machinewright.outputs.drawings.tables import table
from machinewright.outputs.purchasing.bom import listing_order
from machinewright.parts.structure.member import Member
from machinewright.text import Translator

_WIDEST_SIZE = 40  # characters


@dataclass(frozen=True)
class Item:
    """A line of the parts list, with the indices of its instances."""

    thing: Part | Assembly
    quantity: int
    indices: list[int]


def gather(assembly: Assembly) -> tuple[list[Instance], list[Item]]:
    """Every instance, square to the datum, and the parts list: sub-assemblies, then parts."""
    instances: list[Instance] = []
    indices: dict[Part | Assembly, list[int]] = {}
    counts: Counter[Part | Assembly] = Counter()
    square = assembly.datum.inverse
    for child, place in assembly.children:
        inner = [Instance(i.part, square @ place @ i.place) for i in child.placed()]
        indices.setdefault(child, []).extend(range(len(instances), len(instances) + len(inner)))
        instances += inner
        counts[child] += 1
    for instance in sorted(assembly.instances, key=lambda i: listing_order(i.part)):
        indices.setdefault(instance.part, []).append(len(instances))
        instances.append(Instance(instance.part, square @ instance.place))
        counts[instance.part] += 1
    return instances, [Item(thing, counts[thing], found) for thing, found in indices.items()]


def guard_flags(assembly: Assembly) -> list[bool]:
    """For each instance that `gather` gives, whether it belongs to a guard further down."""
    flags = []
    for child, _ in assembly.children:
        flags += _flags(child, child.guard)
    return flags + [False] * len(assembly.instances)


def _flags(assembly: Assembly, guard: bool) -> list[bool]:
    below = (_flags(child, guard or child.guard) for child, _ in assembly.children)
    return [guard] * len(assembly.instances) + [flag for flags in below for flag in flags]


def parts_list(items: list[Item], tr: Translator) -> list[Canvas]:
    cut = any(isinstance(item.thing, Member) for item in items)
    rows = []
    for i, item in enumerate(items, 1):
        thing = item.thing
        row = [str(i), thing.number, tr(thing.name), str(item.quantity)]
        material, size = "", ""
        if isinstance(thing, Part):
            material, size = thing.material_name, tr.designation(thing.size)
        first, *more = textwrap.wrap(size, _WIDEST_SIZE) or [""]
        ends = (
            " / ".join(f"{number(abs(a))}°" for a in thing.mitres)
            if isinstance(thing, Member)
            else ""
        )
        rows.append([*row, material, first, *[ends] * cut])
        rows += [[*[""] * 5, line, *[""] * cut] for line in more]
    header = ["Item", "Part number", "Name", "Qty", "Material", "Size", *["End angles"] * cut]
    return table(tr("Parts and cut list" if cut else "Parts list"), [tr(h) for h in header], rows)


def ground_plan(assembly: Assembly, items: list[Item], tr: Translator) -> list[Canvas]:
    """The x of each sub-assembly that is set out on the ground, with even runs on one line."""
    numbers = {item.thing: str(i) for i, item in enumerate(items, 1)}
    runs: list[tuple[Assembly, list[float]]] = []
    for child, place in assembly.children:
        x, _, z = place.origin
        if abs(z) < 1e-6 and abs(x) > 1e-6:
            xs = runs[-1][1] if runs and runs[-1][0] is child else []
            if xs and np.ptp(np.diff([*xs, x])) < 1e-3:
                xs.append(x)
            else:
                runs.append((child, [x]))
    rows = [
        [
            numbers[child],
            f"{xs[0]:.0f}",
            f"{len(xs) - 1} x {number(xs[1] - xs[0])}" if xs[1:] else "",
            f"{xs[-1]:.0f}" * (len(xs) > 1),
        ]
        for child, xs in runs
    ]
    return table(tr("Setting out, from X=0"), [tr("Item"), "X", tr("Then"), tr("Last")], rows)

"""A machine's form, from its inputs; and the design page's own words."""

import math
from importlib import import_module
from itertools import product
from pathlib import Path

from pydantic.fields import FieldInfo

from machinewright.commands.remedies import as_typed
from machinewright.machines import MACHINES
from machinewright.outputs.web import Data
from machinewright.outputs.web.words import viewer_words
from machinewright.spec.fields import NAME_KEYS, Inputs, about
from machinewright.spec.quantities import Measure
from machinewright.text import Text, Translator, heading
from machinewright.units import Q, figure, magnitude, show

LANGUAGES = {"en": "English", "id": "Indonesia"}
_MOST_STOPS = 60
_ROUND_FIGURES = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
_WORDS = {
    "pick": "Pick a machine",
    "machines": "All machines",
    "language": "Language",
    "open": "Open a spec",
    "file_name": "Name of the files",
    "assumed": "assumed",
    "automatic": "automatic",
    "refused": "This value is not accepted.",
    "get_step": "Download the STEP",
    "get_laser": "Download the laser pack",
    "get_folder": "Download the whole folder",
    "get_spec": "Download the spec",
    "sizing": "Sizing the machine",
    "invalid": "Correct the marked values.",
    "sized": "Modelling the new design",
    "failing": "The calculation fails. Looking for a remedy",
    "remedied": "The calculation fails.",
    "calculated": "This kind of spec has no model.",
    "drafted": "Unchecked: the model checks are running",
    "built": "Unchecked: the model checks are running",
    "checked": "Checked. Writing the files",
    "written": "Checked. The files are ready.",
    "rejected": "The model fails its checks.",
    "crashed": "This design could not be modelled. Change a value to go on.",
    "stale": "The model shown is of an earlier design.",
    "lost": "The page has lost its server. Start machinewright serve again.",
}


def picture_of(machine: str) -> Path | None:
    """A plug-in may keep a picture.png beside the module of its inputs."""
    own = Path(__file__).with_name("pictures") / f"{machine}.png"
    module = import_module(MACHINES[machine].inputs.__module__)
    theirs = Path(module.__file__ or own).with_name("picture.png")
    return next((path for path in (own, theirs) if path.is_file()), None)


def stops(measure: Measure) -> list[float]:
    """Round figures for a slider. Over a wide range they grow by a ratio."""
    low, high = measure.low, measure.high
    if low > 0 and high > 20 * low:
        decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)))
        inner = [first * 10.0**decade for decade, first in product(decades, _ROUND_FIGURES)]
    else:
        least = (high - low) / _MOST_STOPS or 1
        steps = (first * 10.0 ** math.floor(math.log10(least)) for first in (1, 2, 5, 10))
        step = next(step for step in steps if step >= least)
        inner = [i * step for i in range(math.ceil(low / step), math.ceil(high / step))]
    return sorted({float(f"{x:g}") for x in (low, *inner, high) if low <= x <= high})


def figures_in(inputs: Inputs) -> dict[str, float]:
    """Where each slider stands."""
    given = inputs.flat()
    return {
        key: magnitude(given[key].to(measure.unit) if isinstance(given[key], Q) else given[key])
        for key, field in inputs.described()
        if key in given and (measure := about(field).measure)
    }


def _field(key: str, field: FieldInfo, tr: Translator) -> Data:
    described = about(field)
    entry = {
        "key": key,
        "label": tr(field.description or heading(key)),
        "default": "" if field.default is None else str(field.default),
        "assumed": described.assumed,
    }
    if measure := described.measure:
        high = show(Q(measure.high, measure.unit) if measure.unit else measure.high)
        accepts = tr(Text("from {low} to {high}", low=figure(measure.low), high=high))
        return entry | {
            "accepts": accepts,
            "stops": [(x, as_typed(measure, x)) for x in stops(measure)],
        }
    if described.choices:
        return entry | {"choices": described.choices.names}
    return entry | {"accepts": tr(described.accepts)}


def _machine(name: str, tr: Translator) -> Data:
    machine = MACHINES[name]
    groups: dict[str, list[Data]] = {}
    for key, field in machine.inputs.described():
        table = "names" if key in NAME_KEYS else key.partition(".")[0] if "." in key else ""
        if key != "language":  # the page's own language is the spec's
            groups.setdefault(table, []).append(_field(key, field, tr))
    groups["names"] = groups.pop("names")
    titles = {"": "Main inputs", "pin": "Pinned sizes", "names": "Names"}
    return {
        "title": tr(machine.title),
        "summary": tr(machine.summary),
        "pictured": picture_of(name) is not None,
        "groups": [
            {"key": key, "title": tr(titles.get(key, heading(key))), "fields": fields}
            for key, fields in groups.items()
        ],
    }


def forms(tr: Translator) -> Data:
    names = sorted(MACHINES, key=lambda name: MACHINES[name].layout is None)
    return {
        "label": LANGUAGES[tr.language],
        "words": viewer_words(tr) | {key: tr(words) for key, words in _WORDS.items()},
        "machines": {name: _machine(name, tr) for name in names},
    }

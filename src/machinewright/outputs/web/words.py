"""The words of the 3D view and of the lists beside it."""

from machinewright.outputs.report.words import WORDS as REPORT_WORDS
from machinewright.text import Translator

_FROM_THE_REPORT = ("check", "value", "limit", "margin", "not_checked", "statement")
_WORDS = {key: REPORT_WORDS[key] for key in (*_FROM_THE_REPORT, "results", "power_flow")} | {
    "sizes": "Sizes",
    "parts": "Parts",
    "checks": "Checks",
    "files": "Files",
    "part": "Part",
    "name": "Name",
    "qty": "Quantity",
    "material": "Material",
    "size": "Size",
    "mass": "Mass each",
    "cost": "Cost",
    "note": "Note",
    "drawing": "Drawing",
    "undrawn": "Its drawing comes with the files.",
    "calculation": "Calculation",
    "unsized": "No section of the calculation is tied to this part. The report has them all.",
    "laser": "Laser file",
    "nests": "Nests",
    "search": "Find a part",
    "close": "Close the drawing",
    "view": "3D view",
    "run": "Run",
    "slowing": "Slow motion",
    "assemble": "Assemble",
    "step": "Assembly step",
    "back": "Previous",
    "next": "Next",
    "guards": "Hide the guards",
    "explode": "Explode",
    "whole": "Whole machine",
    "zoom": "Zoom to the part",
    "hint": "Drag to turn. Shift-drag to move. Scroll to zoom. Click a part.",
    "flat": "This browser cannot show the 3D view, which needs WebGL 2.",
}


def viewer_words(tr: Translator) -> dict[str, str]:
    return {key: tr(words) for key, words in _WORDS.items()}

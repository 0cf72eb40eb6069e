"""Notes that the manual sets in a chapter of their own. A plain note goes with its step."""

from dataclasses import dataclass

from machinewright.text import Text


class Beforehand(Text):
    """To do before anything is cut."""


class OnFitting(Text):
    """As a part's note: it is for the fitter too, and so goes with the part's step."""


class SettingUp(Text):
    """To do once, between assembly and work."""


class Working(Text):
    """How the machine is run, in order."""


class Upkeep(Text):
    """How it is cleaned, adjusted and mended."""


@dataclass(frozen=True)
class Trouble:
    sign: str
    cure: str

"""A sleeve that is clamped in a stack with a bearing's inner ring."""

from dataclasses import dataclass, field

from machinewright.parts.shafts.turned import Sleeve


@dataclass(eq=False)
class Spacer(Sleeve):
    """Its faces must be true, or the clamping bends the shaft. A lip runs on it if `sealed`."""

    sealed: bool = field(default=False, kw_only=True)

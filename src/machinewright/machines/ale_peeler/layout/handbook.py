"""What the manual says of this machine alone."""

from machinewright.model.advice import SettingUp, Trouble, Upkeep

ADVICE = (
    SettingUp(
        "Turn the rotor by hand: every beater must clear the concave alike, from end to end."
    ),
    Upkeep(
        "Brush out the concave and both grids each day. Renew the beaters together, and balance"
        " the rotor again."
    ),
)
TROUBLES = (
    Trouble("Seeds break", "Lower the rotor's speed, or lift the tailings gate sooner."),
    Trouble("Pods come out whole", "Dry them further, and keep the tailings gate shut for longer."),
    Trouble("Seed leaves with the husk", SettingUp("Lower both shutters.")),
    Trouble("Husk stays with the seed", "Raise both shutters, and clean the grilles."),
)
ORDER = (
    *("FR", "RG-210", "RG", "HS", "CN", "RT", "BL", "CV", "GT", "GD-14", "GD-15"),
    *("DR-101", "DR-102", "GD-111", "GD-121", "...", "GD", "CT"),
)

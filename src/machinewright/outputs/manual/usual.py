"""Usual practice, by the name of the part that calls for it. What is under "" holds for all."""

from typing import Any

DAILY, WEEKLY, MONTHLY, YEARLY = INTERVALS = "Each day", "Each week", "Each month", "Each season"
CHANGED_AS_A_SET = {"V-belt", "Beater", "Half bush", "Skid shoe", "Skirt strip", "Plough strip"}
IN_THE_COIL_CIRCUIT = "Pull-cord switch", "Guard lock", "Presence switch"


def _engines(*entries: object) -> dict[str, list[Any]]:
    return {name: [*entries] for name in ("Petrol engine", "Diesel engine")}


THREE_PHASE = [
    "Link the motor's terminals in star or in delta, as its plate says for this voltage.",
    "Jog it once. If it turns the wrong way, lock the isolator and swap two phases.",
]
ONE_PHASE = [
    "Jog it once. If it turns the wrong way, lock the isolator and swap the leads of its starting "
    "winding, as the lid of its terminal box shows."
]
TENSIONING = {
    "V-belt": [
        "A straight edge across two pulleys must touch both rims, within 1 mm in 300.",
        "A new belt stretches: set it again after half an hour, and after the first day.",
    ],
    "Roller chain": [
        "With its idler held off, a chain must sag at least 2 % of its span. Let go, the idler "
        "takes up all of that."
    ],
}
FIRST_RUN = {
    "": [
        "Go over every bolt and set screw. Clear all tools from the machine.",
        "Fill every oil and grease every bearing. Units are often shipped dry.",
        "Turn each shaft by hand through several turns. Nothing may rub or bind.",
        "Fit every guard, and send everyone else away.",
        "Run it empty for ten minutes. Check the way that each shaft turns, and try every stop.",
        "Work it at half its capacity for half an hour, and stop. A hand must be able to stay on "
        "every bearing.",
        "Tighten all the bolts again after the first day's work.",
    ]
}
RULES: dict[str, list[Any]] = {
    "": [
        "Only someone who has read this manual may work the machine. Keep children away.",
        "Never run it with a guard off, or with a stop or a lever tied down.",
        "Before reaching in, stop it, wait until nothing turns, and make sure that it cannot "
        "start.",
        "Wear boots and eye protection, and nothing loose. Tie up long hair.",
    ],
    **_engines("Run the engine in the open only, refuel it cold, and wear ear plugs."),
    "Electric motor": ["To make it safe, switch the isolator off and padlock it. Keep the key."],
    "Shear bolt": ["Never replace a shear bolt with a stronger one."],
}
CHART: dict[str, list[Any]] = {
    "": [
        (DAILY, "See that every guard is on, and try every stop."),
        (DAILY, "Clean the machine after work."),
        (WEEKLY, "Grease and oil it by the table of lubricants."),
        (MONTHLY, "Tighten the bolts and set screws. Feel each bearing for play."),
        (YEARLY, "Look for cracks at the welds. Touch up the paint."),
    ],
    **_engines(
        (DAILY, "Check the engine's oil and fuel."),
        (WEEKLY, "Clean the engine's air filter."),
        (YEARLY, "Drain the fuel before storing it."),
    ),
    "Diesel engine": [
        (DAILY, "Check the engine's oil, fuel and cooling water."),
        (WEEKLY, "Clean the engine's air filter."),
        (YEARLY, "Drain the water before storing it."),
    ],
    "Electric motor": [(MONTHLY, "Clear the motor's fan. Look over the cables and the earth.")],
    "V-belt": [(WEEKLY, "Check each belt's tension, and look for cracks and glazing.")],
    "Roller chain": [(MONTHLY, "Measure the chain. Renew it when it is 3 % longer than new.")],
    "Brake shoe": [
        (WEEKLY, "Let go of each clutch: its pulley must stop. Set the shoe up if not.")
    ],
    "Wheel": [(WEEKLY, "Check the tyres' pressure, by the mark on their walls.")],
    "Conveyor belt": [
        (WEEKLY, "Walk the belt: look for cuts, a lifting splice and idlers that stand.")
    ],
}
TROUBLES: dict[str, list[Any]] = {
    **_engines(
        ("The engine will not start", "Set its stop to run, free every clutch, and check the fuel.")
    ),
    "Electric motor": [
        ("The motor will not start", "Release every stop, and reset the overload relay."),
        (
            "The overload relay trips",
            "Isolate it and clear the jam, or feed less. Check every phase.",
        ),
    ],
    "V-belt": [
        (
            "A belt squeals or slips",
            "Clean and tension it. Renew it if it lies on the groove's floor.",
        ),
        ("A belt jumps off or frays", "Line up its pulleys and its idler."),
    ],
    "Brake shoe": [
        ("A clutch drags", "Slacken its cable, and set its keepers nearer to the pulley."),
        ("A clutch slips when held in", "Take up its cable at the adjuster."),
    ],
    "Roller chain": [("The chain jumps", "Free its idler, or renew it with both sprockets.")],
    "Shear bolt": [
        ("A shaft turns, but its screw stands", "Stop, clear the jam, and fit a new shear bolt.")
    ],
    "Transaxle": [
        (
            "The wheels have no drive",
            "Close the transaxle's bypass, tension its belt, and check its oil.",
        )
    ],
    "": [
        ("A bearing runs hot or rumbles", "Grease it and line it up. Renew it if it has play."),
        (
            "It shakes or knocks",
            "Stop at once. Look for a loose bolt or key, or a rotor that is caked or bent.",
        ),
    ],
}

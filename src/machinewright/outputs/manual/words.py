"""The manual's fixed words."""

WORDS = {
    "manual": "Manual",
    "contents": "Contents",
    "before": "Before you start",
    "welding": "Welding",
    "assembly": "Assembly",
    "setting_up": "Setting up",
    "adjustments": "Adjustments",
    "links": "Belts and chains",
    "lubricants": "Lubricants",
    "rotation": "Direction of rotation",
    "wiring": "Wiring",
    "first_run": "The first run",
    "working": "Working it safely",
    "rules": "Rules",
    "hazards": "Hazards",
    "use": "At work",
    "maintenance": "Maintenance",
    "spares": "Spares",
    "troubles": "Faults and their cures",
    "drive": "Drive",
    "size": "Size",
    "setting": "Setting",
    "place": "Place",
    "lubricant": "Lubricant",
    "amount": "Amount",
    "when": "When",
    "task": "Task",
    "shaft": "Shaft",
    "turns": "Turns",
    "hazard": "Hazard",
    "measure": "Measure",
    "part": "Part",
    "name": "Name",
    "fitted": "Fitted",
    "keep": "Keep",
    "step": "Step",
    "sign": "Fault",
    "cure": "Cure",
    "isolator": "Isolator",
    "contactor": "Contactor",
    "overload": "Overload relay",
    "motor": "Motor",
    "earth": "Earth",
    "emergency": "Emergency stop",
    "start": "Start",
    "coil": "Contactor's coil",
    "amounts": "Amounts are a guide: fill each unit to its own mark.",
    "changing": "To change a part, undo what covers it, and then its own step, backward.",
    "sides": (
        "The front is the end at the least x of the drawings, and the left the side at the least y."
    ),
}
BEFORE = {
    "reading": [
        "Cut, bend and turn every part by drawings.pdf, and write its number on it. Check what you "
        "have bought against bom.csv, and measure each unit before making what it is bolted to.",
        "Each picture shows in grey what is already there. The new parts are in colour, drawn "
        "out along their way in. Fit them in the order of their letters. A pale one lies behind "
        "the grey.",
        "You need a welder, clamps, a square and a straight edge; spanners, hexagon keys and a "
        "torque wrench; feeler gauges, a spring balance, a grease gun and threadlocker.",
        "Lift anything over 25 kg with a second person or a hoist, and prop it until it is bolted.",
    ],
    "welding": [
        "A weldment's sheet in drawings.pdf, under the same number, places each piece and sizes "
        "each weld.",
        "Tack each step's pieces and check them for square. Weld a joint before a later piece "
        "hides it, and work from side to side, so that the pulls cancel.",
        "Paint before assembly. Keep paint off threads, bores and bearing seats.",
    ],
    "assembly": [
        "Stand the frame on trestles, and tie it down, until it is on its wheels, feet or anchors.",
        "Put a washer under each head and each loose nut, and point each bolt as it is drawn.",
        "Start all of a step's bolts before tightening any. The torques are for clean threads with "
        "threadlocker. A low one spares a hollow, soft or thin part: do not exceed it.",
        "A bolt that a part swings on is left just free.",
    ],
}

"""Between the form's typed values and a spec file."""

import json
import re
from dataclasses import dataclass
from pathlib import Path

from machinewright.errors import InputError
from machinewright.machines import MACHINES
from machinewright.spec.decoding import read_lines
from machinewright.spec.fields import FORMAT, NAME_KEYS
from machinewright.spec.loading import LONGEST_STEM, key_among, load_spec, validate
from machinewright.spec.statements import LONGEST_LINE, statements
from machinewright.text import Text

NAME = "spec name"  # the one field that is no key of a spec
_UNFIT_FOR_A_FILE = re.compile(r'[/\\:*?"<>|]|^[. ]|[. ]$|(?i:\.toml$)')
NAME_RULE = Text(
    "It names the files: use 1 to {most} letters, digits or dashes.", most=LONGEST_STEM
)


@dataclass(frozen=True)
class Typed:
    """`values` are by dotted key. One that is left out takes its default."""

    machine: str
    name: str
    values: dict[str, str]

    @classmethod
    def received(cls, message: object) -> "Typed":
        """Raises ValueError for what the form could not have sent."""
        match message:
            case {"machine": str(machine), "name": str(name), "values": dict(values)} if (
                machine in MACHINES
            ):
                keys = [key for key, _ in MACHINES[machine].inputs.described()]
                if set(values) <= set(keys) and all(isinstance(v, str) for v in values.values()):
                    texts = {key: _encodable(values.get(key, "")).strip() for key in keys}
                    return cls(machine, _encodable(name), {k: v for k, v in texts.items() if v})
        raise ValueError("this is not a filled form")

    @classmethod
    def opened(cls, path: Path, file_name: str) -> "Typed":
        """A wrong value is kept, to be shown at its field. Any other fault refuses the file."""
        try:
            load_spec(path, MACHINES)
            refusal = None
        except InputError as error:
            refusal = error
        read = list(statements(read_lines(path, [])))
        named = (str(s.value) for s in read if key_among(s.key, ["machine"]))
        machine = key_among(next(named, ""), MACHINES)
        keys = [key for key, _ in MACHINES[machine].inputs.described()] if machine else []
        values = {
            key: json.dumps(s.value, ensure_ascii=False)
            if isinstance(s.value, list)
            else str(s.value)
            for s in read
            if (key := key_among(s.key, keys))
        }
        name = re.sub(r"(?i)\.toml$", "", Path(file_name).stem).strip(" .")
        typed = cls(machine or "", name, values)
        at_fields = typed.faults().keys() - {NAME} if machine else set()
        if refusal and len(at_fields) < len(str(refusal).splitlines()):  # a line for each fault
            raise refusal
        return typed

    @property
    def _read(self) -> dict[str, str]:
        """Quotes round a value are a spec's, but round a name they are the user's."""
        return {
            key: text if key in NAME_KEYS else re.sub("^[\"'“‘](.+)[\"'”’]$", r"\1", text)
            for key, text in self.values.items()
        }

    def faults(self) -> dict[str, str]:
        """By key. That of several values together is under their table's name, or under ""."""
        found = {
            key: f"use at most {LONGEST_LINE} characters"
            for key, text in self._read.items()
            if len(_assignment(key, text)) > LONGEST_LINE
        }
        is_fit = 0 < len(self.name) <= LONGEST_STEM and self.name.isprintable()
        if not is_fit or _UNFIT_FOR_A_FILE.search(self.name):
            found[NAME] = NAME_RULE
        try:
            sound = {key: text for key, text in self._read.items() if key not in found}
            validate(MACHINES[self.machine].inputs, sound, [])
        except InputError as error:
            for line in str(error).split("\n"):
                named = re.fullmatch(r"([\w.]+): (.*)", line)
                found.setdefault(*(named.groups() if named else ("", line)))
        return found

    def spec_text(self) -> str:
        tables: dict[str, list[str]] = {"": [f"format = {FORMAT}", f'machine = "{self.machine}"']}
        for key, text in self._read.items():
            table = key.partition(".")[0] if "." in key else ""
            tables.setdefault(table, [f"[{table}]"]).append(_assignment(key, text))
        return "\n\n".join("\n".join(lines) for lines in tables.values()) + "\n"


def _encodable(text: str) -> str:
    """JSON can carry half of a surrogate pair."""
    return text.encode(errors="replace").decode()


def _assignment(key: str, text: str) -> str:
    name = key.partition(".")[2] or key
    value = json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")
    return f"{json.dumps(name) if '.' in name else name} = {value}"

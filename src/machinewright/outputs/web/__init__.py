"""What index.html and the design page share: their document, and their words. Needs no CAD."""

import base64
import hashlib
import json
from collections.abc import Sequence
from importlib.resources import files
from string import Template
from typing import Any, TypeAlias

Data: TypeAlias = dict[str, Any]

_SCRIPTS = "vendor/three.min", "viewer", "elements", "calculation", "parts", "motion", "page"


def source(package: str, name: str) -> str:
    return files(package).joinpath(name).read_text(encoding="utf-8")


def document(
    data: Data, scripts: Sequence[str], *, style: str = "", panels: str = "", connects: bool = False
) -> bytes:
    """One file that holds all that it needs. No script but these can run in it."""
    program = "\n".join([*(source(__name__, f"{name}.js") for name in _SCRIPTS), *scripts])
    digest = base64.b64encode(hashlib.sha256(program.encode()).digest()).decode()
    policy = f"default-src 'none'; script-src 'sha256-{digest}'; style-src 'unsafe-inline'; "
    policy += "img-src 'self' file: data:" + "; connect-src 'self'" * connects
    page = Template(source(__name__, "page.html")).substitute(
        policy=policy,
        style=source(__name__, "page.css") + style,
        panels=panels,
        # All words travel as JSON in which no tag can start, and the page sets them as plain text.
        data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),
        scripts=f"<script>{program}</script>",
    )
    return page.encode()


def data_in(page: str) -> Data:
    """What `document` was given."""
    return json.loads(page.partition('type="application/json">')[2].partition("</script>")[0])

"""The command line. Each command imports what it needs, so that help is quick and only `build`
and `trial` load CadQuery."""

import atexit
import errno
import gc
import io
import os
import sys
import time
import traceback
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from rich.console import Console

from machinewright.commands.stopping import stops_as_exits
from machinewright.errors import DesignError, InputError, MachinewrightError

if TYPE_CHECKING:
    from machinewright.machine import Design
    from machinewright.spec.loading import Spec

MOST_STEPS = 200
MOST_SECONDS = 600
PORT = 8517
_REMEDY = "remedy: "
_OBJECTS_BETWEEN_COLLECTIONS = 100_000  # the usual 700 costs a tenth of a short command

app = typer.Typer(
    help="Turn a short spec into a whole, checked machine.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
)
results = Console(markup=False, highlight=False, emoji=False)
messages = Console(stderr=True, markup=False, highlight=False, emoji=False)

SpecFile = Annotated[Path, typer.Argument(metavar="SPEC", help="The machine's .toml file.")]
Overrides = Annotated[
    list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="Use this value instead.")
]


class Only(StrEnum):
    STEP = "step"


class Trial(StrEnum):
    FLOW = "flow"
    REACH = "reach"
    ASSEMBLY = "assembly"


def _say(text: str, console: Console = messages) -> None:
    """A control character from a file is shown, and not sent to the terminal."""
    lines = ("".join(c if c.isprintable() else repr(c)[1:-1] for c in x) for x in text.split("\n"))
    console.print("\n".join(lines), soft_wrap=True)


def _note(remarks: Iterable[str]) -> None:
    for remark in remarks:
        _say(f"note: {remark}")


def _spec(path: Path, overrides: list[str] | None) -> "Spec":
    from machinewright.machines import MACHINES
    from machinewright.spec.loading import load_spec

    spec = load_spec(path, MACHINES, overrides or ())
    _note(spec.remarks)
    return spec


def _design(spec: "Spec") -> "Design":
    from machinewright.machines import MACHINES

    return MACHINES[spec.machine].design(spec)


@contextmanager
def _advising(design: "Design") -> Iterator[None]:
    """A failing calculation's error gains a remedy that was tried."""
    fails_calc = bool(design.calc.failures and design.machine.layout)
    try:
        yield
    except DesignError as error:
        from machinewright.commands.remedies import advice

        if fails_calc and (tried := advice(design)):
            raise DesignError(f"{error}\n{_REMEDY}{tried}") from error
        raise


@app.command("list")
def list_machines() -> None:
    """List the kinds of machine."""
    from machinewright.machines import MACHINES

    for machine in MACHINES.values():
        results.print(f"{machine.name:<18}{machine.summary}", soft_wrap=True)


@app.command()
def new(
    kind: Annotated[str, typer.Argument(metavar="TYPE", help="A name from `list`.")],
    file: Annotated[Path | None, typer.Argument(help="Default: TYPE.toml.")] = None,
) -> None:
    """Write a commented spec to edit."""
    from machinewright.machines import MACHINES
    from machinewright.spec.loading import key_among, nearest
    from machinewright.spec.template import spec_template

    name = key_among(kind, MACHINES)
    if name is None:
        raise InputError(f"TYPE: {kind!r} is not known: {nearest(kind, list(MACHINES))}")
    path = file or Path(f"{name}.toml")
    try:
        with path.open("x", encoding="utf-8") as spec:
            spec.write(spec_template(name, MACHINES[name].inputs))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}: name another FILE") from error
    quoted = f'"{path}"' if " " in str(path) else path
    _say(f"Wrote {path}. Edit it, then run: machinewright build {quoted}")


@app.command()
def calc(
    spec: SpecFile,
    overrides: Overrides = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print design.json.")] = False,
) -> None:
    """Size and check the machine, without CAD."""
    from machinewright.outputs.calculation import terminal
    from machinewright.outputs.calculation.design_json import design_json

    design = _design(_spec(spec, overrides))
    if as_json:
        sys.stdout.buffer.write(design_json(design).encode())  # UTF-8, whatever the code page
        sys.stdout.flush()
    else:
        results.print(terminal.inputs(design))
        results.print(terminal.checks_table("Checks", design.calc.checks.items()))
        results.print(terminal.sizes(design))
    with _advising(design):
        design.require_passing()


@app.command()
def build(
    spec: SpecFile,
    overrides: Overrides = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="Default: out/NAME.")] = None,
    force: Annotated[
        bool, typer.Option("--force", help="Write a failing design's files, stamped as failing.")
    ] = False,
    price_file: Annotated[
        Path | None, typer.Option("--prices", metavar="FILE", help="Cost it from this list.")
    ] = None,
    only: Annotated[
        Only | None, typer.Option(help="Write just the machine's STEP, in place of all the files.")
    ] = None,
    watch: Annotated[
        bool, typer.Option("--watch", help="Build again whenever the spec is saved.")
    ] = False,
) -> None:
    """Size, model and check the machine, and write its files."""
    from machinewright.spec.prices import read_prices

    # Before the slow imports, so that a list is refused at once.
    early = read_prices(price_file) if price_file and not watch else None

    from machinewright.commands.incremental import Builder
    from machinewright.commands.watch import saves

    def once() -> None:
        started, design = time.monotonic(), _design(_spec(spec, overrides))
        folder = out or Path("out", design.spec.name)
        if not design.machine.layout:
            _report_alone(design, folder)
            return
        if folder.is_file():
            raise InputError(f"--out {folder}: this is a file: name a folder")
        prices = early or (read_prices(price_file) if price_file else None)
        _note(prices.remarks if prices else ())
        with _advising(design):
            builder.build(design, folder, prices, started)

    with closing(Builder(_say, messages, force=force, step_only=bool(only))) as builder:
        if not watch:
            once()
            return
        for _ in saves([spec, *filter(None, [price_file])]):
            try:
                once()
            except (MachinewrightError, OSError) as error:
                _complain(error)
            except Exception:  # the next design may well be sound
                _say(traceback.format_exc())
            builder.load_cad()
            _say(f"Watching {spec}. Save it to build again, or press Ctrl-C to stop.")


@app.command()
def serve(
    spec: Annotated[Path | None, typer.Argument(metavar="[SPEC]", help="Start from this.")] = None,
    port: Annotated[
        int | None,
        typer.Option(metavar="N", min=0, max=65535, help=f"Default: {PORT}, or else any free one."),
    ] = None,
) -> None:
    """Design on a page in your browser. It is served to this computer only."""
    from machinewright.commands.page.server import serve as serve_page

    serve_page(spec, [PORT, 0] if port is None else [port], _say)


@app.command()
def trial(
    spec: SpecFile,
    overrides: Overrides = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="Default: out/NAME.")] = None,
    only: Annotated[Trial | None, typer.Option(help="Run just this trial.")] = None,
    sticky: Annotated[
        bool, typer.Option("--sticky", help="Use grains that cling, as damp ones do.")
    ] = False,
    seconds: Annotated[
        int | None,
        typer.Option(min=1, max=MOST_SECONDS, help="Of running. Default: the machine's own."),
    ] = None,
) -> None:
    """Probe the built model's guards, and run the material through it. That takes minutes."""
    from machinewright.commands.incremental import missing_library

    def progress(step: str) -> None:
        _say(f"[{time.monotonic() - started:3.0f} s] {step}")

    started, design = time.monotonic(), _design(_spec(spec, overrides))
    folder = out or Path("out", design.spec.name)
    if folder.is_file():
        raise InputError(f"--out {folder}: this is a file: name a folder")
    try:
        from machinewright.trials.running import run_trials
    except ImportError as error:
        raise MachinewrightError(missing_library(error)) from error
    run_trials(design, folder, progress, results.print, only=only, sticky=sticky, seconds=seconds)


@app.command()
def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="The earlier output folder.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The later one.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print it for a program.")] = False,
) -> None:
    """Say which parts are new, changed, gone or the same, between two outputs."""
    from machinewright.outputs.revisions import changes as revisions

    changes = revisions.compare(revisions.read_parts(old), revisions.read_parts(new))
    text = revisions.changes_json(changes) if as_json else revisions.described(changes)
    _say(text, results)


@app.command()
def sweep(
    spec: SpecFile,
    key: Annotated[str, typer.Argument(metavar="KEY", help="The input to vary.")],
    first: Annotated[str, typer.Argument(metavar="FROM", help="Its first value.")],
    last: Annotated[str, typer.Argument(metavar="TO", help="Its last value.")],
    unit: Annotated[str, typer.Option("--unit", metavar="UNIT", help="Of FROM and TO.")] = "",
    steps: Annotated[int, typer.Option(min=2, max=MOST_STEPS, help="How many designs.")] = 8,
    show: Annotated[
        list[str] | None, typer.Option(metavar="KEY", help="Also show this value of design.json.")
    ] = None,
    overrides: Overrides = None,
    csv: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the table.")] = None,
    plot: Annotated[Path | None, typer.Option(metavar="FILE", help=".png, .svg or .pdf")] = None,
) -> None:
    """Size the machine along one input, without CAD."""
    from machinewright.outputs.calculation import sweep as views
    from machinewright.outputs.folder.staging import replace_file
    from machinewright.spec.loading import nearest, validate
    from machinewright.spec.steps import stepped

    form = plot.suffix[1:].lower() if plot else "png"
    if form not in views.PLOT_FORMATS:
        raise InputError(f"--plot {plot}: end the name in .png, .svg or .pdf")
    if csv and csv.suffix.lower() != ".csv":
        raise InputError(f"--csv {csv}: end the name in .csv")
    base = _spec(spec, overrides)
    kind, given = type(base.inputs), base.inputs.flat()
    key, points, remarks = stepped(base.inputs, key, (first, last), unit, steps)
    _note(remarks)
    designs = [_design(replace(base, inputs=validate(kind, given | {key: p}, []))) for p in points]
    known = list(dict.fromkeys(name for design in designs for name in design.calc.values))
    for name in (name for name in show or () if name not in known):
        raise InputError(f"--show {name}: there is no such value: {nearest(name, known)}")

    swept = views.Sweep(key, points, designs, [*designs[0].machine.headline, *(show or ())])
    results.print(*views.sweep_tables(swept, results.width))
    if csv:
        replace_file(csv, views.sweep_csv(swept))
    if plot:
        replace_file(plot, views.sweep_plot(swept, form))
    if not any(swept.passing):
        _say("No design of the sweep passes. The first fails so:")
        designs[0].require_passing()


def _report_alone(design: "Design", folder: Path) -> None:
    from machinewright.outputs.calculation import terminal
    from machinewright.outputs.folder.failing import write_report_alone

    messages.print(terminal.tightest(design))
    report = write_report_alone(folder, "check", design, _say)
    _say(f"This kind of spec has no model and no shop files. Its report is {report}.")
    design.require_passing()


def _complain(error: MachinewrightError | OSError) -> None:
    is_full = isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT)
    text = f"{error}" + ". Free some disk space, and run it again." * is_full
    _say("\n".join(x if x.startswith(_REMEDY) else f"error: {x}" for x in text.split("\n")))


def _skip_last_collection() -> None:
    if "manifold3d" not in sys.modules:  # which reports whatever was not collected as a leak
        gc.freeze()


def main() -> None:
    # The matrices are small, and idle BLAS threads would spin on the core that the helper needs.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(_skip_last_collection)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows code page lacks many letters
            stream.reconfigure(errors="backslashreplace")
    try:
        with stops_as_exits():
            # On Windows the arguments would have ~, %NAME% and wildcards expanded.
            app(windows_expand_args=False)
    except (MachinewrightError, OSError) as error:
        _complain(error)
        sys.exit(error.exit_status if isinstance(error, MachinewrightError) else 1)

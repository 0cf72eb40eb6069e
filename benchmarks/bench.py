"""Time the commands against F, the time to import CadQuery. See docs/speed.md.

Arguments choose the cases whose names hold one of them. Needs Linux or macOS.
"""

import compileall
import os
import re
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from page import page_times

SPECS = Path(__file__).parents[1] / "machines"
SALT, CONVEYOR = SPECS / "salt_harvester.toml", SPECS / "bagasse_conveyor.toml"
MOST_MB, MOST_OUTPUT_MB = 2000, 100
QUICK_REPEATS = 5
STAGE = re.compile(r"\[ *\d+ s\] (.*)")


@dataclass(frozen=True)
class Run:
    seconds: float
    cpu_seconds: float
    megabytes: float
    stages: list[tuple[str, float]]


def resident_mb(pid: int) -> float:
    """Of a process and its children together."""
    table = subprocess.check_output(["ps", "-A", "-o", "pid=,ppid=,rss="], text=True)
    rows = [[int(cell) for cell in line.split()] for line in table.splitlines()]
    return sum(kilobytes for *family, kilobytes in rows if pid in family) / 1024


def python(*arguments: object, status: int = 0) -> Run:
    started, marks, said, sizes = time.monotonic(), [("Starting and sizing", 0.0)], [], [0.0]
    process = subprocess.Popen(
        [sys.executable, *map(str, arguments)],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
    )
    ended = threading.Event()

    def sample() -> None:
        while not ended.wait(0.25):
            sizes.append(resident_mb(process.pid))

    threading.Thread(target=sample, daemon=True).start()
    for line in process.stderr or ():
        said.append(line)
        if stage := STAGE.match(line):
            marks.append((stage[1], time.monotonic() - started))
    _, ending, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(ending)
    seconds = time.monotonic() - started
    ended.set()
    if process.returncode != status:
        sys.exit(f"{arguments} ended with status {process.returncode}:\n{''.join(said)}")
    ends = [at for _, at in marks[1:]] + [seconds]
    stages = [(name, end - at) for (name, at), end in zip(marks, ends, strict=True)]
    return Run(seconds, usage.ru_utime + usage.ru_stime, max(sizes), stages)


def floor() -> float:
    return python("-c", "import cadquery").seconds


def verdict(figure: float, target: float, unit: str) -> str:
    return f"target {target:g} {unit}: {'met' if figure <= target else 'MISSED'}"


def bench(scratch: Path, wanted: list[str]) -> None:
    compileall.compile_dir(SPECS.parent / "src", quiet=1)  # as an installed package is
    print(f"{os.cpu_count()} cores; load {os.getloadavg()[0]:.1f} at the start")
    floors = [floor(), floor()]
    runs: dict[str, Run] = {}

    def case(name: str, target: float | None, home: str, *words: object, status: int = 0) -> None:
        """Cases with one `home` share a cache and an output folder."""
        if wanted and not any(word in name for word in wanted):
            return
        os.environ["MACHINEWRIGHT_CACHE"] = str(scratch / home / "cache")
        out = ("--out", scratch / home / "out") if words[0] == "build" else ()
        repeats = QUICK_REPEATS if target and target < 1 else 1
        tries = [python("-m", "machinewright", *words, *out, status=status) for _ in range(repeats)]
        run = runs[name] = sorted(tries, key=lambda each: each.seconds)[repeats // 2]
        floors.append(floor())  # a shared computer's speed drifts, so F is taken beside each case
        ratio = run.seconds / median(floors[-3:])
        figures = f"{name:<44}{run.seconds:6.1f} s{ratio:6.2f} F{run.megabytes:6.0f} MB"
        figures += f"{run.cpu_seconds:6.1f} s of CPU  load {os.getloadavg()[0]:.1f}"
        print(figures, verdict(ratio, target, "F") if target else "", sep="  ", flush=True)
        for stage, seconds in run.stages if run.stages[1:] else ():
            print(f"    {stage:<50}{seconds:5.1f} s", flush=True)

    case("quick: --help", 0.4, "none", "--help")
    case("quick: calc", 0.4, "none", "calc", SALT)
    case("quick: a refused spec", 0.4, "none", "build", SALT, "--set=capacity=15 kW", status=2)
    case("salt_harvester, cold", 7, "salt", "build", SALT)
    case("salt_harvester, nothing changed", 0.4, "salt", "build", SALT)
    case("salt_harvester, at 20 t/h", 6, "salt", "build", SALT, "--set=capacity=20 t/h")
    case("salt_harvester, --only step, cached", 4, "salt", "build", SALT, "--only=step")
    case("salt_harvester, --only step, cold", 4, "step", "build", SALT, "--only=step")
    for spec in sorted(set(SPECS.glob("*.toml")) - {SALT}):
        case(f"other: {spec.stem}, cold", 9, spec.stem, "build", spec)
    for metres in (40, 400):
        level = f"--set=length={metres} m", "--set=incline=0 deg"
        case(f"level conveyor, {metres} m", None, f"{metres}m", "build", CONVEYOR, *level)
    if "level conveyor, 400 m" in runs:
        size = sum(x.stat().st_size for x in (scratch / "400m/out").rglob("*") if x.is_file()) / 1e6
        print(f"The 400 m conveyor's output: {size:.0f} MB; {verdict(size, MOST_OUTPUT_MB, 'MB')}")
    if not wanted or "page" in wanted:
        for name, seconds, target in zip(
            ("sizes", "model"), page_times(), (0.15, 1.5), strict=True
        ):
            ratio = seconds / median(floors[-3:])
            print(f"page: {name:<38}{seconds:6.2f} s{ratio:6.2f} F  {verdict(ratio, target, 'F')}")
    short, long = (runs.get(f"level conveyor, {metres} m") for metres in (40, 400))
    if short and long:
        times = long.seconds / short.seconds
        print(f"400 m against 40 m: {times:.2f} times; {verdict(times, 3, 'times')}")
    print(f"F = {median(floors):.2f} s, from {min(floors):.2f} to {max(floors):.2f} s")
    peak = max((run.megabytes for run in runs.values()), default=0)
    print(f"Peak memory: {peak:.0f} MB; {verdict(peak, MOST_MB, 'MB')}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        bench(Path(folder), sys.argv[1:])

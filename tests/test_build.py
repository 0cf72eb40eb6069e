"""Whole builds of the tiny machine: names, failing designs and repeatable bytes."""

import csv
import json
import re
import signal
import subprocess
import sys

import cadquery as cq
import ezdxf
import pypdf
import pytest
from OCP.APIHeaderSection import APIHeaderSection_MakeHeader
from OCP.STEPControl import STEPControl_Reader
from support import tiny_machine
from support.commands import contents, environment, run, tiny_spec

from machinewright.catalog.stock import MATERIALS
from machinewright.commands.stopping import stops_as_exits
from machinewright.model.assembly import Assembly
from machinewright.model.part import Colour
from machinewright.model.placement import Placement
from machinewright.outputs.cad.step import step_of
from machinewright.outputs.formats.spreadsheet import csv_bytes
from machinewright.parts.shafts.turned import Sleeve

pytestmark = pytest.mark.xdist_group("tiny")

NAMES = {
    "project": '=1+1 <script> #read("x")',
    "company": r"%%c \P \U+0041 ^J 50%%%",
    "author": '../../O\'Néil "$x$" *a*',
}
NAMED = [f"--set={key}={name}" for key, name in NAMES.items()]
THIN = "--set", "pin.plate.thickness=2 mm"
LOOSE = "--set", "pin.post.lift=5 mm"
STAMP = "FAILS ITS CHECKS"


def pdf_pages(path):
    return [page.extract_text() for page in pypdf.PdfReader(path).pages]


def unspaced(text):
    return "".join(text.split())


@pytest.fixture(scope="module")
def named(tmp_path_factory):
    home = tmp_path_factory.mktemp("build") / "Dokumen saya" / "机器 ü"
    home.mkdir(parents=True)
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(home)
        assert run("build", tiny_spec(home, "meja é"), *NAMED) == 0
    return home / "out" / "meja é"


@pytest.fixture
def build(tmp_path, small_picture):
    return lambda *options: run("build", tiny_spec(tmp_path), "--out", tmp_path / "out", *options)


def test_names_steer_no_path(named):
    written = set(contents(named.parents[3]))
    folder = "Dokumen saya/机器 ü/out/meja é/"
    assert {name for name in written if not name.startswith(folder)} == {
        "Dokumen saya/机器 ü/meja é.toml"
    }
    assert f"{folder}meja é.step" in written


def test_names_are_literal_in_the_pdfs_and_json(named):
    for text in (pdf_pages(named / "report.pdf")[0], *pdf_pages(named / "drawings.pdf")):
        assert [name for name in NAMES.values() if unspaced(name) not in unspaced(text)] == []
        assert STAMP not in text
    inputs = json.loads((named / "design.json").read_bytes())["inputs"]
    assert {key: inputs[key]["value"] for key in NAMES} == NAMES


def test_names_are_literal_in_each_dxf_and_form_no_code(named):
    for path in (named / "drawings").iterdir():
        texts = ezdxf.readfile(path).modelspace().query("TEXT MTEXT")
        assert "".join(NAMES.values()) in "".join(text.plain_text() for text in texts)
        assert not any(re.search(r"%%|\\.|\^[^ ]", text.dxf.text) for text in texts)


def test_names_are_text_in_the_bom(named):
    with (named / "bom.csv").open(encoding="utf-8", newline="") as file:
        rows = [{key: row[key] for key in NAMES} for row in csv.DictReader(file)]
    assert rows == [NAMES | {"project": "'" + NAMES["project"]}] * 2


def test_no_cell_begins_a_formula_whichever_the_separator():
    assert csv_bytes([["@a", "+1", " -b", "a;=1", "a=b", -2]]) == b"'@a,'+1,' -b,a;'=1,a=b,-2\r\n"


def test_names_are_in_the_step_header(named):
    text = (named / "meja é.step").read_bytes().decode("ascii")
    assert r"""('../../O''N\X2\00E9\X0\il "$x$" *a*'),('%%c \\P \\U+0041 ^J 50%%%')""" in text
    reader = STEPControl_Reader()
    reader.ReadFile(str(named / "meja é.step"))
    header = APIHeaderSection_MakeHeader(reader.StepModel())
    assert header.DescriptionValue(1).ToCString() == NAMES["project"]
    assert reader.TransferRoots() == 1


def test_another_process_writes_the_same_bytes(named, tmp_path):
    spec = tiny_spec(tmp_path, "meja é")
    command = [sys.executable, "-m", "support.tiny_machine", "build", spec, *NAMED]
    subprocess.run(command, cwd=tmp_path, env=environment(TZ="WIB-7"), check=True)
    first, second = contents(named), contents(tmp_path / "out" / "meja é")
    assert {name for name in first | second if first.get(name) != second.get(name)} == set()


def test_a_step_file_of_many_colours_repeats_and_each_part_keeps_its_own(tmp_path):
    colours = [*Colour, *Colour]
    for name in ("a.step", "b.step"):
        model = Assembly("A-0", "Rings")
        for n, colour in enumerate(colours):
            ring = Sleeve(f"R-{n}", "Ring", MATERIALS["SS400"], 30, 20, 5 + n, colour=colour)
            model.add(ring, Placement.at((40 * n, 0, 0)))
        (tmp_path / name).write_bytes(step_of(model))
    assert (tmp_path / "a.step").read_bytes() == (tmp_path / "b.step").read_bytes()
    rings = cq.Assembly.importStep(str(tmp_path / "a.step")).children
    for ring, colour in zip(rings, colours, strict=True):
        assert ring.color.toTuple()[:3] == pytest.approx(colour.value, abs=1e-4)


def test_a_rebuild_leaves_no_blank_of_the_earlier_design(build, tmp_path):
    assert (build(), build("--set", "capacity=7 t/h")) == (0, 0)
    assert set(contents(tmp_path / "out" / "laser")) == {"T-1_SS400_8mm_x1.dxf"}


@pytest.mark.parametrize(("fault", "check"), [(THIN, "plate.strength"), (LOOSE, "floating_parts")])
def test_a_failing_design_gets_only_its_table_and_report(build, tmp_path, capsys, fault, check):
    out = tmp_path / "out"
    assert build() == 0
    before = contents(out)
    assert build(*fault) == 3
    assert re.search(rf"{check} .* FAILS", capsys.readouterr().err)
    changed = {name for name, data in contents(out).items() ^ before.items()}
    assert changed == {".generated", "failing/report.pdf", "failing/design.json"}
    pages = pdf_pages(out / "failing" / "report.pdf")
    assert all(STAMP in page for page in pages)
    assert ("raise pin.plate.thickness" if fault is THIN else "T-2") in pages[0]
    assert build() == 0
    assert contents(out) == before


def test_force_writes_shop_files_stamped_as_failing(build, tmp_path):
    out = tmp_path / "out"
    assert build(*THIN, "--force") == 3
    assert (out / "laser" / "T-1_SS400_2mm_x1.dxf").is_file()
    assert "plate.strength" in (out / "FAILING.txt").read_text()
    marked = [*(out / "drawings").iterdir(), *out.rglob("*.step")]
    texts = [path.read_text(encoding="utf-8") for path in marked] + pdf_pages(out / "drawings.pdf")
    assert [STAMP in text for text in texts] == [True] * 11
    assert build("--force") == 0
    assert not any(STAMP.encode() in data for data in contents(out).values())


def test_a_forced_design_that_cannot_be_modelled_still_gets_its_report(
    build, tmp_path, monkeypatch, capsys
):
    def assemble(calc, sized):
        raise ValueError("the bore is wider than the hub")

    monkeypatch.setattr(tiny_machine, "assemble", assemble)
    assert build(*THIN, "--force") == 3
    assert "wider than the hub" in capsys.readouterr().err
    assert (tmp_path / "out" / "failing" / "report.pdf").is_file()


@pytest.fixture
def handle(request):
    """Sets a signal's handler for one test. A background job or nohup would ignore some."""

    def set_handler(number, handler):
        usual = signal.signal(number, handler)
        request.addfinalizer(lambda: signal.signal(number, usual))

    return set_handler


@pytest.mark.parametrize(("name", "status"), [("SIGINT", 130), ("SIGTERM", 143), ("SIGHUP", 129)])
def test_a_stopped_build_clears_up(build, tmp_path, monkeypatch, handle, name, status):
    handle(stop := getattr(signal, name), signal.default_int_handler)
    monkeypatch.setattr(
        "machinewright.outputs.folder.selection.picture", lambda *_: signal.raise_signal(stop)
    )
    assert build() == status
    assert contents(tmp_path / "out") == {}
    assert not (tmp_path / "out" / ".generated.work").exists()


def test_a_second_hang_up_does_not_cut_the_clearing_short(handle):
    handle(signal.SIGHUP, signal.default_int_handler)
    with pytest.raises(SystemExit) as stop, stops_as_exits():
        try:
            signal.raise_signal(signal.SIGHUP)
        finally:
            signal.raise_signal(signal.SIGHUP)
    assert stop.value.__context__ is None
    assert signal.getsignal(signal.SIGHUP) is signal.default_int_handler


def test_under_nohup_a_hang_up_stays_ignored(handle):
    handle(signal.SIGHUP, signal.SIG_IGN)
    with stops_as_exits():
        assert signal.getsignal(signal.SIGHUP) == signal.SIG_IGN


def test_a_write_that_the_disk_refuses_leaves_the_previous_output(build, tmp_path, capsys):
    resource = pytest.importorskip("resource")
    assert build() == 0
    before, limits = contents(tmp_path / "out"), resource.getrlimit(resource.RLIMIT_FSIZE)
    capsys.readouterr()
    resource.setrlimit(resource.RLIMIT_FSIZE, (4096, limits[1]))
    try:
        status = build("--set", "capacity=7 t/h")
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert status == 1
    assert "error: " in capsys.readouterr().err
    assert contents(tmp_path / "out") == before

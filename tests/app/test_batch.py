"""The freecad-rivet command, run as users run it."""

import os
import shutil
import subprocess
import zipfile
from pathlib import Path

import FreeCAD as App
import pytest
from joints import STEEL
from models import lap, parametric_lap
from outputs import Html, pdf_pages, valid_json

import freecad_rivet as rivet
from freecad_rivet.batch.find_freecad import find_freecad

CHECKOUT = Path(rivet.__file__).resolve().parents[1]
PAIR = [(50, 30), (50, 70)]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("models")

    def saved(name, build):
        doc = App.newDocument("Batch")
        build(doc)
        (folder / name).parent.mkdir(exist_ok=True)
        doc.saveAs(str(folder / f"{name}.FCStd"))
        App.closeDocument(doc.Name)

    def joint(doc, **load):
        return rivet.make_joint(parametric_lap(doc, PAIR), allowables=STEEL, **load)

    def thinned(doc):
        joint(doc, force="10 kN")
        doc.UpperBox.Height = 1

    def broken(doc):
        joint(doc, force="1 kN")
        doc.removeObject("Upper")

    def outgrown(doc):
        rivet.make_pattern(lap(doc), force="5 kN", allowables=STEEL, diameter=8).Force = "20 kN"

    saved("ponte é", lambda doc: joint(doc, force="10 kN"))
    saved("other/ponte é", lambda doc: rivet.make_pattern(lap(doc), force="5 kN"))
    saved("weak", lambda doc: joint(doc, force="100 kN"))
    saved("unloaded", joint)
    saved("empty", lap)
    for build in (thinned, broken, outgrown):
        saved(build.__name__, build)
    (folder / "junk.FCStd").write_text("junk")
    with (
        zipfile.ZipFile(folder / "weak.FCStd") as whole,
        zipfile.ZipFile(folder / "cut.FCStd", "w") as cut,
    ):
        cut.writestr("Document.xml", whole.read("Document.xml")[:5000])
    (folder / "home").mkdir()
    return folder


def run(folder, *arguments, **variables):
    """In a profile without the add-on."""
    environment = {
        **os.environ,
        "PYTHONPATH": str(CHECKOUT),
        "FREECAD_USER_HOME": str(folder / "home"),
        "PYTHONUTF8": "1",
        **variables,
    }
    command = ["/usr/bin/python3", "-m", "freecad_rivet", "check", *arguments]
    return subprocess.run(
        command, cwd=folder, env=environment, capture_output=True, encoding="utf-8", timeout=120
    )


def test_passes_exit_0_and_write_reports_without_touching_the_models(folder):
    def models():
        return {
            path: (path.read_bytes(), path.stat().st_mtime_ns) for path in folder.rglob("*.FC*")
        }

    before = models()
    done = run(
        folder,
        "ponte é.FCStd",
        "other/ponte é.FCStd",
        "--reports",
        "out",
        "--format",
        "html,pdf",
        "--units",
        "US",
        "--stress",
    )
    assert done.returncode == 0, done
    assert "+0.728" in done.stdout  # 2 × π × 10² / 4 × 110 / 10 000 − 1
    assert "3884 lbf" in pdf_pages((folder / "out/ponte é.pdf").read_bytes())[0]
    assert "image" in dict(Html((folder / "out/ponte é-2.html").read_bytes()).tags)
    assert models() == before


@pytest.mark.parametrize("name", ["weak", "unloaded"])
def test_fail_and_incomplete_exit_1(folder, name):
    assert run(folder, "ponte é.FCStd", f"{name}.FCStd").returncode == 1


def test_errors_exit_2_and_the_other_files_are_still_checked(folder):
    errors = ["absent", "junk", "cut", "empty", "broken", "outgrown"]
    expected = {
        **dict.fromkeys(errors, "error"),
        "thinned": "fail",
        "unloaded": "incomplete",
        "ponte é": "pass",
    }
    done = run(folder, "--json", *(f"{name}.FCStd" for name in expected))
    data = valid_json(done.stdout)
    assert (done.returncode, data["verdict"]) == (2, "error")
    assert {Path(file["file"]).stem: file["verdict"] for file in data["files"]} == expected
    assert "out of date" in data["files"][5]["joints"][0]["error"]


def test_it_says_how_to_point_to_freecad(folder):
    for arguments, variables in (([], {"FREECAD_CMD": "absent"}), (["--freecad", "true"], {})):
        done = run(folder, "weak.FCStd", *arguments, **variables)
        assert (done.returncode, done.stdout) == (2, "")
        assert "freecadcmd" in done.stderr or "--freecad" in done.stderr


@pytest.mark.parametrize(
    ("name", "first"),
    [
        ("./mine", ""),
        ("./freecadcmd", ""),
        ("./Free.AppImage", "freecadcmd "),
        ("./freecad", "--console "),
    ],
)
def test_the_very_file_that_is_named_is_run(folder, tmp_path, name, first):
    """Each is a wrapper that notes its arguments. PATH has a freecadcmd and a freecad too."""
    wrapper = tmp_path / name
    real = shutil.which("freecadcmd")
    wrapper.write_text(f'#!/bin/sh\necho "$@" > called\nfor last; do :; done\n{real} "$last"')
    done = run(tmp_path, folder / "weak.FCStd", "--freecad", name)
    assert (done.returncode, "Make it executable" in done.stderr) == (2, True)
    wrapper.chmod(0o755)
    assert run(tmp_path, folder / "weak.FCStd", "--freecad", name).returncode == 1
    assert (tmp_path / "called").read_text().startswith(f"{first}/")


def test_an_appimage_is_known_under_any_name(tmp_path):
    (program := tmp_path / "freecad").write_bytes(b"\x7fELF\2\1\1\0AI\2")  # the format's mark
    program.chmod(0o755)
    assert find_freecad(str(program)) == [str(program), "freecadcmd"]


def test_a_file_that_hangs_is_an_error_and_the_next_is_checked(folder):
    done = run(folder, "--json", "--stress", "--timeout", "0.001", "weak.FCStd", "absent.FCStd")
    first, second = valid_json(done.stdout)["files"]
    assert done.returncode == 2
    assert "--timeout" in first["error"]
    assert second["file"] == "absent.FCStd"


@pytest.mark.parametrize("arguments", [["--format", "pdf"], ["--units", "cubits"], ["--what"]])
def test_bad_arguments_exit_2(folder, arguments):
    done = run(folder, "ponte é.FCStd", *arguments)
    assert done.returncode == 2
    assert "Traceback" not in done.stderr


def test_the_command_needs_no_libraries_of_its_own():
    command = ["/usr/bin/python3", "-S", "-m", "freecad_rivet", "--version"]  # -S: no numpy
    assert rivet.__version__ in subprocess.check_output(command, cwd=CHECKOUT, text=True)

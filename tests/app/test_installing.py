"""A clone and a wheel each give the whole workbench, far from this checkout."""

import ast
import json
import os
import shutil
import subprocess
import sys
import xml.etree.ElementTree as ElementTree
import zipfile
from pathlib import Path

import FreeCAD as App
import pytest

import freecad_rivet as rivet

CHECKOUT = Path(rivet.__file__).resolve().parents[1]
PYTHON = "/usr/bin/python3"
MAIN_JOB = """
import FreeCAD, freecad_rivet as rivet
joint = rivet.make_example("butt_splice")
rivet.export(joint, "splice.html")
joint.Document.saveAs(os.path.abspath("splice.FCStd"))
found = {"capacity": rivet.check(joint).capacity, "package": os.path.realpath(rivet.__file__)}
"""
REOPENING = """
import FreeCAD, FreeCADGui
document = FreeCAD.openDocument(os.path.abspath("splice.FCStd"))
document.RivetJoint.Force = "1000 kN"
document.recompute()
found = {"verdict": document.RivetJoint.Verdict}
found["view"] = type(document.RivetJoint.ViewObject.Proxy).__module__
FreeCADGui.activateWorkbench("RivetWorkbench")
names = [name for name in FreeCADGui.listCommands() if name.startswith("Rivet_")]
found["icons"] = [FreeCADGui.Command.get(name).getInfo()["pixmap"] for name in names]
found["icons"].append(FreeCADGui.getWorkbench("RivetWorkbench").Icon)
"""
RUNNER = """
import json, os, traceback
import FreeCAD
def run():
    scope = {"os": os}
    try:
        exec(%r, scope)
    except BaseException:
        scope["found"] = {"traceback": traceback.format_exc()}
    with open("found.json", "w") as file:
        json.dump(scope["found"], file)
    os._exit(0)
if FreeCAD.GuiUp:
    from PySide import QtCore
    QtCore.QTimer.singleShot(0, run)
else:
    run()
"""


def call(*command, cwd, **variables):
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "GIT_"))}
    done = subprocess.run(
        [str(part) for part in command],
        cwd=cwd,
        env=environment | variables,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=180,
    )
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """What the working tree would commit."""
    folder = tmp_path_factory.mktemp("source") / "rivet"
    shutil.copytree(
        CHECKOUT, folder, ignore=shutil.ignore_patterns(".git", ".*_cache", "tests", "docs")
    )
    call("git", "init", "-q", cwd=folder)
    call("git", "add", ".", cwd=folder)
    call(
        "git",
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.org",
        "commit",
        "-qm",
        "All",
        cwd=folder,
    )
    return folder


@pytest.fixture
def home(tmp_path):
    (tmp_path / "profile/Mod").mkdir(parents=True)
    shutil.copy(CHECKOUT / "scripts/profile.cfg", tmp_path / "profile/user.cfg")
    return tmp_path


def in_freecad(home, code, *launcher):
    (home / "job.py").write_text(RUNNER % code)
    (home / "found.json").unlink(missing_ok=True)
    call(
        *launcher,
        home / "job.py",
        cwd=home,
        HOME=str(home),
        FREECAD_USER_HOME=str(home / "profile"),
    )
    found = json.loads((home / "found.json").read_text())
    assert "traceback" not in found, found["traceback"]
    return found


def do_the_main_job(home):
    made = in_freecad(home, MAIN_JOB, "freecadcmd")
    assert made["capacity"] == pytest.approx(940_800)  # 24 × (300 − 4 × 26) × 160 / 0.8
    assert Path(made["package"]).is_relative_to(home.resolve())
    assert "940.8 kN" in (home / "splice.html").read_text("utf-8")
    reopened = in_freecad(home, REOPENING, "xvfb-run", "-a", "freecad")
    assert reopened["verdict"] == "fail"
    assert reopened["view"].startswith("freecad_rivet.gui")
    assert len(reopened["icons"]) > 4
    for icon in map(Path, reopened["icons"]):
        assert icon.is_file()
        assert icon.resolve().is_relative_to(home.resolve())


def test_a_clone_in_the_mod_folder(repository, home):
    call("git", "clone", "-q", repository.as_uri(), home / "profile/Mod/Rivet", cwd=home)
    do_the_main_job(home)


def test_a_wheel(repository, home):
    call("git", "clone", "-q", repository.as_uri(), "source", cwd=home)
    source = home / "source"
    (source / "README.md").touch()
    call(PYTHON, "-m", "build", "--wheel", "--no-isolation", "--outdir", home, source, cwd=home)
    (wheel,) = home.glob("*.whl")
    wanted = {
        name.replace("icons/", "freecad_rivet/icons/") if name.startswith("icons/") else name
        for name in call("git", "ls-files", "freecad", "freecad_rivet", "icons", cwd=source).split()
    }
    with zipfile.ZipFile(wheel) as archive:
        assert {name for name in archive.namelist() if ".dist-info/" not in name} == wanted
    assert "freecad/__init__.py" not in wanted
    shutil.rmtree(source)
    site = home / f".local/lib/python3.{sys.version_info.minor}/site-packages"  # as pip --user
    call(
        PYTHON, "-m", "pip", "install", "--no-index", "--no-deps", "--target", site, wheel, cwd=home
    )
    do_the_main_job(home)
    table = call(
        site / "bin/freecad-rivet",
        "check",
        "splice.FCStd",
        cwd=home,
        PYTHONPATH=str(site),
        FREECAD_USER_HOME=str(home / "profile"),
    )
    assert "940.8 kN" in table


def test_package_xml_meets_the_addon_managers_rules():
    metadata = App.Metadata(str(CHECKOUT / "package.xml"))
    assert (metadata.Name, metadata.Version) == ("Rivet", rivet.__version__)
    assert f'version = "{rivet.__version__}"' in (CHECKOUT / "pyproject.toml").read_text("utf-8")
    assert metadata.supportsCurrentFreeCAD()
    assert metadata.Description
    assert "@" in metadata.Maintainer[0]["email"]
    assert (CHECKOUT / metadata.License[0]["file"]).is_file()
    assert [url["branch"] for url in metadata.Urls if url["type"] == "repository"] == ["main"]
    (workbench,) = metadata.Content["workbench"]
    assert (workbench.Classname, workbench.Subdirectory) == ("RivetWorkbench", "./")
    assert all((CHECKOUT / icon).is_file() for icon in (metadata.Icon, workbench.Icon))
    root = ElementTree.parse(CHECKOUT / "package.xml").getroot()
    assert (root.tag, root.get("format")) == (
        "{https://wiki.freecad.org/Package_Metadata}package",
        "1",
    )
    assert len(root.findtext("{*}date").split("-")) == 3
    least = root.findtext("{*}pythonmin")
    assert f'requires-python = ">={least}"' in (CHECKOUT / "pyproject.toml").read_text("utf-8")
    assert f"Python {least}" in (CHECKOUT / "README.md").read_text("utf-8")
    assert {"numpy", "scipy", "matplotlib"} <= {item["package"] for item in workbench.Depend}


@pytest.mark.parametrize(
    ("script", "launcher"),
    [("Init.py", ["freecadcmd"]), ("InitGui.py", ["xvfb-run", "-a", "freecad"])],
)
def test_an_old_python_gets_a_message(home, script, launcher):
    for file in (script, "freecad_rivet/__init__.py"):
        ast.parse((CHECKOUT / file).read_text("utf-8"), feature_version=(3, 8))
    (home / "job.py").write_text(
        f"import os, sys\nsys.path.append({str(CHECKOUT)!r})\nsys.version_info = (3, 8, 10)\n"
        f"exec(open({str(CHECKOUT / script)!r}).read())\nos._exit(0)\n"
    )
    command = ["sh", "-c", '"$@" job.py 2>&1', "sh", *launcher]
    said = call(*command, cwd=home, HOME=str(home), FREECAD_USER_HOME=str(home / "profile"))
    assert "Rivet needs Python 3.10 or later, and this is Python 3.8." in said
    assert "Traceback" not in said

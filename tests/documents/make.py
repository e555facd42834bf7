"""Saves a document in today's format, for later releases to open. Run it with freecadcmd."""

import sys
from pathlib import Path

import FreeCAD as App

import freecad_rivet as rivet
from freecad_rivet.features.properties.schema import FORMAT_VERSION

TESTS = Path(rivet.__file__).resolve().parents[1] / "tests"
sys.path.append(str(TESTS / "support"))

from joints import STEEL  # noqa: E402
from models import edge_between, lap, parametric_lap  # noqa: E402

doc = App.newDocument("Format")
holes = [(25, 30), (25, 70), (75, 30), (75, 70), (50, 50), (110, 50)]
holder = doc.addObject("App::Part", "Holder")
holder.addObjects(
    drilled := lap(doc, holes, App.Placement(App.Vector(0, 200, 0), App.Rotation()), overlap=140)
)
joint = rivet.fill_holes(drilled, force="1 kN", allowables=STEEL, loose=[6])
doc.addObject("Spreadsheet::Sheet", "Loads").set("A1", "=20 kN")
joint.setExpression("Force", "Loads.A1")

own = rivet.Material("Own steel", 300, 400, family="steel")
pattern = rivet.make_pattern(parametric_lap(doc), force="28 kN", diameter=10, plate_material=own)
rivet.edit(pattern, frozen=True)

sheets = lap(doc, placement=App.Placement(App.Vector(0, 400, 0), App.Rotation()), width=318)
path = edge_between(sheets[0], (100, 400, 10), (100, 718, 10))
rivet.make_seam(sheets, path, pitch=30, force="10 kN", diameter=6, rivet_type="countersunk")
doc.recompute()
doc.saveAs(str(TESTS / "documents" / f"format-{FORMAT_VERSION}.FCStd"))

doc = App.newDocument("Places")
upper, lower = lap(doc, holes[:4])
loads = [{"name": "Tie", "on": (upper, (-300, 50, 7.5)), "force": "1 kN"}]
cases = [{"name": "Dead", "loads": {"Tie": "20 kN"}}]
supports = [(lower, (400, 50, 2.5))]
rivet.make_joint([upper, lower], loads=loads, supports=supports, load_cases=cases, allowables=STEEL)
doc.saveAs(str(TESTS / "documents" / f"places-{FORMAT_VERSION}.FCStd"))

"""Builds the examples, and makes every output of each: files, spreadsheets and a drawing.

Run it as a macro, or with freecadcmd. The files go to $RIVET_OUTPUT, else to a temporary folder.
"""

import os
import tempfile
from pathlib import Path

import freecad_rivet as rivet

OUTPUT = Path(os.environ.get("RIVET_OUTPUT") or tempfile.mkdtemp(prefix="rivet-"))

for name in rivet.example_names():
    feature = rivet.make_example(name)
    if name != "cleated_beam":  # whose rivets lie in two planes
        rivet.stress_field(feature)  # the reports show it while it is current
    for extension in ("html", "pdf", "json", "csv", "dxf"):
        rivet.export(feature, OUTPUT / f"{name}.{extension}")
    rivet.export(feature, OUTPUT / f"{name}-holes.csv", table="drill")
    rivet.make_rivet_list(feature)
    rivet.make_drill_table(feature)
    rivet.make_drawing(feature)
    feature.Document.saveAs(str(OUTPUT / f"{name}.FCStd"))
    print(f"{feature.Label}: {feature.Verdict}, margin {feature.Margin:+.3f}")
print(f"The files are in {OUTPUT}")

"""Documents in another FreeCAD process, with or without the add-on."""

import json
import os
import subprocess

import FreeCAD as App


def in_fresh_freecad(tmp_path, code, add_on=True):
    """Runs code that sets `answer`, in another process."""
    script, reply = tmp_path / "script.py", tmp_path / "answer.json"
    script.write_text(
        f"import json, FreeCAD as App\n{code}\nopen({str(reply)!r}, 'w').write(json.dumps(answer))"
    )
    environment = dict(os.environ)
    if not add_on:
        environment["FREECAD_USER_HOME"] = str(tmp_path)
    run = subprocess.run(
        ["freecadcmd", str(script)],
        env=environment,
        cwd=tmp_path,
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert reply.exists(), run.stdout + run.stderr
    return json.loads(reply.read_text())


def saved(doc, tmp_path):
    path = str(tmp_path / "model.FCStd")
    doc.saveAs(path)
    App.closeDocument(doc.Name)
    return path

"""The part of the batch command that runs inside FreeCAD. It never saves a document."""

import json
import xml.etree.ElementTree as ElementTree
import zipfile
from functools import partial
from pathlib import Path
from typing import Any

import FreeCAD
import numpy as np
from FreeCAD import Document, DocumentObject

from ..api.joints import check
from ..api.stress import stress_field
from ..core.errors import InputError, RivetError
from ..core.geometry.arrays import Floats
from ..core.words.language import language, tr
from ..features.outputs.reporting import report_of
from ..features.properties import schema
from ..features.properties.preferences import follow_preferences
from ..features.properties.status import is_checked
from ..reports.common import ERROR
from ..reports.content import overview_cells
from ..reports.data import report_data
from ..reports.files import write_whole
from ..reports.formats import rendered
from ..reports.wording import worded_in
from .running import Answer, unreadable

_HOLES = ("RivetAnchors", "DesignedDiameter", "DesignedHole")


def run(name: str) -> None:
    folder = Path(name)
    job = json.loads((folder / "job.json").read_text("ascii"))
    (folder / "started").touch()
    follow_preferences()
    with worded_in(job["language"], job["units"]):
        for number, file in enumerate(job["files"]):
            try:
                answer = _answer(file, job)
            except Exception as error:
                answer = unreadable(
                    file["file"], str(error) if isinstance(error, RivetError) else repr(error)
                )
            answer["language"] = language()
            write_whole(folder / f"{number}.answer", json.dumps(answer).encode())
            for document in list(FreeCAD.listDocuments()):
                FreeCAD.closeDocument(document)


def _opened(path: Path) -> Document:
    """FreeCAD opens a damaged file as far as it can, and a joint that is lost would not fail."""
    if not path.is_file():
        raise InputError(tr("There is no such file. Check its path."))
    try:
        with zipfile.ZipFile(path) as archive:
            if archive.testzip():
                raise zipfile.BadZipFile
            saved = ElementTree.fromstring(archive.read("Document.xml"))
        document = FreeCAD.openDocument(str(path))
    except Exception:
        raise InputError(
            tr("It is not a FreeCAD document, or is damaged. Open it in FreeCAD.")
        ) from None
    for entry in saved.iterfind("ObjectData/Object"):
        kind = entry.find("Properties/Property[@name='RivetKind']/String")
        if (
            kind is not None
            and kind.get("value") != schema.DRILLED
            and not is_checked(document.getObject(entry.get("name", "")))
        ):
            raise InputError(
                tr(
                    '"{feature}" cannot be read from it. Update the add-on.',
                    feature=entry.get("name"),
                )
            )
    return document


def _holes(feature: DocumentObject) -> Floats:
    return np.concatenate([np.ravel(schema.read(feature, name)) for name in _HOLES])


def _recheck(
    saved: dict[str, Floats], stress: bool, warnings: list[str], feature: DocumentObject
) -> None:
    result = check(feature)
    # A pattern that has just designed itself anew says nothing of the holes in the file.
    if feature.Name in saved:
        before, now = saved[feature.Name], _holes(feature)
        if before.shape != now.shape or not np.allclose(before, now, rtol=0, atol=0.01):
            raise InputError(
                tr("The holes saved in the file are out of date. Open it, recompute and save.")
            )
    if stress and result.margin is not None:
        try:
            stress_field(feature)
        except RivetError as error:  # the field takes no part in the verdict
            warnings.append(f"{feature.Label}: {error}")


def _answer(file: dict[str, str], job: dict[str, Any]) -> Answer:
    document = _opened(Path(file["file"]).absolute())
    saved = {
        obj.Name: _holes(obj)
        for obj in document.Objects
        if getattr(obj, "RivetKind", "") in schema.DESIGNED
        and obj.FormatVersion <= schema.FORMAT_VERSION
    }
    warnings: list[str] = []
    report = report_of(document, partial(_recheck, saved, job["stress"], warnings))
    data = report_data(report)
    answer = {
        "file": file["file"],
        "verdict": data["verdict"],
        "joints": data["joints"],
        "reports": [],
        "warnings": warnings,
        "rows": [overview_cells(entry) for entry in report.entries],
    }
    for extension in job["formats"]:
        path = Path(f"{file['report']}.{extension}")
        try:
            write_whole(path, rendered(report, extension))
            answer["reports"].append(str(path))
        except RivetError as error:
            answer |= {"verdict": ERROR, "error": str(error)}
    return answer

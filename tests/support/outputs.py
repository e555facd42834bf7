"""Subjects for reports, built without FreeCAD, and independent readers of what Rivet writes."""

import csv
import io
import json
import shutil
import subprocess
from html.parser import HTMLParser
from pathlib import Path

import pytest
from joints import STEEL

import freecad_rivet
from freecad_rivet.core.analysis import check_joint, fit_joint
from freecad_rivet.core.model.options import Options
from freecad_rivet.reports.subject import Report, Subject

SCHEMA = Path(freecad_rivet.__file__).parent / "reports/schema/result-1.json"
AWKWARD = '=1+1 <b id="x">&amp; $\\frac$ %%c ação'


def subject(assembly, label="Joint", **options):
    options = Options(**{"allowables": STEEL, **options})
    joint, findings = fit_joint(assembly, options)
    return Subject(label, check_joint(joint, options, findings), joint, options, name="RivetJoint")


def report(*entries):
    return Report(list(entries), "Model", whole=len(entries) > 1)


class Html(HTMLParser):
    def __init__(self, content):
        super().__init__()
        self.tags, self.texts, self.drawn, self._open = [], [], [], ""
        self.feed(content.decode())
        self.text = " ".join(self.texts)

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))
        self._open = tag

    def handle_data(self, data):
        if data.strip() and self._open != "style":
            self.texts.append(data)
            self.drawn += [data] * (self._open == "text")


def poppler(content, *options):
    if not shutil.which("pdftotext"):
        pytest.skip("poppler-utils is not installed")
    command = ["pdftotext", "-enc", "UTF-8", *options, "-", "-"]
    done = subprocess.run(command, input=content, capture_output=True, check=True)
    assert not done.stderr
    return done.stdout.decode()


def pdf_pages(content):
    return [" ".join(page.split()) for page in poppler(content, "-raw").split("\f")[:-1]]


def csv_rows(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


def dxf(content):
    pytest.importorskip("ezdxf")
    from ezdxf import recover

    drawing, audit = recover.read(io.BytesIO(content))
    assert not audit.has_errors
    assert not audit.has_fixes
    return drawing


def circles(drawing, layer):
    found = drawing.modelspace().query(f'CIRCLE[layer=="{layer}"]')
    return [(c.dxf.center.x, c.dxf.center.y, 2 * c.dxf.radius) for c in found]


def outlines(drawing, layer):
    found = drawing.modelspace().query(f'POLYLINE[layer=="{layer}"]')
    assert all(loop.is_closed for loop in found)
    return [[(point.x, point.y) for point in loop.points()] for loop in found]


def valid_json(content):
    """Stricter than the schema, which allows further keys: each key must be described in it."""

    def closed(node):
        if isinstance(node, dict):
            node = {key: closed(value) for key, value in node.items()}
            if node.get("type") == "object" and "properties" in node:
                node["additionalProperties"] = False
        return [closed(item) for item in node] if isinstance(node, list) else node

    data = json.loads(content, parse_constant=pytest.fail)
    schema = closed(json.loads(SCHEMA.read_text("utf-8")))
    pytest.importorskip("jsonschema").Draft7Validator(schema).validate(data)
    return data

"""An option is declared once, and all else follows. Its panel field is in test_loads_panel.py."""

import ast
import html
import inspect
import pydoc
from pathlib import Path

import pytest
from models import lap

import freecad_rivet as rivet
from freecad_rivet.api import signatures
from freecad_rivet.core.model.rule_options import RULE_OPTIONS
from freecad_rivet.features.properties import schema
from freecad_rivet.features.properties.keywords import KEYWORDS, keywords_of

HOLES = [(50, 25), (50, 75)]
CALLS = {
    "make_joint": keywords_of(schema.JOINT),
    "fill_holes": keywords_of(schema.JOINT),
    "make_pattern": keywords_of(schema.PATTERN),
    "make_seam": keywords_of(schema.SEAM),
    "edit": KEYWORDS,
    "study": KEYWORDS,
}
NOT_OPTIONS = {"plates", "feature", "parameter", "values", "stress", "hold"}


@pytest.mark.parametrize("kind", schema.CHECKED)
def test_every_option_is_a_property_and_every_input_an_option(doc, kind):
    obj = doc.addObject("Part::FeaturePython", kind)
    schema.add_properties(obj, kind)
    for option in keywords_of(kind).values():
        assert obj.getDocumentationOfProperty(option.name) == option.doc
        assert obj.getGroupOfProperty(option.name) == option.group
    owned = {name for option in keywords_of(kind).values() for name in option.properties}
    inputs = {prop.name for prop in schema.properties_of(kind) if prop.role == schema.INPUT}
    assert inputs - owned == {"CustomData"}


@pytest.mark.parametrize("option", RULE_OPTIONS, ids=lambda option: option.name)
def test_a_rule_option_goes_from_its_keyword_to_the_report(doc, tmp_path, option):
    value = option.choices[-1] if option.choices else 1.5 if option.kind else True
    method = {"rules": option.rules} if option.rules else {"sharing": "flexible"}
    joint = rivet.make_joint(lap(doc, HOLES), force=1000, **method, **{option.name: value})
    assert schema.read(joint, KEYWORDS[option.name].name) == value
    assert rivet.settings(joint)[option.name] == value
    assert rivet.check(joint).rule_options[option.name] == value
    report = rivet.export(joint, tmp_path / "report.html").read_text(encoding="utf-8")
    assert f">{option.title}<" in html.unescape(report)
    assert option.name not in rivet.settings(rivet.edit(joint, **{option.name: None}))


def test_the_inputs_keep_the_order_that_saved_digests_have(doc):
    joint = rivet.make_joint(
        lap(doc, HOLES),
        force=(100, 0, 0),
        at=(1, 2, 5),
        loaded=[0],
        load_cases=[{"name": "a", "force": 5}],
        every_case=True,
        gamma_m0=2,
        rules="eurocode3",
        flip=True,
    )
    given = [
        prop.name
        for prop in schema.properties_of(schema.JOINT)
        if prop.role == schema.INPUT and schema.read(joint, prop.name) != prop.default
    ]
    assert " ".join(given) == (  # as in release 0.2.0
        "Loaded Force Direction UseLoadPoint LoadPoint EveryCase LoadCases GammaM0 Rules Flip"
    )


@pytest.mark.parametrize("name", CALLS)
def test_an_editor_sees_just_the_options_that_a_call_takes(name):
    (call,) = ast.parse(inspect.getsource(getattr(rivet, name))).body
    unpacked = getattr(signatures, call.args.kwarg.annotation.slice.id)
    seen = [*(argument.arg for argument in call.args.args), *unpacked.__annotations__]
    assert sorted(word for word in seen if word not in NOT_OPTIONS) == sorted(CALLS[name])


@pytest.mark.parametrize("name", CALLS)
def test_help_shows_each_option(name):
    call = getattr(rivet, name)
    assert inspect.signature(call).parameters.keys() - NOT_OPTIONS == CALLS[name].keys()
    lines = pydoc.plain(pydoc.render_doc(call)).splitlines()
    assert CALLS[name].keys() <= {line.split()[0].rstrip(":") for line in lines if line.strip()}


def test_an_editor_sees_every_name_of_the_package():
    tree = ast.parse(Path(rivet.__file__).read_text(encoding="utf-8"))
    imports = [node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom) and node.level]
    assert {a.name: f".{node.module}" for node in imports for a in node.names} == rivet._HOMES

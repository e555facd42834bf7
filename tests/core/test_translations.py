"""The translation is whole and current, and no prose goes round it."""

import ast
import re
import struct
from xml.etree import ElementTree

import pytest
from portuguese import TS, english_in, translate

from freecad_rivet.core.words.language import language, languages, set_language, tr
from freecad_rivet.reports.wording import worded_in

CURE = "Run scripts/translate."


@pytest.fixture(scope="module")
def contexts():
    return translate.extract()


@pytest.fixture(scope="module")
def modules():
    return dict(translate.modules())


def entries():
    return {
        (context.findtext("name"), message.findtext("source")): message.findtext("translation")
        for context in ElementTree.parse(TS).iter("context")
        for message in context.iter("message")
    }


def test_every_string_has_a_finished_translation(contexts):
    assert len(contexts["Rivet"]) > 1000
    assert sorted(contexts["Rivet"] - translate.read(TS).keys()) == [], CURE


def test_the_file_holds_nothing_obsolete_and_its_contexts_agree(contexts):
    known = translate.read(TS)
    wanted = {
        (name, source): known.get(source, "") for name in contexts for source in contexts[name]
    }
    assert entries() == wanted, CURE


def test_translations_keep_their_fields_and_the_names_of_the_api():
    names = re.compile(r"--[a-z]+|\b[a-z]+_\w+")
    for source, translation in translate.read(TS).items():
        assert translate.fits(source, translation), source
        if " " in source:  # alone, a name is a heading
            assert set(names.findall(source)) == set(names.findall(translation)), source


def test_translations_keep_their_numbers():
    for source, translation in translate.read(TS).items():
        numbers = [sorted(re.findall(r"\d+(?:[.,]\d+)*", words)) for words in (source, translation)]
        assert numbers[0] == numbers[1], source


def compiled(data):
    """The messages of a .qm: blocks of tag, length and bytes, and likewise inside block 0x69."""

    def blocks(data):
        at = 0
        while at < len(data):
            tag = data[at]
            size = -4 if tag == 1 else struct.unpack_from(">I", data, at + 1)[0]  # 1 ends a message
            yield tag, data[at + 5 : at + 5 + size]
            at += 5 + size

    found, parts = {}, {}
    for tag, value in blocks(dict(blocks(data[16:]))[0x69]):
        parts[tag] = value
        if tag == 1:
            found[parts[7].decode(), parts[6].decode()] = parts[3].decode("utf-16-be")
    return found


def test_the_compiled_file_matches_its_source():
    finished = {key: words for key, words in entries().items() if words}
    assert compiled(TS.with_suffix(".qm").read_bytes()) == finished, CURE


def test_merging_keeps_adds_and_drops(tmp_path):
    path = tmp_path / "Rivet_xx.ts"
    old = {"Rivet": {"Kept <&>", "Gone", "Two\nlines"}}
    added = translate.additions("< Kept <&>\n> Mantido <&>\n< Gone\n> Foi\n< Two\\nlines\n> \n")
    assert translate.update(path, old, added) == ["Two\nlines"]
    new = {"Rivet": {"Kept <&>", "New {n:g}"}}
    assert translate.update(path, new, {}) == ["New {n:g}"]
    for wrong in ({"New {n:g}": "Novo {n}"}, {"New {n:g}": "Novo {"}, {"Gone": "Foi"}):
        with pytest.raises(ValueError, match=r"fields differ|no such string"):
            translate.update(path, new, wrong)
    assert translate.read(path) == {"Kept <&>": "Mantido <&>"}


def test_switching_language():
    assert languages() == ["en", "pt-BR"]
    with worded_in("pt-BR"):
        assert tr("Bearing") == "Esmagamento"
        assert tr('Bearing of "{plate}"', plate="Bearing {0}") == 'Esmagamento de "Bearing {0}"'
        with pytest.raises(FileNotFoundError):
            set_language("xx")
        assert language() == "pt-BR"
    assert tr("Bearing") == "Bearing"


def test_the_finder_of_english_finds_it():
    assert english_in('Esmagamento de "the plate"\nRebite 3: the plate is thin') == {
        "Rebite 3: the plate is thin": {"the", "plate", "is", "thin"}
    }


_PROSE = re.compile(r"(?<![\w-])[A-Za-z][a-z]+[,.:]? [a-z]{2,}\b(?![-=(])|\b[A-Z][a-z]{2,}[.!?]$")
_SHOWS = re.compile(
    r"set\w*(Text|Tip|Title)|add(Action|Item|Tab|Row|Menu)|showMessage|Print(Message|Warning|Error)"
    r"|Q(Label|PushButton|CheckBox|GroupBox|RadioButton)|button|known_name|leave_out"
)
# Headings that tables are read by, markup and code, and what only a programmer meets.
# The package itself speaks only to a Python too old to load the translations.
_NO_PROSE_FILES = {"core/catalog/files.py", "reports/html.py", "api/signatures.py", "__init__.py"}
_NOT_SHOWN = re.compile(r"import |User parameter:|Q[A-Z]\w+.*\{")
_FOR_PROGRAMMERS = ("AttributeError", "TypeError", "AssertionError")
_HEADINGS = {"core/loads/case_tables.py", "core/tables/columns.py", "core/tables/stated_units.py"}


def untranslated(node, shown=False, headings=False):
    """Prose outside `tr` and `mark`, and any word handed straight to something that shows it."""
    name = translate.called(node)
    if name in _FOR_PROGRAMMERS or (
        isinstance(node, ast.Expr) and not translate.called(node.value)
    ):
        return
    if isinstance(node, ast.Constant | ast.JoinedStr):
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        words = "".join(str(p.value) if isinstance(p, ast.Constant) else "0" for p in parts)
        is_text = isinstance(node, ast.JoinedStr) or isinstance(node.value, str)
        is_heading = headings and re.fullmatch(r"[a-z0-9 ]+", words)
        is_prose = _PROSE.search(words) or (shown and re.search("[a-z]{3}", words))
        if is_text and is_prose and not is_heading and not _NOT_SHOWN.match(words):
            yield words
        for part in parts:
            yield from untranslated(part.value) if isinstance(part, ast.FormattedValue) else ()
        return
    first = node.args[0] if name and node.args else None
    for child in ast.iter_child_nodes(node):
        if child is first and name in ("tr", "mark"):
            glued = any(isinstance(part, ast.JoinedStr | ast.BinOp) for part in ast.walk(child))
            yield from [ast.unparse(child)] * glued
        else:
            yield from untranslated(
                child, child is first and bool(_SHOWS.fullmatch(name)), headings
            )


@pytest.mark.parametrize(
    "code",
    [
        'raise InputError(f"{name} is too thin")',
        'Finding("thin", NOTE, "The plate is thin")',
        'label.setText("Pitch")',
        'tr(f"Plate {name}")',
        'tr("Plate " + name)',
        'tr("At {place}", place="its end")',
    ],
)
def test_the_finder_of_prose_finds_it(code):
    assert list(untranslated(ast.parse(code)))


def test_no_prose_goes_round_tr(modules):
    # A DXF line type, the add-on's name, axes and units.
    allowed = {"Solid line", "Rivet", "Rivet: 0\n", "xyz", "US: in, lbf, ksi"}
    found = {
        (name, words)
        for name, tree in modules.items()
        if name not in _NO_PROSE_FILES
        for words in untranslated(tree, headings=name in _HEADINGS)
        if words not in allowed
    }
    assert sorted(found) == []


def test_tr_is_given_the_fields_that_its_sentence_has(modules):
    for name, tree in modules.items():
        for node in ast.walk(tree):
            if translate.called(node) == "tr" and isinstance(node.args[0], ast.Constant):
                given = {keyword.arg for keyword in node.keywords}
                wanted = {field for field, *_ in translate.fields(node.args[0].value)}
                assert None in given or given == wanted, f"{name}:{node.lineno}"


def test_nothing_is_translated_at_import(modules):
    def at_import(node):
        if isinstance(node, ast.FunctionDef | ast.Lambda):
            return at_import(node.args)
        return translate.called(node) == "tr" or any(map(at_import, ast.iter_child_nodes(node)))

    assert [name for name, tree in modules.items() if at_import(tree)] == []

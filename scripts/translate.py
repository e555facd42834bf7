"""Keeps each Rivet_*.ts in step with the code. Exits 1 while a translation is missing."""

import argparse
import ast
import csv
import shutil
import subprocess
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree
from xml.sax.saxutils import escape

PACKAGE = Path(__file__).resolve().parents[1] / "freecad_rivet"
TRANSLATIONS = PACKAGE / "translations"
# `tr` needs no context. FreeCAD's own widgets look their words up under these.
OWN, PROPERTIES, WORKBENCH = "Rivet", "App::Property", "Workbench"
_MARKS_FOR_FREECAD = {
    "features/properties/property.py": PROPERTIES,
    "features/properties/schema.py": PROPERTIES,
    "gui/providers.py": PROPERTIES,
    "gui/workbench.py": WORKBENCH,
}
# Which arguments of an option's declaration the property editor shows.
_FOR_PROPERTIES = {
    "Option": slice(1, 2),
    **dict.fromkeys(("Property", "_group", "_option"), slice(None)),
}
_NOTICE = "Made by a language model, and not reviewed by a person. Update with scripts/translate."

Contexts = dict[str, set[str]]


def called(node: ast.AST) -> str:
    """The name of the function or method that a node calls, or ""."""
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "id", "") or getattr(function, "attr", "")


def literals(tree: ast.AST, *functions: str) -> Iterator[str]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and called(node) in functions and node.args:
            first = node.args[0]
            for choice in (first.body, first.orelse) if isinstance(first, ast.IfExp) else (first,):
                if isinstance(choice, ast.Constant) and choice.value:
                    yield choice.value


def modules() -> Iterator[tuple[str, ast.Module]]:
    for path in sorted(PACKAGE.rglob("*.py")):
        yield path.relative_to(PACKAGE).as_posix(), ast.parse(path.read_text(encoding="utf-8"))


def _catalogue_words() -> Iterator[str]:
    """Descriptions and sources, but for those that are only a standard's number."""
    for path in (PACKAGE / "core/catalog/data").glob("*.csv"):
        for row in csv.DictReader(path.read_text(encoding="utf-8").splitlines()):
            for words in (row.get("description", ""), row["source"]):
                if words != words.upper():
                    yield words


def _examples() -> dict[str, str]:
    """The title of each example, which is also that of its command."""
    tree = ast.parse((PACKAGE / "examples/__init__.py").read_text(encoding="utf-8"))
    table = next(node for node in ast.walk(tree) if isinstance(node, ast.Dict))
    return dict(zip(map(ast.literal_eval, table.keys), literals(table, "mark"), strict=True))


def extract() -> Contexts:
    contexts: Contexts = defaultdict(set)
    contexts[OWN].update(_catalogue_words())
    for name, tree in modules():
        contexts[OWN].update(literals(tree, "tr", "mark"))
        if name in _MARKS_FOR_FREECAD:
            contexts[_MARKS_FOR_FREECAD[name]].update(literals(tree, "mark"))
        for node in ast.walk(tree):
            if called(node) in _FOR_PROPERTIES:
                for argument in node.args[_FOR_PROPERTIES[called(node)]]:
                    contexts[PROPERTIES].update(literals(argument, "mark"))
            elif called(node).endswith("Command") and node.args:
                if isinstance(node.args[0], ast.Constant):
                    contexts[f"Rivet_{node.args[0].value}"].update(literals(node, "mark"))
            elif called(node) == "Example":
                contexts["Rivet_Example"].update(literals(node, "mark"))
            elif called(node) in ("appendMenu", "appendToolbar", "appendContextMenu"):
                contexts[WORKBENCH].update(literals(node, "tr", "mark"))
    for example, title in _examples().items():
        contexts[f"Rivet_Example_{example}"] = {title, *contexts["Rivet_Example"]}
    del contexts["Rivet_Example"]
    return {name: sources for name, sources in contexts.items() if sources}


def fields(template: str) -> Counter[tuple[str, str | None, str | None]]:
    """Each field with its format and conversion."""
    return Counter(part[1:] for part in Formatter().parse(template) if part[1] is not None)


def fits(source: str, translation: str) -> bool:
    try:
        return fields(source) == fields(translation)
    except ValueError:  # a lone brace
        return False


def read(path: Path) -> dict[str, str]:
    """The finished translations. Where contexts disagree, Rivet's own holds."""
    contexts = ElementTree.parse(path).iter("context")
    return {
        message.findtext("source", ""): translation
        for context in sorted(contexts, key=lambda context: context.findtext("name") == OWN)
        for message in context.iter("message")
        if (translation := message.findtext("translation")) and message.find("*[@type]") is None
    }


def ts_text(code: str, contexts: Contexts, translations: dict[str, str]) -> str:
    """Sorted, and with no line numbers, so that only a changed string changes the file."""
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        f"<!-- {_NOTICE} -->",
        f'<TS version="2.1" language="{code.replace("-", "_")}" sourcelanguage="en">',
    ]
    for name, sources in sorted(contexts.items()):
        lines += ["<context>", f"  <name>{name}</name>"]
        for source in sorted(sources):
            state = "" if source in translations else ' type="unfinished"'
            lines += [
                "  <message>",
                f"    <source>{escape(source)}</source>",
                f"    <translation{state}>{escape(translations.get(source, ''))}</translation>",
                "  </message>",
            ]
        lines.append("</context>")
    return "\n".join([*lines, "</TS>", ""])


def additions(text: str) -> dict[str, str]:
    """From lines of "< English" and "> translation". A line break is written as \\n."""
    pairs, source = {}, ""
    for line in text.splitlines():
        words = line[2:].replace("\\n", "\n")
        if line.startswith("< "):
            source = words
        elif line.startswith("> ") and words.strip():
            pairs[source] = words
    return pairs


def update(path: Path, contexts: Contexts, added: dict[str, str]) -> list[str]:
    """Merges into the file, and gives the sources that still lack a translation."""
    for source, translation in added.items():
        if source not in contexts[OWN]:
            raise ValueError(f"The code has no such string: {source}")
        if not fits(source, translation):
            raise ValueError(f"The fields differ from those of the source: {translation}")
    translations = (read(path) if path.exists() else {}) | added
    text = ts_text(path.stem.partition("_")[2], contexts, translations)
    path.write_text(text, encoding="utf-8")
    return sorted(contexts[OWN] - translations.keys())


def compile_ts(path: Path) -> None:
    # Debian's /usr/bin/lrelease is only a chooser, which may have no Qt selected.
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([lrelease, "-silent", "-nounfinished", str(path)], check=True)


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/translate", description=__doc__)
    parser.add_argument("--language", default="pt-BR", help="as FreeCAD spells it")
    parser.add_argument("--add", type=Path, metavar="FILE", help="translations to take in")
    given = parser.parse_args()
    path = TRANSLATIONS / f"Rivet_{given.language}.ts"
    try:
        added = additions(given.add.read_text(encoding="utf-8")) if given.add else {}
        missing = update(path, extract(), added)
    except (OSError, ValueError) as error:
        parser.error(str(error))
    compile_ts(path)
    for source in missing:
        print("< " + source.replace("\n", "\\n") + "\n> ")
    print(f"{path.name}: {len(missing)} missing", file=sys.stderr)
    return int(bool(missing))


if __name__ == "__main__":
    sys.exit(main())

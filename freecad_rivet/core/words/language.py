"""Every sentence that a user reads goes through `tr`, whole, with its values as named fields."""

from functools import cache
from pathlib import Path

ENGLISH = "en"
TRANSLATIONS = Path(__file__).parents[2] / "translations"

_chosen = [ENGLISH]


def tr(source: str, /, **fields: object) -> str:
    """Values are never part of the template, so users' text stays text."""
    template = _catalog(_chosen[0]).get(source, source)
    return template.format(**fields) if fields else template


def mark(source: str) -> str:
    """Marks a constant for translation. Pass it through `tr` where it is shown."""
    return source


def languages() -> list[str]:
    return [
        ENGLISH,
        *sorted(path.stem.partition("_")[2] for path in TRANSLATIONS.glob("Rivet_*.ts")),
    ]


def language() -> str:
    return _chosen[0]


def set_language(code: str) -> None:
    """Takes one of `languages()`."""
    _catalog(code)  # so that an unreadable file leaves the language as it was
    _chosen[0] = code


@cache
def _catalog(code: str) -> dict[str, str]:
    """Read from Qt's source file, so that reports need no Qt. Unfinished entries are left out."""
    if code == ENGLISH:
        return {}
    from xml.etree.ElementTree import parse  # not at FreeCAD's start

    return {
        message.findtext("source", ""): translation
        for message in parse(TRANSLATIONS / f"Rivet_{code}.ts").iter("message")
        if (translation := message.findtext("translation")) and message.find("*[@type]") is None
    }

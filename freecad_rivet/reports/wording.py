"""The language and units of one export, and users' text made fit to print."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from ..core.errors import known_name
from ..core.words import text
from ..core.words.language import language as current_language
from ..core.words.language import languages, mark, set_language

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(words: str) -> str:
    """One line, with nothing that a file format or a terminal would take for a command."""
    return _UNPRINTABLE.sub(" ", words)


def chosen_wording(language: str | None, units: str | None) -> tuple[str, str]:
    """None keeps the current choice."""
    return (
        current_language()
        if language is None
        else known_name(mark("language"), str(language).replace("_", "-"), languages()),
        text.unit_system()
        if units is None
        else known_name(mark("unit system"), units, (text.SI, text.US)),
    )


@contextmanager
def worded_in(language: str | None = None, units: str | None = None) -> Iterator[None]:
    before = chosen_wording(None, None)
    language, units = chosen_wording(language, units)
    try:
        set_language(language)
        text.set_unit_system(units)
        yield
    finally:
        set_language(before[0])
        text.set_unit_system(before[1])


def size(value: float) -> float:
    """A length in the current unit, to a hundredth of a millimetre or finer."""
    return float(
        round(value / text.unit("length").size, 4 if text.unit_system() == text.US else 2) + 0
    )


def figure(value: float) -> str:
    """The same as it stands on a drawing."""
    return text.number(size(value), 9)


def with_unit(heading: str, kind: str) -> str:
    return f"{heading} ({text.unit(kind).symbol})"

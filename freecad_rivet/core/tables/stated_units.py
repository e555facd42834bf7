"""Units that a table names away from its headings: in a title, or in a column of their own."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise, takewhile

from ..errors import InputError
from ..words.language import tr
from ..words.units import DENSITY, FLOW, FORCE, MOMENT, RATIO, Kind, has_unit, unit_size

UNIT_HEADINGS = ("unit", "units", "unidade", "unidades")
_DECLARATION = re.compile(r"(?:[(\[]|\b(?:in|em|units?|unidades?)\b)(?=([^)\]]*))", re.IGNORECASE)


@dataclass(frozen=True)
class StatedUnits:
    declared: tuple[str, ...] = ()  # as in "Loads in kN" or "Loads (kN, kNm)"
    mentioned: tuple[str, ...] = ()  # as in "kN loads", which may be mere words
    unknown: str = ""  # what a row gives as its unit, if that is none

    @classmethod
    def in_titles(cls, rows: Sequence[Sequence[str]]) -> "StatedUnits":
        lines = [" ".join(row)[:500] for row in rows]
        phrases = [phrase for line in lines for phrase in _DECLARATION.findall(line)]
        declared = tuple(unit for phrase in phrases for unit in _listed(phrase))
        return cls(declared, (*declared, *(unit for line in lines for unit in _mentioned(line))))

    def with_cell(self, cell: str) -> "StatedUnits":
        """A row's own units replace the title's."""
        if not cell.strip("- "):
            return self
        own = tuple(filter(_is_unit, _words(cell[:500])))
        return StatedUnits(own, own, "" if own else cell[:40])

    def unit_for(self, kind: Kind, place: str) -> str:
        """That of a bare number. Raises where mm, N and MPa may not be what is meant."""
        declared = {unit_size(unit, kind): unit for unit in self.declared if unit_size(unit, kind)}
        if kind in (DENSITY, RATIO):
            return ""
        if len(declared) == 1:
            return next(iter(declared.values()))
        # Who gives forces in kN does not give moments in N·mm.
        kinds = (kind, FORCE) if kind in (MOMENT, FLOW) else (kind,)
        for unit in filter(None, (*self.mentioned, self.unknown)):
            if unit == self.unknown or any(
                unit_size(unit, each) not in (None, 1) for each in kinds
            ):
                raise InputError(
                    tr(
                        '{place} has no unit, and the table mentions "{unit}" elsewhere. Put the '
                        "unit in the column's heading, in brackets.",
                        place=place,
                        unit=unit,
                    )
                )
        return ""


def _words(line: str) -> list[str]:
    line = re.sub(r"\b(k?N|kgf|tf|kips?|lbf?) (mm|cm|m|ft)\b", r"\1*\2", line)
    return [word.strip('.-"') for word in re.findall(r"[^\s,;:=()\[\]]+", line)]


def _is_unit(word: str) -> bool:
    return word[:1].isalpha() and word not in ("M", "n", "um") and has_unit(f"1 {word}")


def _listed(phrase: str) -> list[str]:
    """The units with which it starts."""
    words = [word for word in _words(phrase) if word not in ("and", "e", "&", "/")]
    found = list(takewhile(_is_unit, words))
    return [word for word in found if word != "in" or found == words]


def _mentioned(line: str) -> list[str]:
    """The "kN" of "50 kN" says nothing of other numbers, and "in" and "bar" are words too."""
    return [
        word
        for before, word in pairwise(["", *_words(line)])
        if _is_unit(word)
        and word.lower() not in ("in", "bar")
        and not re.fullmatch(r"[\d./]+", before)
    ]

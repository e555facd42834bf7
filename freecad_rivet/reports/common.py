"""What reports and the batch command agree on. It needs no numpy, as that command may have none."""

from collections.abc import Iterable, Sequence

from ..core.words.language import mark

EXTENSIONS = ("html", "pdf", "json", "csv", "dxf")
SCHEMA_VERSION = 1
UNITS = {"length": "mm", "force": "N", "moment": "N*mm", "stress": "MPa", "mass": "kg"}
ERROR = mark("error")
_WORST_FIRST = (ERROR, "fail", "incomplete", "pass")


def rank(verdict: str) -> int:
    return _WORST_FIRST.index(verdict) if verdict in _WORST_FIRST else 0


def worst_verdict(verdicts: Iterable[str]) -> str:
    """Nothing checked is an error, and so is a verdict that is not known."""
    return _WORST_FIRST[min(map(rank, verdicts), default=0)]


def text_table(rows: Sequence[Sequence[str]], sides: str) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join(
            f"{cell:{side}{width}}" for cell, side, width in zip(row, sides, widths, strict=True)
        ).rstrip()
        for row in rows
    )

"""The most that Rivet takes on. Past these it refuses at once."""

from .errors import InputError
from .words.language import tr

MOST_RIVETS = 50_000
MOST_PLATES = 64
MOST_PLACES = 256  # loads, or supports
MOST_LOAD_CASES = 10_000
MOST_TABLE_BYTES = 8 << 20
MOST_UNPACKED_BYTES = 32 << 20  # of one part of a workbook
MOST_TABLE_CELLS = 500_000


def within(count: float, most: int, what: str, cure: str) -> None:
    if count > most:
        raise InputError(
            tr(
                "{count:,.0f} {what} are more than the {most:,} that Rivet handles. {cure}",
                count=count,
                what=tr(what),
                most=most,
                cure=cure,
            )
        )

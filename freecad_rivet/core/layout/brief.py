"""What the user asks of a pattern or seam, and what a design answers."""

import re
from dataclasses import dataclass, field

from ..analysis import Analysis
from ..errors import InputError, known_name
from ..geometry.arrays import Floats
from ..model.connection import Connection
from ..model.joint import Joint
from ..results.records import Finding
from ..words.language import mark, tr
from ..words.units import MM
from .workshop import Size

AUTO, CHAIN, ZIGZAG, DIAMOND, LOZENGE, UNEQUAL = LAYOUTS = (
    mark("auto"),
    mark("chain"),
    mark("zigzag"),
    mark("diamond"),
    mark("lozenge"),
    mark("unequal"),
)
_SPELLINGS = {"zig-zag": ZIGZAG, "zig_zag": ZIGZAG, "staggered": ZIGZAG}
_COUNTS = re.compile(r"(?P<counts>[1-9]\d{0,3}(?:-[1-9]\d{0,3}){0,199})(?: (?P<kind>zigzag))?")


@dataclass(frozen=True)
class Brief:
    """None leaves a value free."""

    layout: str = AUTO  # one of LAYOUTS, or the rivets in each row, as "2-4-4" or "3-3 zigzag"
    min_margin: float = 0.0
    hole: MM | None = None
    rows: int | None = None
    pitch: MM | None = None
    edge_distance: MM | None = None
    row_spacing: MM | None = None
    offset: MM | None = None  # of a seam's first row from its path

    @property
    def counts(self) -> tuple[int, ...]:
        match = _COUNTS.fullmatch(self.layout)
        return tuple(map(int, match["counts"].split("-"))) if match else ()

    @property
    def staggered(self) -> bool:
        return self.layout.endswith(ZIGZAG)


def to_layout(given: object) -> str:
    if isinstance(given, list | tuple):
        given = "-".join(map(str, given))
    if not isinstance(given, str):
        raise InputError(
            tr(
                'layout must be a name such as "chain", or rows such as "2-4-4", not {given!r}.',
                given=given,
            )
        )
    spelled = given.strip().lower()
    return (
        spelled
        if _COUNTS.fullmatch(spelled)
        else known_name(mark("layout"), _SPELLINGS.get(spelled, given), LAYOUTS)
    )


@dataclass(frozen=True, eq=False)
class Design:
    connection: Connection
    size: Size
    factor: float  # by which the load may grow
    layout: str  # as a Brief takes it
    pitch: MM | None = None  # along a row
    row_spacing: MM | None = None
    findings: list[Finding] = field(default_factory=list)
    analysis: Analysis | None = None  # as far as the search took it

    @property
    def joint(self) -> Joint:
        """The first of the connection's, and often the only one."""
        return self.connection.joints[0]

    @property
    def points(self) -> Floats:
        return self.joint.stacks.position

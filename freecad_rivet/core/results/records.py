"""The parts of a result. Points are global; units are mm, N and MPa."""

from dataclasses import dataclass
from typing import NamedTuple

from ..words.language import mark, tr
from ..words.notation import Step
from ..words.units import MM, Newton, Vector3

PASS, FAIL, INCOMPLETE = mark("pass"), mark("fail"), mark("incomplete")
ERROR, WARNING, NOTE = mark("error"), mark("warning"), mark("note")
SEVERITIES = (ERROR, WARNING, NOTE)

MODE_NAMES = {
    "rivet_shear": mark("Rivet shear"),
    "bearing": mark("Bearing"),
    "net_section": mark("Net section"),
    "gross_section": mark("Gross section"),
    "tear_out": mark("Tear-out"),
    "edge_splitting": mark("Edge splitting"),
    "block_tearing": mark("Block tearing"),
    "whitmore": mark("Whitmore section"),
    "buckling": mark("Buckling"),
    "rivet_bending": mark("Rivet bending"),
    "rivet_tension": mark("Rivet tension"),
    "shear_tension": mark("Shear with tension"),
    "pull_through": mark("Head pull-through"),
    "plate_bending": mark("Plate bending"),
}


def utilisation(margin: float | None) -> float | None:
    return None if margin is None else 1 / max(1 + margin, 1e-300)


class Point(NamedTuple):
    x: MM
    y: MM
    z: MM


@dataclass(frozen=True)
class Check:
    """One way to fail. With no load given, `demand` and `margin` are None."""

    mode: str
    plate: str | None
    rivets: tuple[int, ...]
    demand: Newton | None
    resistance: Newton
    margin: float | None  # the factor by which the load may grow, minus one
    capacity: Newton | None  # the applied force at zero margin; None under a moment alone
    source: str
    working: str
    position: Point
    path: tuple[Point, ...] = ()  # where the plate would tear
    case: str | None = None  # the load case that is worst for it
    steps: tuple[Step, ...] = ()  # `working`, line by line

    @property
    def title(self) -> str:
        return tr(MODE_NAMES[self.mode])

    @property
    def utilisation(self) -> float | None:
        return utilisation(self.margin)


@dataclass(frozen=True)
class Dimension:
    """A distance that breaks a rule, to be drawn on the model."""

    start: Point
    end: Point
    measured: MM
    limit: MM


@dataclass(frozen=True)
class Finding:
    """A fact about geometry or assumptions. An "error" fails the joint."""

    code: str
    severity: str
    message: str
    plate: str | None = None
    rivets: tuple[int, ...] = ()
    measured: float | None = None
    limit: float | None = None
    position: Point | None = None
    dimensions: tuple[Dimension, ...] = ()

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True)
class NotChecked:
    """Something that the method does not cover here. The verdict is then never "pass"."""

    subject: str
    reason: str

    def __str__(self) -> str:
        return f"{self.subject}: {self.reason}"


@dataclass(frozen=True)
class Rivet:
    id: int
    position: Point  # on the axis, in the middle of the grip
    axis: Vector3  # from the first plate of the stack to the last
    diameter: MM
    grip: MM
    length: MM
    designation: str
    grip_range: tuple[MM, MM] | None  # of a blind rivet
    shear: Newton | None  # the largest force on one of its planes
    margin: float | None  # the least of its own checks; None where it carries nothing
    plates: tuple[str, ...]
    thicknesses: tuple[MM, ...]
    holes: tuple[MM, ...]
    recesses: tuple[MM, ...]  # depth of countersink, counterbore or chamfer in each plate
    state: str  # "sound", "loose" or "missing"
    tension: Newton | None = None  # with prying. Like `shear`, the largest of any load case
    force: Vector3 | None = None  # on its most loaded plane, the way that the load pushes it


@dataclass(frozen=True)
class AppliedLoad:
    """The load as the check understood it."""

    force: Vector3  # zero when none was given
    direction: Vector3  # of the force, or the one for which the capacity holds
    at: Point
    moment: Vector3


@dataclass(frozen=True)
class PlacedForce:
    """A load or a support's reaction, in the governing case. The moment is about `at`."""

    name: str
    plates: tuple[str, ...]
    at: Point
    force: Vector3
    moment: Vector3
    outward: Vector3 | None = None  # of the face that it acts on
    guessed: bool = False


@dataclass(frozen=True)
class RunningLoad:
    """A load along a seam, and how it became a force."""

    kind: str  # "line_load", "pressure" or "shear_force"
    value: float  # as given: N/mm, MPa or N
    flow: float  # N/mm of seam
    length: MM
    working: str
    allowed: float | None = None  # the value at zero margin
    radius: MM | None = None  # inside a shell
    second_moment: float | None = None  # I of a beam, mm⁴
    first_moment: float | None = None  # Q of what its most loaded line of rivets holds, mm³


@dataclass(frozen=True)
class CaseResult:
    name: str
    load: AppliedLoad
    margin: float | None  # None where nothing passes through the joint
    exact: bool = True  # False: the case cannot govern, and its margin is at least this


@dataclass(frozen=True)
class PlateSummary:
    label: str
    role: str  # "loaded", "held" or "floating"
    thickness: MM
    material: str | None

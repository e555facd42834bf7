"""The options of the API, validated and in mm, N and MPa."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from math import hypot

from ..catalog.library import MaterialChoice
from ..catalog.rivets import DEFAULT_RIVET_TYPE, RivetType
from ..errors import InputError, known_name
from ..words.language import mark, tr
from ..words.units import MM, STRESS, MPa, Newton, NewtonMM, Vector3, to_positive
from .places import Place, PlacedLoad
from .rule_options import CLASSIC, RuleOptions

STRENGTH = mark("strength")
PURPOSES = (STRENGTH, mark("tightness"), mark("both"))
ALLOWABLES = {  # each with its caption in a panel and its title in a report
    "tension": (mark("Tension"), mark("Allowable tension")),
    "shear": (mark("Shear"), mark("Allowable shear")),
    "bearing": (mark("Bearing"), mark("Allowable bearing")),
    "plate_shear": (mark("Plate shear"), mark("Allowable plate shear")),
}


# The name of a load, or its place in the list; then its force and its moment.
LoadValue = tuple[str | int, Vector3 | float | None, Vector3 | float | None]


@dataclass(frozen=True)
class LoadCase:
    """Its fields mean what the API's options do. A negative size of force pushes."""

    name: str
    force: Vector3 | float | None = None
    moment: Vector3 | float | None = None
    at: Vector3 | None = None
    line_load: float | None = None
    pressure: float | None = None
    shear_force: float | None = None
    loads: tuple[LoadValue, ...] | None = None  # for a joint whose loads stand at places

    @property
    def is_empty(self) -> bool:
        loads = [self.force, self.moment, self.line_load, self.pressure, self.shear_force]
        loads += [value for _, *values in self.loads or () for value in values]
        return not any(any(load) if isinstance(load, tuple) else load for load in loads)

    def to_dict(self) -> dict[str, object]:
        fields = {key: value for key, value in asdict(self).items() if value is not None}
        if self.loads:
            each = {key: {"force": force, "moment": moment} for key, force, moment in self.loads}
            fields["loads"] = each if isinstance(self.loads[0][0], str) else list(each.values())
        return fields

    def applied_to(self, options: "Options") -> "Options":
        """The joint's own point and direction hold where the case gives none."""
        force, direction = self.force, options.direction
        if isinstance(force, tuple):
            direction = force if any(force) else direction
            force = hypot(*force)
        return replace(
            options,
            force=force or None,
            direction=direction,
            at=self.at or options.at,
            moment=0.0 if isinstance(self.moment, tuple) else self.moment or 0.0,
            moment_vector=self.moment if isinstance(self.moment, tuple) else (0.0, 0.0, 0.0),
            line_load=self.line_load,
            pressure=self.pressure,
            shear_force=abs(self.shear_force) if self.shear_force else None,
            load_cases=(),
        )


@dataclass(frozen=True)
class Options(RuleOptions):
    """Plates are named by their index in the user's list. None or empty means "left out"."""

    force: Newton | None = None
    direction: Vector3 | None = None  # of the force
    at: Vector3 | None = None
    moment: NewtonMM = 0.0  # about the joint's normal
    moment_vector: Vector3 = (0.0, 0.0, 0.0)  # adds to it
    loaded: tuple[int, ...] = ()
    held: tuple[int, ...] = ()
    rules: str = "classic"
    sharing: str = "rigid"
    plate_materials: Mapping[int, MaterialChoice] = field(default_factory=dict)
    rivet_material: MaterialChoice | None = None
    allowables: Mapping[str, MPa] = field(default_factory=dict)
    rivet_type: str | RivetType = DEFAULT_RIVET_TYPE
    diameter: MM | None = None
    length: MM | None = None  # of the rivets, where the user has them already
    flip: bool = False  # the factory heads lie on the underside
    purpose: str = STRENGTH
    thickness_loss: Mapping[int, MM] = field(default_factory=dict)

    line_load: float | None = None  # N/mm of seam
    pressure: MPa | None = None  # inside a cylindrical shell
    shell_diameter: MM | None = None  # inside, where flat plates stand for a shell's seam
    shear_force: Newton | None = None  # on a built-up beam
    second_moment: float | None = None  # I and Q, where the plates are not the whole beam
    first_moment: float | None = None
    load_cases: tuple[LoadCase, ...] = ()  # they replace the loads above
    every_case: bool = False  # search the plates even under cases that cannot govern
    loads: tuple[PlacedLoad, ...] = ()
    supports: tuple[Place, ...] = ()

    @property
    def places(self) -> list[Place]:
        return [*(place for load in self.loads for place in load.places), *self.supports]

    @property
    def must_be_tight(self) -> bool:
        return self.purpose != STRENGTH or (self.boiler_rules and self.rules == CLASSIC)

    @property
    def is_beam(self) -> bool:
        return bool(self.shear_force or any(case.shear_force for case in self.load_cases))


def to_allowables(given: object) -> dict[str, MPa]:
    if not isinstance(given, Mapping):
        raise InputError(
            tr(
                "allowables must be a dict, such as "
                '{{"tension": 160, "shear": 110, "bearing": 350}}, not {given!r}.',
                given=given,
            )
        )
    return {
        known_name(mark("allowable"), name, ALLOWABLES): to_positive(
            value, STRESS, tr("The {name} allowable", name=name)
        )
        for name, value in given.items()
        if value is not None
    }

"""A material of plates or rivets."""

from dataclasses import dataclass

from ..errors import InputError
from ..words.language import mark, tr
from ..words.units import RATIO, STRESS, MPa, to_positive

STEEL, ALUMINIUM = "steel", "aluminium"


@dataclass(frozen=True)
class Material:
    """Strengths are minimum values in MPa. Text with a unit, such as "36 ksi", works too."""

    name: str
    yield_strength: MPa
    ultimate_strength: MPa
    shear_strength: MPa | None = None  # ultimate
    modulus: MPa | None = None
    poisson: float | None = None
    density: float | None = None  # kg/m³
    family: str = ""  # "steel" or "aluminium" lets Rivet pick a rivet material to suit
    source: str = mark("given by the user")
    confirmed: bool = True
    bearing_strength_15: MPa | None = None  # ultimate, at an edge distance of 1.5 diameters
    bearing_strength_20: MPa | None = None  # and of 2

    @property
    def ultimate_shear(self) -> MPa:
        return self.shear_strength or 0.6 * self.ultimate_strength

    def __post_init__(self) -> None:
        object.__setattr__(self, "name", str(self.name))
        stresses = ["yield_strength", "ultimate_strength", "shear_strength", "modulus"]
        stresses += ["bearing_strength_15", "bearing_strength_20"]
        for key in [*stresses, "poisson", "density"]:
            value = getattr(self, key)
            if value is not None or key in stresses[:2]:
                kind = STRESS if key in stresses else RATIO
                what = tr('{key} of "{name}"', key=key, name=self.name)
                object.__setattr__(self, key, to_positive(value, kind, what))
        if self.yield_strength > self.ultimate_strength:
            raise InputError(
                tr(
                    '"{name}" has a yield strength above its ultimate strength. Swap or correct '
                    "them.",
                    name=self.name,
                )
            )

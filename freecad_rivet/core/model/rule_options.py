"""The options that tune a rule set. Properties, keywords and panels are made from this table."""

from dataclasses import dataclass
from typing import Any

from ..errors import InputError, known_name
from ..words.language import mark, tr
from ..words.units import FORCE, RATIO, STRESS, Kind, is_vector, to_number

CLASSIC, EUROCODE3, AIRCRAFT = mark("classic"), mark("eurocode3"), mark("aircraft")
SHANK, HOLE = mark("shank"), mark("hole")
SHELTERED, EXPOSED, WEATHERING = mark("sheltered"), mark("exposed"), mark("weathering")
HAMMER, PRESS = mark("hammer"), mark("press")


@dataclass(frozen=True)
class RuleOption:
    name: str  # the keyword, and the field of `Options`
    rules: str  # the rule set that reads it; empty for all
    default: Any  # zero stands for "not given"
    doc: str
    kind: Kind | None = None
    choices: tuple[str, ...] = ()
    least: float = 1e-9
    most: float = 1e15

    @property
    def property_name(self) -> str:
        return self.name.title().replace("_", "")

    def checked(self, given: Any) -> Any:
        if self.choices:
            return known_name(self.name, given, self.choices)
        if self.kind is None:
            if is_vector(given) or given not in (True, False):
                raise InputError(
                    tr("{what} must be True or False, not {given!r}.", what=self.name, given=given)
                )
            return bool(given)
        value = to_number(given, self.kind, self.name)
        if self.least <= value <= self.most:
            return value
        if self.kind is RATIO:
            message = tr(
                "{what} must lie between {least:g} and {most:g}, and is {given}.",
                what=self.name,
                least=self.least,
                most=self.most,
                given=given,
            )
        else:
            message = tr(
                "{what} must be greater than zero, and is {given}.", what=self.name, given=given
            )
        raise InputError(message)


RULE_OPTIONS = (
    RuleOption(
        "flexibility",
        "",
        "huth",
        mark("The formula for a rivet's spring in flexible sharing"),
        choices=(mark("huth"), mark("swift")),
    ),
    RuleOption(
        "shear_on",
        CLASSIC,
        SHANK,
        mark("The diameter that shears and bears"),
        choices=(SHANK, HOLE),
    ),
    RuleOption(
        "double_shear_factor",
        CLASSIC,
        0.0,
        mark("Double over single shear. Zero: 2, or 1.875 under the boiler rules"),
        RATIO,
        least=1,
        most=2,
    ),
    RuleOption(
        "boiler_rules",
        CLASSIC,
        False,
        mark("Spacings, covers and conventions of the Indian Boiler Regulations"),
    ),
    RuleOption(
        "gamma_m0", EUROCODE3, 1.0, mark("Partial factor on yield"), RATIO, least=1, most=10
    ),
    RuleOption(
        "gamma_m2",
        EUROCODE3,
        1.25,
        mark("Partial factor on rivets, bearing and rupture"),
        RATIO,
        least=1,
        most=10,
    ),
    RuleOption(
        "exposure",
        EUROCODE3,
        SHELTERED,
        mark("Exposed steel, and unprotected weathering steel, have largest spacings"),
        choices=(SHELTERED, EXPOSED, WEATHERING),
    ),
    RuleOption(
        "riveting",
        EUROCODE3,
        PRESS,
        mark("How the rivets are set, which limits their grip"),
        choices=(PRESS, HAMMER),
    ),
    RuleOption(
        "rivet_ultimate",
        EUROCODE3,
        0.0,
        mark("fur of the driven rivets. Zero: from their material"),
        STRESS,
    ),
    RuleOption(
        "fitting_factor",
        AIRCRAFT,
        1.15,
        mark("On the ultimate load. 1 for a joint proven by test"),
        RATIO,
        least=1,
        most=10,
    ),
    RuleOption(
        "flush_allowable",
        AIRCRAFT,
        0.0,
        mark("Tested ultimate load of one flush rivet in this sheet. Zero: not checked"),
        FORCE,
    ),
    RuleOption(
        "rivet_shear_strength",
        AIRCRAFT,
        0.0,
        mark("Fsu of the driven rivets. Zero: from their material"),
        STRESS,
    ),
    RuleOption(
        "rated_shear",
        "",
        0.0,
        mark(
            "The maker's least ultimate load of one rivet in single shear. Zero: from the catalogue"
        ),
        FORCE,
    ),
    RuleOption(
        "rated_tension",
        "",
        0.0,
        mark("The maker's least ultimate load of one rivet in tension. Zero: from the catalogue"),
        FORCE,
    ),
)

"""The options that tune a rule set, each declared once, as a field of `RuleOptions`.

Its property, its keyword, its field in the panel and its line in a report all follow from that.
"""

from dataclasses import dataclass, field, fields, replace
from typing import Any

from ..errors import InputError, known_name
from ..words.language import mark, tr
from ..words.units import FORCE, LARGEST, RATIO, SMALLEST, STRESS, Kind, is_vector, to_number

CLASSIC, EUROCODE3, AIRCRAFT = mark("classic"), mark("eurocode3"), mark("aircraft")
SHANK, HOLE = mark("shank"), mark("hole")
SHELTERED, EXPOSED, WEATHERING = mark("sheltered"), mark("exposed"), mark("weathering")
HAMMER, PRESS = mark("hammer"), mark("press")


def to_flag(given: object, what: str) -> bool:
    if is_vector(given) or given not in (True, False):
        raise InputError(tr("{what} must be True or False, not {given!r}.", what=what, given=given))
    return bool(given)


@dataclass(frozen=True)
class RuleOption:
    rules: str  # the rule set that reads it; empty for all
    doc: str
    choices: tuple[str, ...] = ()  # the first is the default
    default: str | float = 0.0  # zero stands for "not given"
    kind: Kind | None = None  # of a number
    factor: tuple[float, float] | None = None  # the least and the most of a plain number
    title: str = ""  # in a report
    caption: str = ""  # in a panel, where the title is too long
    name: str = ""

    def checked(self, given: object) -> str | float:
        if self.choices:
            return known_name(self.name, given, self.choices)
        if self.kind is None:
            return to_flag(given, self.name)
        least, most = self.factor or (SMALLEST, LARGEST)
        if least <= (value := to_number(given, self.kind, self.name)) <= most:
            return value
        message = (
            mark("{what} must lie between {least:g} and {most:g}, and is {given}.")
            if self.factor
            else mark("{what} must be greater than zero, and is {given}.")
        )
        raise InputError(tr(message, what=self.name, least=least, most=most, given=given))


def _option(*arguments: Any, **named: Any) -> Any:
    """Takes what `RuleOption` does, and gives a field."""
    option = RuleOption(*arguments, **named)
    option = replace(option, kind=RATIO) if option.factor else option
    option = replace(option, default=option.choices[0]) if option.choices else option
    return field(default=option.default, metadata={"option": option})


@dataclass(frozen=True, kw_only=True)
class RuleOptions:
    flexibility: str = _option(
        "",
        mark("The formula for a rivet's spring in flexible sharing"),
        (mark("huth"), mark("swift")),
        title=mark("Rivet flexibility"),
    )
    shear_on: str = _option(
        CLASSIC,
        mark("The diameter that shears and bears"),
        (SHANK, HOLE),
        title=mark("Diameter in shear"),
        caption=mark("Shear on"),
    )
    double_shear_factor: float = _option(
        CLASSIC,
        mark("Double over single shear. Zero: 2, or 1.875 under the boiler rules"),
        factor=(1, 2),
        title=mark("Double shear factor"),
        caption=mark("Double shear"),
    )
    boiler_rules: bool = _option(
        CLASSIC,
        mark("Spacings, covers and conventions of the Indian Boiler Regulations"),
        default=False,
        title=mark("Boiler rules"),
    )
    gamma_m0: float = _option(
        EUROCODE3, mark("Partial factor on yield"), default=1.0, factor=(1, 10), title="γM0"
    )
    gamma_m2: float = _option(
        EUROCODE3,
        mark("Partial factor on rivets, bearing and rupture"),
        default=1.25,
        factor=(1, 10),
        title="γM2",
    )
    exposure: str = _option(
        EUROCODE3,
        mark("Exposed steel, and unprotected weathering steel, have largest spacings"),
        (SHELTERED, EXPOSED, WEATHERING),
        title=mark("Exposure"),
    )
    riveting: str = _option(
        EUROCODE3,
        mark("How the rivets are set, which limits their grip"),
        (PRESS, HAMMER),
        title=mark("Riveting"),
    )
    rivet_ultimate: float = _option(
        EUROCODE3,
        mark("fur of the driven rivets. Zero: from their material"),
        kind=STRESS,
        title=mark("Ultimate strength of the rivets"),
        caption=mark("Rivet ultimate"),
    )
    fitting_factor: float = _option(
        AIRCRAFT,
        mark("On the ultimate load. 1 for a joint proven by test"),
        default=1.15,
        factor=(1, 10),
        title=mark("Fitting factor"),
    )
    flush_allowable: float = _option(
        AIRCRAFT,
        mark("Tested ultimate load of one flush rivet in this sheet. Zero: not checked"),
        kind=FORCE,
        title=mark("Allowable load of a flush rivet"),
        caption=mark("Flush load"),
    )
    rivet_shear_strength: float = _option(
        AIRCRAFT,
        mark("Fsu of the driven rivets. Zero: from their material"),
        kind=STRESS,
        title=mark("Shear strength of the rivets"),
        caption=mark("Rivet Fsu"),
    )
    rated_shear: float = _option(
        "",
        mark(
            "The maker's least ultimate load of one rivet in single shear. Zero: from the catalogue"
        ),
        kind=FORCE,
        title=mark("Rated shear load"),
        caption=mark("Rated shear"),
    )
    rated_tension: float = _option(
        "",
        mark("The maker's least ultimate load of one rivet in tension. Zero: from the catalogue"),
        kind=FORCE,
        title=mark("Rated tension load"),
        caption=mark("Rated tension"),
    )


RULE_OPTIONS = [replace(item.metadata["option"], name=item.name) for item in fields(RuleOptions)]

"""What a rivet's shank carries: on its solid section, its hollow one, or its maker's rating."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..catalog.rivets import SOLID
from ..geometry.arrays import Floats
from ..geometry.plane import norm
from ..model.defects import CONTACT
from ..model.joint import Joint
from ..model.options import Options
from ..results.records import WARNING, Finding
from ..sharing.cases import Cases
from ..words import text
from ..words.language import tr
from .assessment import Assessment, Stress
from .modes import Mode, mm

RATED_SHEAR, RATED_TENSION = "rated_shear", "rated_tension"


@dataclass(frozen=True, eq=False)
class Shank:
    resistance: Floats  # of each rivet, on one plane or in tension
    source: str
    formula: str
    numbers: Callable[[int], str]
    solid: bool = False


@dataclass(frozen=True, eq=False)
class ShankRule:
    source: str
    diameter: Floats
    symbol: str  # of that diameter
    stress: Stress | None
    on_rating: tuple[float, str]  # what a rated ultimate load is divided by, and its symbol


def shank(
    joint: Joint, options: Options, rule: ShankRule, rating: str, assessment: Assessment
) -> Shank | None:
    """`rating` names the rated load that applies. None where no strength is known."""
    kind, stress, typed = joint.rivet_type, rule.stress, getattr(options, rating)
    diameters, index = np.unique(joint.diameter, return_inverse=True)
    sizes = [kind.size(float(diameter)) for diameter in diameters]
    rated = np.array([typed or getattr(size, rating) or 0.0 for size in sizes])[index]
    bore = np.array([size.bore or 0.0 for size in sizes])[index]
    doubtful = [size.source for size in sizes if not size.confirmed]
    if doubtful and not typed and (rated.all() or kind.body != SOLID):
        message = tr(
            "The ratings and bores of these rivets are unconfirmed ({source}). Give the maker's "
            "figure as {option}.",
            source=tr(doubtful[0]),
            option=rating,
        )
        assessment.remark(Finding("unconfirmed_data", WARNING, message))
    if rated.all():
        factor, symbol = rule.on_rating
        found = Shank(
            rated / factor,
            tr("Rated ultimate load"),
            f"Pu/{symbol}",
            lambda k: f"{text.bare(rated[k], 'force')} / {text.number(factor)}",
        )
        # A low allowable must not leave a hollow rivet stronger than a solid one.
        capped = options.allowables and stress and bore.all() and not typed
        if not capped or (found.resistance < _area(joint.diameter) * stress.value).all():  # type: ignore[union-attr]
            return found
    if stress is None:
        return None
    if kind.body == SOLID:
        return Shank(
            _area(rule.diameter) * stress.value,
            rule.source,
            f"π·{rule.symbol}²/4·{stress.symbols}",
            lambda k: f"π × {mm(rule.diameter[k])}² / 4 × {stress.numbers}",
            solid=True,
        )
    if not bore.all():
        reason = tr(
            "they are not solid, and have neither a rating nor a bore. Give {option}.",
            option=rating,
        )
        assessment.leave_out(tr("Strength of the rivets"), reason)
        return None
    return Shank(
        (_area(joint.diameter) - _area(bore)) * stress.value,
        tr("{source}, on the hollow section", source=rule.source),
        f"π·(d² − di²)/4·{stress.symbols}",
        lambda k: f"π × ({mm(joint.diameter[k])}² − {mm(bore[k])}²) / 4 × {stress.numbers}",
    )


def _area(diameter: Floats) -> Floats:
    return np.pi * diameter**2 / 4


def shear_mode(cases: Cases, strength: Shank) -> Mode:
    """With an entry for each shear plane."""
    stack = cases.joint.stacks.planes[0]
    return Mode(
        "rivet_shear",
        strength.source,
        strength.formula,
        stack,
        norm(cases.on_planes),
        strength.resistance[stack],
        lambda case, k: strength.numbers(stack[k]),
    )


def reduced(mode: Mode, factor: Floats, symbol: str, working: Callable[[int, int], str]) -> Mode:
    """The mode with one more factor on its resistance, shown only where one is under 1."""
    table = np.broadcast_to(factor, mode.demand.shape)
    if not ((table < 1) & (mode.demand > 0)).any():
        return mode

    def before(case: int, k: int) -> str:
        value = text.number(table[case, k])
        found = f"{working(case, k)} = {value}" if table[case, k] < 1 else value
        return (mode.before(case, k) if mode.before else "") + f"{symbol} = {found}; "

    return replace(
        mode,
        formula=f"{mode.formula}·{symbol}",
        resistance=mode.resistance * table,
        numbers=lambda case, k: f"{mode.numbers(case, k)} × {text.number(table[case, k])}",
        before=before,
    )


def bending_mode(cases: Cases, source: str, stress: Stress, apart: bool = True) -> Mode:
    """The shank under M = F·(t/2 + gap), at the planes with a gap or at those without."""
    joint = cases.joint
    stack, lower, upper = joint.stacks.planes
    thickness = np.maximum(
        joint.stacks.thickness[stack, lower], joint.stacks.thickness[stack, upper]
    )
    gap, diameter = np.maximum(joint.stacks.gaps, 0).round(6), joint.diameter[stack]
    bores = {d: joint.rivet_type.size(d).bore or 0.0 for d in np.unique(diameter).tolist()}
    bore = np.array(list(bores.values()))[np.searchsorted(list(bores), diameter)]

    def numbers(case: int, k: int) -> str:
        d = mm(diameter[k])
        section = f"({d}⁴ − {mm(bore[k])}⁴) / {d}" if bore.any() else f"{d}³"
        return f"π × {section} / 32 × {stress.numbers} / ({mm(thickness[k])}/2 + {mm(gap[k])})"

    return Mode(
        "rivet_bending",
        source,
        f"π·{'(d⁴ − di⁴)/d' if bore.any() else 'd³'}/32·{stress.symbols} / (t/2 + {tr('gap')})",
        stack,
        norm(cases.on_planes) * ((gap > CONTACT) == apart),
        np.pi * (diameter**4 - bore**4) / diameter / 32 * stress.value / (thickness / 2 + gap),
        numbers,
    )

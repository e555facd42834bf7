"""What a rivet's shank carries: on its solid section, its hollow one, or its maker's rating."""

from dataclasses import dataclass

import numpy as np

from ..catalog.rivets import SOLID
from ..geometry.plane import norm
from ..model.defects import CONTACT
from ..model.joint import Joint
from ..model.options import Options
from ..results.records import WARNING, Finding
from ..sharing.cases import Cases
from ..words.language import tr
from ..words.terms import PI, Term, given, length, load, where
from .assessment import Assessment
from .modes import Mode

RATED_SHEAR, RATED_TENSION = "rated_shear", "rated_tension"


@dataclass(frozen=True, eq=False)
class Shank:
    resistance: Term  # of each rivet, on one plane or in tension
    clause: str
    solid: bool = False


@dataclass(frozen=True, eq=False)
class ShankRule:
    clause: str
    diameter: Term
    stress: Term | None
    on_rating: Term  # what a rated ultimate load is divided by


def shank(
    joint: Joint, options: Options, rule: ShankRule, rating: str, assessment: Assessment
) -> Shank | None:
    """`rating` names the rated load that applies. None where no strength is known."""
    kind, stress, typed = joint.rivet_type, rule.stress, getattr(options, rating)
    diameters, index = np.unique(joint.diameter, return_inverse=True)
    sizes = [kind.size(float(diameter)) for diameter in diameters]
    rated = np.array([typed or getattr(size, rating) or 0.0 for size in sizes])[index]
    bore = np.array([size.bore or 0.0 for size in sizes])[index]
    d, di = length("d", joint.diameter), length("di", bore)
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
        rating_allows = given("Pu", rated, "force") / rule.on_rating
        # A low allowable must not leave a hollow rivet stronger than a solid one.
        cap = stress if options.allowables and bore.all() and not typed else None
        if cap is None or (rating_allows.value < _solid(d, cap).value).all():
            return Shank(rating_allows, tr("Rated ultimate load"))
    if stress is None:
        return None
    if kind.body == SOLID:
        return Shank(_solid(rule.diameter, stress), rule.clause, solid=True)
    if not bore.all():
        reason = tr(
            "they are not solid, and have neither a rating nor a bore. Give {option}.",
            option=rating,
        )
        assessment.leave_out(tr("Strength of the rivets"), reason)
        return None
    hollow = PI * (d**2 - di**2) / 4 * stress
    return Shank(hollow, tr("{source}, on the hollow section", source=rule.clause))


def _solid(d: Term, stress: Term) -> Term:
    return PI * d**2 / 4 * stress


def shear_mode(cases: Cases, strength: Shank) -> Mode:
    """With an entry for each shear plane."""
    stack, shear = cases.joint.stacks.planes[0], load("F", norm(cases.on_planes))
    return Mode("rivet_shear", strength.clause, stack, shear, strength.resistance[stack])


def bending_mode(cases: Cases, clause: str, stress: Term, apart: bool = True) -> Mode:
    """The shank under M = F·(t/2 + gap), at the planes with a gap or at those without."""
    joint, stacks = cases.joint, cases.joint.stacks
    stack, lower, upper = stacks.planes
    sizes, size = np.unique(joint.diameter[stack], return_inverse=True)
    bore = np.array([joint.rivet_type.size(d).bore or 0.0 for d in sizes.tolist()])[size]
    d, di = length("d", joint.diameter[stack]), length("di", bore)
    t = length("t", np.maximum(stacks.thickness[stack, lower], stacks.thickness[stack, upper]))
    gap = length(tr("gap"), np.maximum(stacks.gaps, 0).round(6))
    modulus = PI * where(bore > 0, (d**4 - di**4) / d, d**3) / 32
    shear = load("F", norm(cases.on_planes) * ((gap.value > CONTACT) == apart))
    return Mode("rivet_bending", clause, stack, shear, modulus * stress / (t / 2 + gap))

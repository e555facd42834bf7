"""Load cases, and what would do instead of the rivets."""

from ..core.errors import InputError
from ..core.words.language import tr
from ..core.words.units import STRESS, to_positive
from ..core.workshop.other_fasteners import Substitutes, for_joint
from ..features.drafts import Draft, checked_feature
from .joints import check
from .signatures import Amount, Cases, Feature


def set_load_cases(feature: Feature, source: Cases | None) -> Feature:
    """Loads from a list, a spreadsheet, which stays linked, or a file. None clears them."""
    return Draft.of(feature).store(load_cases=source)


def other_fasteners(
    feature: Feature,
    bolt_shear: Amount | None = None,
    weld_shear: Amount | None = None,
    weld_leg: Amount | None = None,
) -> Substitutes:
    """The bolts, or the fillet weld, that carry a joint's load; and the force to make its parts.

    The stresses are allowables for the kind of load that the joint's rules take.
    """
    feature = checked_feature(feature)
    if check(feature).governing is None:
        raise InputError(
            tr('"{feature}" carries no load that is checked. Give it one.', feature=feature.Label)
        )
    outcome = feature.Proxy.outcome(feature)
    bolt, weld = (
        None if value is None else to_positive(value, STRESS, name)
        for name, value in (("bolt_shear", bolt_shear), ("weld_shear", weld_shear))
    )
    return for_joint(outcome.connection, outcome.options, bolt, weld, weld_leg)

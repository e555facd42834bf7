"""Load cases, and what would do instead of the rivets."""

from typing import Any

from ..core.errors import InputError
from ..core.words.language import tr
from ..core.words.units import STRESS, to_positive
from ..core.workshop.other_fasteners import Substitutes, for_joint
from ..features.drafts import Draft, checked_feature
from .joints import check


def set_load_cases(feature: Any, source: Any) -> Any:
    """Loads from a list, a spreadsheet, which stays linked, or a file. None clears them."""
    return Draft.of(feature).store(load_cases=source)


def other_fasteners(
    feature: Any, bolt_shear: Any = None, weld_shear: Any = None, weld_leg: Any = None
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
    return for_joint(outcome.joint, outcome.options, bolt, weld, weld_leg)

"""The stress field of a feature."""

from ..core.stress.field import Progress
from ..core.stress.results import StressField
from ..features.drafts import checked_feature
from ..features.outputs.stress_cache import kept_field, state_of
from .joints import check
from .signatures import Feature


def stress_field(
    feature: Feature, fineness: float = 1, progress: Progress | None = None
) -> StressField:
    """The plane-stress solution, solved again only if the joint has changed.

    A `fineness` of 2 halves every element. `progress(done, total)` may raise `Cancelled`.
    """
    feature = checked_feature(feature)
    check(feature)
    return kept_field(feature).solved(feature.Proxy.outcome(feature), fineness, progress)


def stress_state(feature: Feature) -> str:
    """Whether the last field is "current" or "stale", or there is "none". Computes nothing."""
    return state_of(checked_feature(feature))


def last_stress_field(feature: Feature) -> StressField | None:
    """The field as last computed, current or stale. Computes nothing."""
    return kept_field(checked_feature(feature)).stress

"""Studies: one result for each value of a parameter."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any

from ..core import progress
from ..core.errors import Cancelled, InputError, RivetError, known_name
from ..core.geometry.plane import TOLERANCE
from ..core.layout.brief import to_layout
from ..core.limits import MOST_RIVETS, within
from ..core.results.records import ERROR
from ..core.results.result import Result
from ..core.stress.field import FieldCache
from ..core.words import text
from ..core.words.language import mark, tr
from ..core.words.units import LENGTH, to_positive
from ..features.drafts import Draft, checked_feature
from ..features.evaluating.outcome import Outcome
from ..features.outputs.stress_cache import solve
from ..features.properties import schema
from ..features.properties.keyword_kinds import count, not_negative
from ..features.variants import Options, Variants, edge_distance_of
from ..reports.studies import PARAMETERS, Study, Variant
from .signatures import AllOptions, Amount, Feature, Layout, spelled_out

if TYPE_CHECKING:
    from itertools import islice
from typing_extensions import Unpack

_MOST_VALUES = 200
_SPELLINGS = {"layout": "arrangement"}


@spelled_out(AllOptions)
def study(
    feature: Feature,
    parameter: str,
    values: Iterable[Amount | Layout],
    stress: bool = True,
    hold: bool = True,
    **options: Unpack[AllOptions],
) -> Study:
    """One result for each value. Changes nothing: `edit(feature, **variant.options)` does.

    With `hold`, the rivets' size and rows stay as designed; without, what was left free is
    designed again for each value. `stress=False` leaves out the peak stress, which is slow.
    Further `options`, as `edit` takes them, apply to every variant.
    """
    draft = Draft.of(feature := checked_feature(feature))
    spelled = str(parameter).strip().lower().replace(" ", "_")
    parameter = known_name(mark("parameter"), _SPELLINGS.get(spelled, spelled), PARAMETERS)
    if parameter not in parameters_of(feature):
        raise InputError(
            tr(
                '"{feature}" has no {parameter} to vary. Use make_pattern or make_seam on the '
                "undrilled plates.",
                feature=feature.Label,
                parameter=parameter,
            )
        )
    numbers = parsed_values(parameter, values)
    variants, cache, found = Variants(draft, hold, dict(options)), FieldCache(), []
    for done, value in enumerate(numbers):
        progress.tick(done, len(numbers))
        # The work within one variant reports as that variant, so that a bar never runs backwards.
        with progress.within_step(done, len(numbers)):
            found.append(_variant(variants, parameter, value, cache if stress else None))
    return Study(feature.Label, parameter, found)


def parameters_of(feature: Feature) -> list[str]:
    if feature.RivetKind == schema.JOINT:
        return ["diameter"]
    return [name for name in PARAMETERS if name != "offset" or feature.RivetKind == schema.SEAM]


def usual_values(feature: Feature, parameter: str) -> Sequence[float | str]:
    """A few values about the feature's own, to start from."""
    outcome = Draft.of(feature).evaluate()
    values, stacks = outcome.values, outcome.joint.stacks
    diameter = min(rivet.diameter for rivet in outcome.result.rivets)
    if parameter == "arrangement":
        return ["chain", "zigzag", *(["diamond"] if feature.RivetKind == schema.PATTERN else [])]
    if parameter == "rows":
        return [1, 2, 3]
    if parameter == "count":
        total = len(stacks) // len(stacks.groups)
        counts = (total + step * max(round(total / 6), 1) for step in range(-2, 3))
        return [number for number in counts if number > 0]
    if parameter == "diameter":
        stock = outcome.joint.rivet_type.diameters.tolist()
        smaller = [size for size in stock if size < diameter - TOLERANCE]
        larger = [size for size in stock if size > diameter + TOLERANCE]
        if feature.RivetKind == schema.JOINT:  # its holes stay as they are
            return [*smaller[-3:], diameter]
        return [*smaller[-2:], diameter, *larger[:2]]
    now = {
        "pitch": values.get("DesignedPitch") or 4 * diameter,
        "row_spacing": values.get("DesignedRowSpacing") or 3.5 * diameter,
        "offset": max(values.get("Offset") or 0, 0),
    }.get(parameter) or min(edge_distance_of(outcome), 6 * diameter)
    # Steps of about an eighth, in round millimetres or binary fractions of an inch.
    unit = text.unit("length").size
    step = unit * 2 ** round(math.log2(now / unit / 8))
    if parameter == "offset" and now != values.get("Offset"):  # the path may be an edge, or not
        return [k * 2 * step for k in range(7)]
    return [round(now / step + k) * step for k in range(-2, 3)]


def parsed_values(parameter: str, values: Iterable[Any]) -> list[Any]:
    is_list = isinstance(values, Iterable) and not isinstance(values, str | bytes)
    given = list(islice(values, _MOST_VALUES + 1)) if is_list else []
    if not 0 < len(given) <= _MOST_VALUES:
        raise InputError(
            tr(
                "A study takes a list of 1 to {most} values, such as [8, 10, 12].",
                most=_MOST_VALUES,
            )
        )
    what = tr(PARAMETERS[parameter][0])
    if parameter == "arrangement":
        return [to_layout(str(value) if isinstance(value, int) else value) for value in given]
    if parameter in ("count", "rows"):
        counts = [count(value, what) for value in given]
        within(max(counts), MOST_RIVETS, mark("rivets"), tr("Give fewer."))
        return counts
    convert = not_negative if parameter == "offset" else to_positive
    return [convert(value, LENGTH, what) for value in given]


def _variant(variants: Variants, parameter: str, value: Any, cache: FieldCache | None) -> Variant:
    best: tuple[tuple[bool, bool], Options, Outcome] | None = None
    refusals = []
    for options in variants.tries(parameter, value):
        try:
            outcome = variants.draft.evaluate(**options)
        except Cancelled:
            raise
        except RivetError as error:
            refusals.append((options, str(error)))
            continue
        broken = any(
            item.severity == ERROR and item.code != "min_margin" for item in outcome.result.findings
        )
        faults = bool(variants.shortfall(parameter, value, outcome)), broken
        if best is None or faults < best[0]:
            best = faults, options, outcome
        if not any(faults):
            break
    if best is None:
        base = variants.base.result
        return Variant(
            ERROR, None, None, None, None, [], [], [], [], base.plates, base.load,
            rules=base.rules, sharing=base.sharing, value=value,
            options=refusals[0][0], remark=refusals[-1][1],
        )  # fmt: skip
    _, options, outcome = best
    remarks, field = [variants.shortfall(parameter, value, outcome)], None
    try:
        if cache is not None and outcome.result.margin is not None:
            field = solve(outcome, cache)
    except Cancelled:
        raise
    except RivetError as error:
        remarks.append(str(error))
    layout = outcome.values.get("DesignedLayout", "")
    return Variant(
        **{name: getattr(outcome.result, name) for name in Result.__dataclass_fields__},
        value=value,
        peak=field.peak if field else None,
        layout=str(options.get("layout", layout)) if layout == "points" else layout,
        pitch=outcome.values.get("DesignedPitch") or options.get("pitch"),
        edge_distance=edge_distance_of(outcome),
        remark=" ".join(filter(None, remarks)),
        options=options,
        stress=field,
    )

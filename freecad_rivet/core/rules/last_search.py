"""Keeps the search of a joint's plates, for a load that differs only in size."""

from dataclasses import fields, is_dataclass, replace
from typing import Any

import numpy as np

from ..geometry.plane import norm
from ..loads.applied import Load
from ..model.joint import Joint
from ..model.options import Options
from ..sharing.cases import Cases, share_all, with_wrench, wrenches
from ..words import text
from ..words.language import language
from . import RULE_SETS, plates
from .assessment import Assessment

_DIGITS = 13


class LastSearch:
    """The search is always made under a load of size one, so no result depends on the last."""

    def __init__(self) -> None:
        self._input: Any = None
        self._found = Assessment.blank(1, 0)

    def under(self, joint: Joint, load: Load, options: Options) -> Assessment | None:
        """None for a load that it does not serve: the others' sharing is too slow to repeat."""
        wrench = wrenches(joint, [load])[0]
        size = float(norm(wrench))
        if options.sharing != "rigid" or load.on_planes is not None or not size:
            return None
        unit = with_wrench(joint, load, (wrench / size).round(_DIGITS) + 0.0)
        hoop = None
        if load.running and load.running.radius:
            hoop = load.running.radius, float(f"{load.running.value / size:.{_DIGITS}g}")
            unit = replace(unit, running=replace(load.running, value=hoop[1]))
        rules = [RULE_SETS[options.rules].plate_rule(plate, options) for plate in joint.plates]
        given = _content(
            (joint, unit.force, unit.moment, hoop, rules, language(), text.unit_system())
        )
        if given != self._input:
            cases = Cases(joint, [unit], share_all(joint, [unit], options))
            everything = np.ones(plates.PARTS * len(rules), dtype=bool)
            self._found, self._input = plates.assess(cases, 0, rules, everything)[0], given
        return replace(
            self._found,
            limits=[replace(limit, load_size=size) for limit in self._found.limits],
            solid_factors={case: f / size for case, f in self._found.solid_factors.items()},
        )


def _content(value: Any) -> Any:
    """Every field, so that one which is added later cannot be forgotten."""
    if isinstance(value, np.ndarray):
        return value.shape, value.tobytes()
    if is_dataclass(value):
        return type(value), [_content(getattr(value, item.name)) for item in fields(value)]
    return [_content(item) for item in value] if isinstance(value, list | tuple) else value

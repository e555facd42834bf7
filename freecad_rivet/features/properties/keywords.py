"""From the API's keywords to the values of a feature's properties, and back."""

from collections.abc import Mapping
from typing import Any

from ...cad.sources import Source
from ...core.errors import known_name
from ...core.words.language import mark
from .keyword_kinds import Call, Option
from .options import KEYWORDS
from .schema import BY_NAME, Values


def keywords_of(kind: str) -> dict[str, Option]:
    return {name: option for name, option in KEYWORDS.items() if kind in option.kinds}


def applied(values: Values, entries: list[list[Source]], options: Mapping[str, object]) -> Values:
    """The values with the options applied. None puts an option back to its default."""
    known, values = keywords_of(values["kind"]), dict(values)
    given = {known_name(mark("option"), name, known): value for name, value in options.items()}
    for name, value in given.items():
        if value is None:
            values |= {prop: BY_NAME[prop].default for prop in known[name].properties}
    for name, option in known.items():
        if given.get(name) is not None:
            values |= option.parse(given[name], Call(name, option.name, values, entries))
    return values


def shown_options(values: Values) -> dict[str, Any]:
    shown = {name: option.show(values) for name, option in keywords_of(values["kind"]).items()}
    return {name: value for name, value in shown.items() if value is not None}

"""What an API keyword is, and the kinds that are simply one property."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from numbers import Integral
from typing import Any

from ...cad.sources import Source
from ...core.errors import InputError, known_name
from ...core.words.language import mark, tr
from ...core.words.units import Kind, is_vector, to_number, to_positive
from .plate_links import latest_copy, named_solids
from .schema import BY_NAME, CHECKED, Values


@dataclass(frozen=True)
class Call:
    """What a keyword may need to know besides its own value."""

    values: Values  # so far
    entries: list[list[Source]]  # the solids of each plate, as the user listed them

    @property
    def plates(self) -> tuple[Source, ...]:
        return tuple(self.values["plates"])

    def index_of(self, plate: Any, what: str) -> list[int]:
        """A plate may be named as it was given, by its label, or by its place in the list."""
        if (
            isinstance(plate, Integral)
            and not isinstance(plate, bool)
            and 0 <= int(plate) < len(self.entries)
        ):
            wanted = self.entries[int(plate)]
        elif isinstance(plate, str):
            label = known_name(mark("plate"), plate, [source.label for source in self.plates])
            wanted = [source for source in self.plates if source.label == label]
        else:
            wanted = named_solids(plate)
        found = []
        for source in wanted:
            copies = [source, *_copies(source)]
            matches = [k for k, mine in enumerate(self.plates) if mine in copies]
            matches = matches or [
                k
                for k, mine in enumerate(self.plates)
                if not source.solid and mine.object == source.object
            ]
            if not matches:
                raise InputError(
                    tr(
                        '{what} names "{source}", which is not one of the plates. Add it to them.',
                        what=what,
                        source=source.label,
                    )
                )
            found += matches
        return found

    def for_each_plate(self, given: Any, what: str) -> list[Any]:
        """From one value for all, a list with one for each, or a dict by plate."""
        each = [None] * len(self.plates)
        if isinstance(given, Mapping):
            pairs = list(given.items())
        elif isinstance(given, list | tuple):
            if len(given) != len(self.entries):
                raise InputError(
                    tr(
                        "{what} lists {count} values for {plates} plates. Give one for each.",
                        what=what,
                        count=len(given),
                        plates=len(self.entries),
                    )
                )
            pairs = list(enumerate(given))
        else:
            return [given] * len(self.plates)
        for plate, value in pairs:
            for index in self.index_of(plate, what):
                each[index] = value
        return each


def _copies(source: Source) -> list[Source]:
    """The drilled copies that lead from a plate to its latest one."""
    copies, copy = [], latest_copy(source)
    while copy != source and getattr(copy.root, "Original", None):
        copies.append(copy)
        copy = Source(
            copy.root.Original[0], (copy.root.Original[1] or [""])[0], copy.root.OriginalSolid
        )
    return copies


@dataclass(frozen=True)
class Keyword:
    parse: Callable[[Any, Call], Values]  # never sees None, which resets `properties`
    show: Callable[
        [Values], Any
    ]  # the value that would give these properties; None for the default
    properties: tuple[str, ...]
    kinds: tuple[str, ...] = CHECKED


def plain(name: str, convert: Callable[[Any], Any]) -> Keyword:
    """A keyword that is one property."""
    prop = BY_NAME[name]
    return Keyword(
        lambda given, call: {name: convert(given)},
        lambda values: None if values[name] == prop.default else values[name],
        (name,),
        prop.kinds,
    )


def positive(name: str, kind: Kind, what: str) -> Keyword:
    return plain(name, lambda given: to_positive(given, kind, tr(what)))


def choice(name: str, what: str) -> Keyword:
    choices = BY_NAME[name].choices
    assert choices is not None
    return plain(name, lambda given: known_name(what, given, choices()))


def flag(name: str, what: str) -> Keyword:
    def convert(given: Any) -> bool:
        if is_vector(given) or given not in (True, False):
            raise InputError(
                tr("{what} must be True or False, not {given!r}.", what=what, given=given)
            )
        return bool(given)

    return plain(name, convert)


def count(given: Any, what: str) -> int:
    if isinstance(given, bool) or not isinstance(given, Integral) or not 1 <= int(given) < 2**31:
        raise InputError(
            tr("{what} must be a whole number from 1 up, not {given!r}.", what=what, given=given)
        )
    return int(given)


def not_negative(given: Any, kind: Kind, what: str) -> float:
    if (value := to_number(given, kind, what)) < 0:
        raise InputError(tr("{what} must not be negative, and is {given}.", what=what, given=given))
    return value


def rivet_ids(name: str, what: str) -> Keyword:
    def convert(given: Any) -> tuple[int, ...]:
        items = given if isinstance(given, list | tuple | set | range) else [given]
        return tuple(
            sorted(
                {
                    count(getattr(item, "id", item), tr("A rivet id in {what}", what=what))
                    for item in items
                }
            )
        )

    return plain(name, convert)


def stated(convert: Callable[[Any], Any], switch: str, name: str) -> Keyword:
    """A value for which zero is a real choice: a second property says whether it is given."""
    return Keyword(
        lambda given, call: {switch: True, name: convert(given)},
        lambda values: values[name] if values[switch] else None,
        (switch, name),
        BY_NAME[name].kinds,
    )

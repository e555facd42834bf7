"""Lets whoever started some long work watch it, and stop it by raising `Cancelled`."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

Watcher = Callable[[int, int], None]
_watchers: list[Watcher] = []
_steps: list[tuple[int, int]] = []  # what each was last told


def tick(done: int, total: int) -> None:
    if _watchers:
        _steps[-1] = done, total
        _watchers[-1](done, total)


def pulse() -> None:
    """A chance to stop, for work that does not know what it is part of."""
    if _watchers:
        _watchers[-1](*_steps[-1])


@contextmanager
def watched_by(watcher: Watcher) -> Iterator[None]:
    _watchers.append(watcher)
    _steps.append((0, 1))
    try:
        yield
    finally:
        _watchers.pop()
        _steps.pop()


@contextmanager
def within_step(done: int, total: int) -> Iterator[None]:
    """Inner work still reaches the watcher, which may cancel it, but as one step of the outer."""
    outer = _watchers[-1] if _watchers else None
    with watched_by(lambda *_: outer(done, total) if outer else None):
        yield

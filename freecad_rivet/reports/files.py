"""Writes a file whole or not at all."""

import os
import shutil
import uuid
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ..core.errors import InputError, known_name
from ..core.words.language import mark, tr


def to_path(given: object, extensions: Iterable[str]) -> tuple[Path, str]:
    """The path, and its extension in lower case."""
    if not isinstance(given, str | os.PathLike) or not str(given).strip() or "\0" in str(given):
        raise InputError(tr("{given!r} is not a file's path. Give one as text.", given=given))
    path = Path(os.path.expanduser(given))
    extension = path.suffix[1:].lower()
    return path, known_name(
        mark("file extension"), "html" if extension == "htm" else extension, extensions
    )


def write_whole(path: Path, content: bytes) -> None:
    target = Path(os.path.realpath(path))  # a link stays a link
    draft = target.with_name(f".rivet-{uuid.uuid4().hex}.tmp")
    try:
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise OSError(tr("it is read-only, or not a file"))
        with draft.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        with suppress(OSError):
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except OSError as error:
        raise InputError(
            tr(
                'Cannot write "{path}": {reason}. Close it in other programs, or choose another '
                "folder.",
                path=path,
                reason=error.strerror or error,
            )
        ) from None
    finally:
        with suppress(OSError):
            draft.unlink()

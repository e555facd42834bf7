"""Opens users' files, and decodes and splits those that are text."""

import codecs
import csv
import io
import locale
import re
from collections.abc import Iterator
from pathlib import Path

from ..errors import InputError
from ..limits import MOST_TABLE_BYTES
from ..words.language import tr
from .cells import plain_text

_SEPARATORS = ",;\t|"
_MARKUP = re.compile(r"\s*<(\?xml|!doctype|html|table)", re.IGNORECASE)  # often named .xls
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def ways_to_split(data: bytes, name: str) -> Iterator[tuple[str, list[list[str]]]]:
    """Each separator that the file may use, with the cells that it gives."""
    content = _decoded(data, name)
    hint = re.match(r'"?sep=(.)"?\r?\n', content)
    absent = [mark for mark in _SEPARATORS if mark not in content]  # these all split alike
    for separator in hint[1] if hint else [m for m in _SEPARATORS if m not in absent[1:]]:
        try:
            lines = io.StringIO(content, newline="")
            yield separator, list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
        except (csv.Error, ValueError):
            continue


def bytes_of(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise InputError(tr('There is no file "{path}". Check the path.', path=path))
        with path.open("rb") as file:
            data = file.read(MOST_TABLE_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError(
            tr('"{path}" cannot be read: {error}. Check the path.', path=path, error=error)
        ) from None
    if len(data) > MOST_TABLE_BYTES:
        raise InputError(
            tr(
                '"{path}" is over {megabytes} MB. Split the table.',
                path=path.name,
                megabytes=MOST_TABLE_BYTES >> 20,
            )
        )
    return data


def _decoded(data: bytes, name: str) -> str:
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if encoding is None and data[:200].count(0) > len(data[:200]) / 4:
        encoding = "utf-16-le" if data[1:2] == b"\0" else "utf-16-be"
    for attempt in [encoding] if encoding else ["utf-8", *_code_pages()]:
        try:
            content = data.decode(attempt)
        except (UnicodeError, LookupError):
            continue
        if attempt != "utf-8" and not encoding and (line := _garbled_line(data, content, attempt)):
            raise InputError(
                tr(
                    '"{name}", row {line}, is in a text encoding that cannot be told. Save it as '
                    "CSV, in UTF-8.",
                    name=name,
                    line=line,
                )
            )
        if "\0" not in content and not _MARKUP.match(content):
            return plain_text(content.rstrip("\x1a"))
    raise InputError(
        tr('"{name}" is not a table. Save it as .xlsx, .ods or CSV in UTF-8.', name=name)
    )


def _code_pages() -> list[str]:
    """That of this computer, where it has one, then the Western one."""
    own = codecs.lookup(locale.getpreferredencoding(False)).name
    return [*([own] if own.startswith(("cp", "gb")) else []), "cp1252"]


def _garbled_line(data: bytes, content: str, encoding: str) -> int:
    """Western text has no long runs of accents, and no letters that are UTF-8 for another."""
    if encoding != "cp1252":
        return 0
    found = re.search(rb"[\x80-\xff]{4}|[\xc2\xc3][\x80-\x9f\xa1-\xbf]", data)
    return content.count("\n", 0, found.start()) + 1 if found else 0

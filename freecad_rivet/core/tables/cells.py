"""A workbook's cell: what it stores, and what its number format adds to that."""

import math
import re
import unicodedata
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import lru_cache

from ..words.language import mark

_IS_DATE = mark(
    "{place} holds a date or a time. Format the cell as a number, and type its value again."
)
UNCLEAR_FORMAT = mark(
    "{place} has a number format that scales it, or adds words that are not its unit. Clear the "
    "format, and put the unit in the column's heading, in brackets."
)
_TOKEN = re.compile(r'"[^"]*"|\[[^\[\]]*\]|[\\_*].|general|e[-+]|.', re.IGNORECASE | re.DOTALL)
_DATE_PART = re.compile(r"[ymdhs]|\[[hms]+\]", re.IGNORECASE)
_DIGIT_PART = re.compile(r"[\d#?.,/@]|general|e[-+]", re.IGNORECASE)
_BARE_NUMBER = re.compile(r"[-+\u2212\d.,][\d\s.,'/eE+-]*")
EPOCH = datetime(1899, 12, 30)
# Full-width forms and hard spaces look like the plain ones, and are meant as them.
_PLAIN_FORMS = {
    **{0xFEE0 + code: code for code in range(33, 127)},
    0xA0: 32,
    0x202F: 32,
    0x3000: 32,
}


@dataclass(frozen=True)
class Cell:
    text: str  # a number in full, with a decimal point, and then its unit
    label: str = ""  # as the sheet shows it, for names
    is_text: bool = True
    unit: str = ""  # from the number format
    fault: str = ""  # why it cannot be read as a number


@dataclass(frozen=True)
class _Format:
    before: str
    digits: str
    after: str
    is_date: bool
    is_percent: bool

    @property
    def unit(self) -> str:
        return f"{self.before} {self.after}".strip(" ()[]+-\u2212")

    @property
    def scales(self) -> bool:
        """A comma after the digits shows thousands."""
        return bool(re.search(r",(?![#0?,])", self.digits))

    def shown(self, value: float) -> str:
        """Padded but never rounded, so that 1.4301 and 1.4307 stay two names."""
        plain = f"{value:.15g}"
        zeros = re.fullmatch(r"[#,]*(0*)(?:\.(0*)#*)?", self.digits)
        if zeros and "e" not in plain:
            whole, _, decimals = plain.partition(".")
            decimals = decimals.ljust(len(zeros[2] or ""), "0")
            plain = f"{whole.zfill(len(zeros[1]))}.{decimals}".rstrip(".")
        return f"{self.before}{plain}{self.after}".strip()


def plain_text(text: str) -> str:
    return unicodedata.normalize("NFC", text.translate(_PLAIN_FORMS))


def number_cell(value: float, code: str, epoch: datetime = EPOCH) -> Cell:
    """`code` is a number format as Excel writes it."""
    if not math.isfinite(value):
        raise ValueError(value)
    form, fault = _format(code)
    if form.is_date:
        try:
            return date_cell((epoch + timedelta(seconds=round(value * 86400))).isoformat())
        except OverflowError:
            return date_cell(repr(value))
    value *= 100 if form.is_percent else 1
    text = f"{repr(value).removesuffix('.0')} {form.unit}".strip()
    return Cell(text, form.shown(value), False, form.unit, fault)


def text_cell(text: str, code: str) -> Cell:
    """A number kept as text is meant in the unit of its format, too."""
    form, fault = _format(code)
    text = plain_text(text).strip()
    if not form.unit or form.is_date or not _BARE_NUMBER.fullmatch(text) or text == "-":
        return Cell(text)
    return Cell(f"{text} {form.unit}", text, True, form.unit, fault)


def date_cell(iso: str) -> Cell:
    return Cell(iso.removesuffix("T00:00:00"), is_text=False, fault=_IS_DATE)


def truth_cell(value: bool) -> Cell:
    return Cell(str(value).upper(), is_text=False)


@lru_cache(maxsize=256)
def _format(code: str) -> tuple[_Format, str]:
    """A code has a section for each sign or condition. Those that show digits must agree."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(plain_text(code)):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    forms = [_section(tokens) for tokens in sections]
    forms = [form for form in forms if form.digits.strip("?@") or form.is_date] or forms
    meanings = {(form.unit, form.is_date, form.is_percent) for form in forms}
    is_clear = len(meanings) == 1 and not any(form.scales for form in forms)
    return next((f for f in forms if f.unit), forms[0]), "" if is_clear else UNCLEAR_FORMAT


def _section(tokens: list[str]) -> _Format:
    before = digits = after = ""
    for token in tokens:
        # A slash, point or digit after a word belongs to the unit, as in "N/mm2".
        if _DIGIT_PART.fullmatch(token) and (token in "0#?," or not after.strip()):
            digits += token
        elif digits:
            after += _literal(token)
        else:
            before += _literal(token)
    return _Format(before, digits, after, any(map(_DATE_PART.fullmatch, tokens)), "%" in tokens)


def _literal(token: str) -> str:
    """Colours, conditions and padding show nothing. A currency may be any word."""
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if len(token) == 1:
        return token
    return {'"': token[1:-1], "\\": token[1:]}.get(token[0], "")

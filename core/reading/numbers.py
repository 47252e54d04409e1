"""Numbers and angles as people spell them."""

from __future__ import annotations

import math
import re

from ..network.units import from_sexagesimal

# One number groups with one sign throughout: the comma of `1 234,567` is its decimal mark.
_GROUPED = {mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}([{other} '’\u00a0\u202f])\d{{3}}(?:\1\d{{3}})*(?:[{mark}]\d*)?")
            for mark, other in ((".", ","), (",", "."))}  # fmt: skip
_SEXAGESIMAL = re.compile(
    r"""([+-]?)(\d+)(?:\s*[°º˚d:]\s*|-|\s+)(\d{1,2})(?:\s*['′’m:]\s*|-|\s+)(\d{1,2}(?:[.,]\d*)?)\s*(?:["″”s]|''|′′)?"""
)
_DEGREES = re.compile(r"""([+-]?)(\d+(?:[.,]\d*)?)\s*[°º˚](?:\s*(\d{1,2}(?:[.,]\d*)?)\s*['′’])?()""")
_MAY_BE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")


def parse_number(text: str) -> float:
    """With either decimal mark, and any grouping of thousands that leaves no doubt. Raises ValueError."""
    text = text.strip().replace("\u2212", "-")
    if "_" in text:
        raise ValueError("is not a number")
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        marks = [mark for mark, pattern in _GROUPED.items() if pattern.fullmatch(text)]
        if not marks:
            raise ValueError("is not a number") from None
        value = float(re.sub(rf"[^\d+\-{marks[0]}]", "", text).replace(",", "."))
    if not math.isfinite(value):
        raise ValueError("is not a finite number")
    return value


def natural_order(text: str | None) -> list[str]:
    """A sort key that puts P2 before P10."""
    return [
        part.zfill(20) if number % 2 else part.casefold() for number, part in enumerate(re.split(r"(\d+)", text or ""))
    ]


def may_be_thousands(text: str) -> bool:
    """Whether the one mark in `1,234` or `1.234` could as well be grouping thousands."""
    return bool(_MAY_BE_THOUSANDS.fullmatch(text.strip()))


def parse_sexagesimal(text: str) -> float | None:
    """Degrees from `12°34'56.7"`, `12-34-56.7` or `12 34 56.7`; None for any other spelling. Raises ValueError."""
    text = text.strip().replace("\u2212", "-")
    found = _SEXAGESIMAL.fullmatch(text) or _DEGREES.fullmatch(text)
    if not found:
        return None
    sign, *parts = found.groups()
    return from_sexagesimal(sign == "-", *(float((part or "0").replace(",", ".")) for part in parts))

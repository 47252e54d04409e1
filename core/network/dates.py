"""When each epoch was measured."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

YEAR = np.timedelta64(31_557_600, "s")
_ISO = re.compile(r"(?<!\d)((?:19|20)\d\d)([-/_.]?)(\d\d)\2(\d\d)(?!\d)(?:[T ](\d\d:\d\d(?::\d\d)?))?")
_DOTTED = re.compile(r"(\d\d?)\.(\d\d?)\.((?:19|20)\d\d)")
_SLASHED = re.compile(r"(\d\d?)[/-](\d\d?)[/-]((?:19|20)\d\d)")
_NAMED = re.compile(r"(?:(\d\d?)[ -])?([a-z]{3,9})[ -](?:(\d\d?),? )?((?:19|20)\d\d)")
_MONTHS = ("january", "february", "march", "april", "may", "june", "july", "august", "september", "october",
           "november", "december")  # fmt: skip


def parse_date(text: str) -> np.datetime64 | None:
    """A date anywhere in the text, or a decimal year. 03/04/2025 is not taken: it has two readings."""
    text = text.strip()
    try:
        if found := _ISO.search(text):
            return np.datetime64(f"{found[1]}-{found[3]}-{found[4]}T{found[5] or '00:00'}", "s")
        if found := _DOTTED.fullmatch(text):
            return np.datetime64(f"{found[3]}-{found[2]:0>2}-{found[1]:0>2}", "s")
        if re.fullmatch(r"(19|20)\d\d-\d\d", text):
            return np.datetime64(text, "s")
        if found := _NAMED.fullmatch(text.lower()):
            month = [name.startswith(found[2]) for name in _MONTHS].index(True) + 1
            return np.datetime64(f"{found[4]}-{month:02}-{found[1] or found[3] or 1:0>2}", "s")
    except ValueError:
        return None
    if re.fullmatch(r"(19|20)\d\d(\.\d+)?", text):
        return np.datetime64(text[:4], "s") + np.timedelta64(round(float(text) % 1 * 31_557_600), "s")
    return None


def dates_of(labels: Sequence[str]) -> np.ndarray | None:
    """None unless every epoch has a date of its own."""
    # Day first and month first: slashes are read where only one of the two fits all the epochs.
    readings = {
        tuple(parse_date(_SLASHED.sub(order, label)) for label in labels) for order in (r"\1.\2.\3", r"\2.\1.\3")
    }
    whole = [dates for dates in readings if all(date is not None for date in dates)]
    return np.array(whole[0]) if len(whole) == 1 and len(set(whole[0])) == len(labels) else None

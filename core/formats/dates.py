"""When each epoch was measured."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

YEAR = np.timedelta64(31_557_600, "s")
_ISO = re.compile(r"(?<!\d)((?:19|20)\d\d)([-/_.]?)(\d\d)\2(\d\d)(?!\d)(?:[T ](\d\d:\d\d(?::\d\d)?))?")
_DOTTED = re.compile(r"(\d\d?)\.(\d\d?)\.((?:19|20)\d\d)")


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
    except ValueError:
        return None
    if re.fullmatch(r"(19|20)\d\d(\.\d+)?", text):
        return np.datetime64(text[:4], "s") + np.timedelta64(round(float(text) % 1 * 31_557_600), "s")
    return None


def dates_of(labels: Sequence[str]) -> np.ndarray | None:
    """None unless every epoch has a date of its own."""
    dates = [parse_date(label) for label in labels]
    return None if any(date is None for date in dates) or len(set(dates)) < len(dates) else np.array(dates)

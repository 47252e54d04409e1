"""Table rows as JSON, spelled by numpy: Python's own formatting would take longer than the adjustment.

A cell is a row of bytes padded with zeros, which JSON never holds, so removing them leaves the text.
"""

from __future__ import annotations

from functools import cache
from itertools import groupby
from json.encoder import encode_basestring

import numpy as np

from ..results.columns import Column, Quantity
from ..results.result import ResultTable

# These keep every bit. Statistics have 13 significant digits.
EXACT = (Quantity.PLANE, Quantity.HEIGHT, Quantity.LENGTH, Quantity.READING)
LARGEST_EXPONENT = 99


def json_rows(table: ResultTable, rows: slice) -> str:
    """Each object follows a comma and a line end."""
    count, members = len(table.stations[rows]), {}
    for key, columns in groupby((c for c in table.columns if c.in_json), lambda column: column.name.partition(".")[0]):
        inner = {column.name.partition(".")[2]: _cells(column, table[column.name][rows]) for column in columns}
        members[key] = inner[""] if "" in inner else _objects(inner, count)
        if "" not in inner:
            _blank(members[key], next(iter(inner.values()))[:, 0] == ord("n"))
    return _objects(members, count, ",\n").tobytes().translate(None, b"\0").decode()


def _objects(members: dict[str, np.ndarray], count: int, lead: str = "") -> np.ndarray:
    def constant(text: str) -> np.ndarray:
        return np.broadcast_to(np.frombuffer(text.encode(), np.uint8), (count, len(text)))

    parts: list[np.ndarray] = []
    for key, cells in members.items():
        parts += [constant(f'{", " if parts else lead + "{"}"{key}": '), cells]
    return np.concatenate(
        [*parts, constant("}")], axis=1, out=np.empty((count, sum(p.shape[1] for p in parts) + 1), np.uint8)
    )


def _blank(cells: np.ndarray, rows: np.ndarray) -> None:
    cells[rows] = np.frombuffer(b"null".ljust(cells.shape[1], b"\0"), np.uint8)


def _padded(texts: list[bytes]) -> np.ndarray:
    return np.array([*texts, b"null"]).view(np.uint8).reshape(len(texts) + 1, -1)[:-1]


def _cells(column: Column, values: np.ndarray) -> np.ndarray:
    if column.quantity is Quantity.TEXT:
        plain = values.tolist()
        number = {text: place for place, text in enumerate(dict.fromkeys(plain))}
        spelled = _padded([b"null" if text is None else encode_basestring(text).encode() for text in number])
        return spelled[list(map(number.__getitem__, plain))]
    finite = np.isfinite(values)
    values = np.where(finite, values, 0.0)
    if column.quantity is Quantity.FLAG:
        cells = _padded([b"false", b"true"])[values.astype(int)]
    elif column.quantity is Quantity.COUNT:
        cells = _padded([b"%.0f" % value for value in values.tolist()])
    elif column.quantity in EXACT or np.abs(values).max() >= 10.0 ** (LARGEST_EXPONENT - 1):
        cells = _padded([b"%a" % value for value in values.tolist()])
    else:
        cells = _scientific(values)
    _blank(cells, ~finite)
    return cells


@cache
def _spellings() -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Four bytes each: groups of digits, then the same without trailing zeros; leading digits; exponents."""
    digits = [b"%04d" % number for number in range(10_000)]
    leads = [sign + b"%d" % digit + end for end in (b".", b".0") for sign in (b"", b"-") for digit in range(10)]
    exponents = [b"e%d" % power * bool(power) for power in range(-LARGEST_EXPONENT, LARGEST_EXPONENT + 1)]
    groups, first, last = (
        np.array(texts, "S4").view(np.uint32)
        for texts in (digits + [each.rstrip(b"0") for each in digits], leads, exponents)
    )
    return groups, first, last


def _scientific(values: np.ndarray) -> np.ndarray:
    groups, leads, exponents = _spellings()
    size = np.where(np.abs(values) > 10.0 ** (1 - LARGEST_EXPONENT), np.abs(values), 0.0)
    exponent = np.floor(np.log10(np.where(size > 0, size, 1.0))).astype(int)
    digits = np.rint(
        size * (10.0 ** np.arange(12 + LARGEST_EXPONENT, 11 - LARGEST_EXPONENT, -1))[exponent + LARGEST_EXPONENT]
    ).astype(np.int64)
    carried = digits >= 10**13
    digits[carried] //= 10
    cells, zeros = np.empty((len(values), 5), np.uint32), np.ones(len(values), dtype=bool)
    for place in (3, 2, 1):
        digits, group = np.divmod(digits, 10_000)
        cells[:, place] = groups[group + 10_000 * zeros]
        zeros &= group == 0
    cells[:, 0] = leads[digits + 10 * (values < 0) + 20 * zeros]
    cells[:, 4] = exponents[exponent + carried + LARGEST_EXPONENT]
    return cells.view(np.uint8)

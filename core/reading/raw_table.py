"""A table of raw cells, from a text file, a spreadsheet or a map layer."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..findings import Finding


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    columns: Mapping[str, Sequence[Any]]  # by header; a cell is text, a number or None
    rows: Sequence[int]  # the number by which the user finds each row
    row_word: str = "row"
    mapping: Mapping[str, str] = field(default_factory=dict)  # the user's corrections to the guess
    kind: str = ""  # of the rows that name none
    findings: tuple[Finding, ...] = ()
    origin: str = ""  # for the report, where the name alone would not find it again


def some_rows(table: Table, rows: Sequence[int]) -> Table:
    columns = {header: [cells[row] for row in rows] for header, cells in table.columns.items()}
    return replace(table, columns=columns, rows=[table.rows[row] for row in rows])

"""What an observations table leaves open: it is read as it stands, and the user is told."""

from __future__ import annotations

import numpy as np

from ...estimation.matrices import pair_keys
from ...findings import Finding
from ...findings import reading as about_reading
from ...kinds import Kind, trait
from .cells import Cells
from .headers import plain

# Columns that are no measurement, whatever they hold.
_BOOKKEEPING = {"fid", "id", "no", "nr", "objectid", "ogcfid", "gid"}


def table_doubts(cells: Cells, part: dict[str, np.ndarray]) -> list[Finding]:
    table = cells.table
    findings = []
    if unused := _unused_numbers(cells):
        findings.append(about_reading.NUMBERS_UNUSED(file=table.name, columns=unused))
    second_face = _on_second_face_lines(part)
    doubts = (
        (about_reading.FACE_ASSUMED, second_face & (part["kind"] == Kind.DIRECTION) & (part["face"] == 0)),
        (about_reading.ANGLE_TAKEN_AS_REDUCED, second_face & (part["kind"] == Kind.ANGLE) & (part["face"] == 2)),
        (about_reading.INSTRUMENT_HEIGHT_EMPTY, _forgotten_heights(cells, part)),
    )
    for doubt, rows in doubts:
        if rows.any():
            lines = [str(row) for row in np.unique(part["row"][rows])]
            findings.append(doubt(source=f"{table.name}, {table.row_word}", lines=lines))
    return findings


def _unused_numbers(cells: Cells) -> list[str]:
    def is_number(cell: object) -> bool:
        return isinstance(cell, float) or (isinstance(cell, str) and plain(cell).isdigit())

    return [
        f"“{header}”"
        for header, column in cells.table.columns.items()
        if header not in cells.mapping.values()
        and plain(header) not in _BOOKKEEPING
        and any(map(is_number, column[:100]))
    ]


def _on_second_face_lines(part: dict[str, np.ndarray]) -> np.ndarray:
    """Rows along a line whose zenith angles are all in the second face."""
    line = pair_keys(part["origin"], part["target"], part["target"].max(initial=0) + 2)
    zenith = part["kind"] == Kind.ZENITH_ANGLE
    second = np.setdiff1d(line[zenith & (part["value"] > np.pi)], line[zenith & (part["value"] <= np.pi)])
    return np.isin(line, second)


def _forgotten_heights(cells: Cells, part: dict[str, np.ndarray]) -> np.ndarray:
    """Field books often state an instrument height only in the first row of its setup."""
    lifted = np.isin(part["origin"], part["origin"][part["instrument_height"] != 0])
    lifted &= (trait("lifted") & trait("sighted"))[part["kind"]] & (part["instrument_height"] == 0)
    if not lifted.any():
        return lifted
    empty = [row for row, text in zip(cells.table.rows, cells.texts("instrument_height")) if not text]
    return lifted & np.isin(part["row"], empty)

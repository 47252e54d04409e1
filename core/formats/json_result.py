"""The JSON result. Tables are written column by column, since a dictionary per row is several times slower."""

from __future__ import annotations

import json
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from ... import __version__
from ..errors import InputError
from ..network.settings import Settings
from ..results.columns import Column, Quantity
from ..results.result import Result, ResultTable
from .text import read_text, write_text

FORMAT = 1
ROWS_AT_ONCE = 20_000


def write_json(result: Result, path: str | Path) -> None:
    write_text(Path(path), _pieces(result))


def read_settings(path: str | Path) -> Settings:
    """Those of an earlier result, so that a checker can repeat its run."""
    try:
        document = json.loads(read_text(Path(path))[0])
        version, plain = document["format"], document["settings"]
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise InputError(
            f"{path} is not a JSON result of Trigpoint ({error}). Choose one written with --json."
        ) from error
    if version != FORMAT:
        raise InputError(f"{path} has format {version}, and this Trigpoint reads format {FORMAT}. Upgrade it.")
    return Settings.from_plain(plain)


def _dump(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, allow_nan=False)


def _pieces(result: Result) -> Iterator[str]:
    network, verdict = result.network, result.verdict
    head = {
        "format": FORMAT,
        "version": __version__,
        "analysis": result.analysis,
        "network": {
            "name": network.name,
            "crs": network.crs or None,
            "flat": network.flat,
            "length_unit": network.length_unit,
            "inputs": network.inputs,
            "fingerprint": result.fingerprint,
        },
        "settings": result.settings.to_plain(),
        "verdict": {"level": verdict.level, "headline": verdict.headline, "findings": verdict.findings},
        "summary": result.summary,
    }
    yield "{\n" + ",\n".join(f"{_dump(key)}: {_dump(value)}" for key, value in head.items())
    for name, table in result.tables.items():
        yield f",\n{_dump(name)}: ["
        for start in range(0, len(table), ROWS_AT_ONCE):
            yield ",\n"[not start :] + ",\n".join(_rows(table, slice(start, start + ROWS_AT_ONCE)))
        yield "\n]"
    yield "\n}\n"


def _rows(table: ResultTable, rows: slice) -> list[str]:
    cells = {}
    for key, members in groupby((c for c in table.columns if c.in_json), lambda column: column.name.partition(".")[0]):
        inner = {column.name.partition(".")[2]: _cells(column, table[column.name][rows]) for column in members}
        if "" in inner:
            cells[key] = inner[""]
        else:
            first = next(iter(inner.values()))
            cells[key] = ["null" if lead == "null" else text for lead, text in zip(first, _objects(inner))]
    return _objects(cells)


def _objects(cells: dict[str, list[str]]) -> list[str]:
    template = "{" + ", ".join(f'"{key}": %s' for key in cells) + "}"
    return [template % row for row in zip(*cells.values())]


def _cells(column: Column, values: np.ndarray) -> list[str]:
    plain = values.tolist()
    if column.quantity is Quantity.TEXT:
        spelling = {value: "null" if value is None else json.encoder.encode_basestring(value) for value in set(plain)}
        return [spelling[value] for value in plain]
    if column.quantity is Quantity.FLAG:
        return [{0: "false", 1: "true"}.get(value, "null") for value in plain]
    cells = list(map("{:.0f}".format if column.quantity is Quantity.COUNT else repr, plain))
    for index in np.flatnonzero(~np.isfinite(values)).tolist():
        cells[index] = "null"
    return cells

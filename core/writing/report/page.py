"""The report: one HTML file with no script and no outside resource, plain enough for Qt to print as PDF."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from html import escape
from pathlib import Path
from typing import Callable

import numpy as np

from ...drawing.shapes import Exaggeration
from ...drawing.sheets import draw
from ...results.display import STRIKING, Shown, scaling_statement, shown_columns
from ...results.result import ANALYSES, Result
from ..text import write_text
from . import record
from .charts import report_charts
from .plot import network_plot

# A longer table is cut to its worst rows, so that the report of any network opens.
MOST_ROWS = 5000
LEVEL_COLOURS = {"good": "#d9f0e6", "caution": "#fdf0cf", "bad": "#fbdde9"}

_STYLE = """
body { font-family: sans-serif; color: #1a1a1a; background: #ffffff; max-width: 1180px; margin: 24px auto; }
h1 { margin-bottom: 4px; } h2 { margin-top: 28px; color: #0072b2; }
table { border-collapse: collapse; } td, th { padding: 2px 7px; vertical-align: top; }
th { text-align: left; background: #eef2f5; } .rows { font-size: 12px; }
.rows td { border-bottom: 1px solid #e2e2e2; } .rows th { position: sticky; top: 0; }
td.n { white-space: nowrap; } .key { font-size: 12px; color: #555555; }
svg { max-width: 100%; height: auto; } @page { size: A4 landscape; }
"""


def write_report(result: Result, path: str | Path) -> None:
    write_text(Path(path), report(result))


def report(
    result: Result, factors: Exaggeration | None = None, picture: Callable[[str], str] = str, most_rows: int = MOST_ROWS
) -> Iterator[str]:
    """`picture` turns an SVG document into the HTML that shows it."""
    for piece in _pieces(result, factors, picture, most_rows):
        # HTML cannot hold these characters, even escaped.
        yield re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f]", "\ufffd", piece) + "\n"


def _pieces(
    result: Result, factors: Exaggeration | None, picture: Callable[[str], str], most_rows: int
) -> Iterator[str]:
    verdict = result.verdict
    title = escape(f"{ANALYSES[result.analysis]}: {result.network.name}")
    yield f'<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>{title}</title>'
    yield f'<meta name="viewport" content="width=device-width"><style>{_STYLE}</style></head><body><h1>{title}</h1>'
    yield f'<p class="key">{escape(result.network.description)}</p>'
    yield f'<table width="100%"><tr><td bgcolor="{LEVEL_COLOURS[verdict.level]}" style="padding: 12px">'
    yield f"<big><b>{escape(verdict.headline)}</b></big></td></tr></table>"
    yield "<ul>" + "".join(f"<li>{escape(finding)}</li>" for finding in verdict.findings) + "</ul>"
    yield _pairs((extreme.label, extreme.value, extreme.where) for extreme in verdict.extremes)
    if plot := network_plot(result, draw(result, factors).sheets):
        yield f"<h2>Map</h2><p>{picture(plot)}</p>"
    if result.analysis != "check":
        yield f"<p>{escape(scaling_statement(result))}</p>"
    yield f"<p>{' '.join(map(picture, report_charts(result)))}</p>"
    for heading, rows in (("Figures", record.figures), ("Inputs", record.inputs), ("Settings", record.choices)):
        yield f"<h2>{heading}</h2>{_pairs(rows(result))}"
    for name, table in result.tables.items():
        if len(table):
            yield from _table(result, name, most_rows)
    yield "</body></html>"


def _pairs(rows: Iterable[tuple[str, ...]]) -> str:
    """A table whose rows each begin with their label."""
    lines = [
        f"<tr><th>{escape(label)}</th>{''.join(f'<td>{escape(cell)}</td>' for cell in cells)}</tr>"
        for label, *cells in rows
    ]
    return f"<table>{''.join(lines)}</table>"


def _table(result: Result, name: str, most_rows: int) -> Iterator[str]:
    table = result.tables[name]
    columns = [each for each in shown_columns(result, name) if each.column.brief]
    # People look a station up by its name, and an observation by how bad it is.
    every_row = table.listed(table.worst_first)
    rows = np.sort(every_row) if name == "stations" and len(every_row) <= most_rows else every_row[:most_rows]
    yield f"<h2>{escape(table.title)}</h2>"
    if len(rows) < len(every_row):
        yield f"<p>The worst {len(rows):,} of {len(every_row):,}. The JSON and the GeoPackage hold them all.</p>"
    yield '<table class="rows"><thead><tr>'
    yield "".join(f"<th{_align(each)}>{escape(each.heading)}</th>" for each in columns) + "</tr></thead>"
    status = table.data.get("status")
    for row in rows.tolist():
        shade = f' bgcolor="{LEVEL_COLOURS["bad"]}"' if status is not None and status[row] in STRIKING else ""
        yield f"<tr{shade}>" + "".join(f"<td{_align(each)}>{escape(each.text(row))}</td>" for each in columns) + "</tr>"
    key = " ".join(f"<b>{escape(each.column.label)}:</b> {escape(each.column.meaning)}" for each in columns)
    yield f'</table><p class="key">{key}</p>'


def _align(column: Shown) -> str:
    return "" if column.is_text else ' class="n" align="right"'

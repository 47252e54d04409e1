"""Finds the header and the cells of a table."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

from ...errors import InputError, raise_problems
from ..format import TextFile
from ..raw_table import Table
from ..text import read_text
from .headers import Field, guess_mapping, plain

SEPARATORS = (",", ";", "\t", "|", " ")
HEADER_WITHIN = 30  # lines
FORMULA = re.compile(r"'*[=+\-@\t\r]")  # what a spreadsheet would compute, after any apostrophes that guard it


def read_table(path: Path, fields: Sequence[Field], encoding: str = "") -> Table:
    text, findings = read_text(path, encoding)
    return parse_table(TextFile(path.name, text, tuple(findings)), fields)


def parse_table(file: TextFile, fields: Sequence[Field]) -> Table:
    """The separator and the header line are those that name the most known columns."""
    text = file.text
    lines = text.split("\n", HEADER_WITHIN)[:HEADER_WITHIN]
    stated = re.fullmatch(r'"?sep=(.)"?[,;\s]*', lines[0], re.IGNORECASE)
    choices = [
        (len(guess_mapping(_split(line, separator)[0], fields)), -number, -order, separator)
        for number, line in enumerate(lines)
        for order, separator in enumerate([stated.group(1)] if stated else SEPARATORS)
        if line.strip()
    ]
    known, skipped, _, separator = max(choices, default=(0, 0, 0, ","))
    if not known:
        usual = ", ".join(each.name for each in fields[:4])
        raise InputError(f"{file.name} has no header line. Start it with a line of column names, such as {usual}.")
    try:
        records = _split(text.split("\n", -skipped)[-1], separator)
    except csv.Error as error:
        raise InputError(f"{file.name} cannot be read as a table ({error}). Check its quotation marks.") from error
    headers = [header.strip() for header in records.pop(0)]
    while not headers[-1]:
        headers.pop()
    width, names = len(headers), [plain(header) for header in headers]
    problems = [
        f"{file.name} has two columns named “{header}”. Rename or remove one."
        for header in guess_mapping(headers, fields).values()
        if names.count(plain(header)) > 1
    ]
    rows, kept = [], []
    for number, record in enumerate(records, 2 - skipped):
        if not any(map(str.strip, record)) or (record[0].startswith("#") and not any(record[1:])):
            continue
        if len(record) != width:
            if any(map(str.strip, record[width:])) or (separator == " " and len(record) < width):
                problems.append(
                    f"{file.name}, row {number} has {len(record)} cells under {width} headers. "
                    "Quote any cell that holds the separator, and keep empty cells in place."
                )
            record = (record + [""] * width)[:width]
        if record[0].strip() != headers[0] or [cell.strip() for cell in record] != headers:  # files joined end to end
            rows.append(number)
            kept.append(record)
    raise_problems(problems)
    if "'" in text:
        kept = [[cell[1:] if cell[:1] == "'" and FORMULA.match(cell) else cell for cell in record] for record in kept]
    columns = zip(*kept) if kept else [()] * width
    return Table(file.name, dict(zip(headers, columns)), rows, findings=file.findings)


def with_header_found(table: Table, fields: Sequence[Field]) -> Table:
    """For a spreadsheet whose headers stand below a title, or were taken for data."""
    lines = [
        list(table.columns),
        *(
            ["" if cell is None else str(cell) for cell in row]
            for row in islice(zip(*table.columns.values()), HEADER_WITHIN)
        ),
    ]
    skipped = max(range(len(lines)), key=lambda number: len(guess_mapping(lines[number], fields)))
    cells = [column[skipped:] for column in table.columns.values()]
    filled = [row for row, record in enumerate(zip(*cells)) if any(cell not in (None, "") for cell in record)]
    columns = {header: [column[row] for row in filled] for header, column in zip(lines[skipped], cells) if header}
    return replace(table, columns=columns, rows=[table.rows[skipped + row] for row in filled], row_word="row")


def some_rows(table: Table, rows: Sequence[int]) -> Table:
    columns = {header: [cells[row] for row in rows] for header, cells in table.columns.items()}
    return replace(table, columns=columns, rows=[table.rows[row] for row in rows])


def _split(text: str, separator: str) -> list[list[str]]:
    if separator == " ":
        text = re.sub(r"(?m)^ +| +$", "", text.replace("\t", " "))
    return list(csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)) or [[]]

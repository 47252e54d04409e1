"""Writes the dock's job as a file that the command line repeats, with copies of what only QGIS can read."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...core.errors import InputError
from ...core.file_access import replacing_together
from ...core.job.layer_tables import TABLES_SUFFIX, LayerTables
from ...core.job.model import Source
from ...core.job.sources import labels_of
from ...core.job.storage import job_bytes
from ...core.monitor import Monitor
from ...core.reading.files import sorted_tables
from ...core.reading.tables.delimited import SPREADSHEET
from ...core.reading.tables.point_list import holds_observations
from ..input.job_reading import JobInputs
from ..input.spreadsheets import read_sheets
from ..job_folder import data_folder_of, made, safe_stem
from ..qt import tr


def write_job_file(inputs: JobInputs, path: Path, monitor: Monitor) -> Path:
    """The job file and the copies are replaced together, since new corrections on old tables would be another job."""
    if inputs.geoid is not None:
        text = tr(
            "{file} is not written: the command line cannot read the geoid layer, and would give other heights. "
            "For a job file, give the stations a geoid column instead."
        )
        raise InputError(text.format(file=path.name))
    if inputs.is_empty:
        raise InputError(tr("The job has no sources. Add field files or layers on the Job tab."))
    contents: dict[Path, bytes] = {}

    def stored(source: Source, tables: LayerTables) -> Source:
        name = safe_stem(f"{len(contents) + 1}-{source.label}") + TABLES_SUFFIX
        copy = made(data_folder_of(path)) / name
        contents[copy] = tables.to_bytes()
        return replace(source, path=str(copy), origin="")

    sources = []
    for source, label in zip(inputs.job.sources, labels_of(inputs.job.sources)):
        if source.enabled and Path(source.path).suffix.lower() in SPREADSHEET.suffixes:
            sources.append(stored(*_sheets_of(replace(source, label=label), monitor)))
        else:
            sources.append(source)
    for part in inputs.layer_parts():
        sources.append(stored(Source("", part.role, label=part.label), part.read(monitor)))
    contents[path] = job_bytes(replace(inputs.job, sources=tuple(sources)), path.parent)
    with replacing_together(list(contents)) as drafts:
        for draft, content in zip(drafts, contents.values()):
            draft.write_bytes(content)
    return path


def _sheets_of(source: Source, monitor: Monitor) -> tuple[Source, LayerTables]:
    """Only QGIS opens a workbook. One that is a list of points gets the role that its content gave it."""
    sheets = monitor.on_main_thread(lambda: read_sheets(Path(source.path)))
    if len(sheets) == 1 and not holds_observations(sheets[0]):
        return replace(source, role=source.role or "control"), LayerTables(sheets[0])
    return source, LayerTables(*sorted_tables(sheets))

"""Writes the dock's job as a file that the command line repeats, with copies of what its layers hold."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...core.errors import InputError
from ...core.file_access import replacing_together
from ...core.job.layer_tables import TABLES_SUFFIX
from ...core.job.model import Source
from ...core.job.storage import job_bytes
from ...core.monitor import Monitor
from ..input.job_reading import JobInputs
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
    sources = list(inputs.job.sources)
    contents = {}
    for number, part in enumerate(inputs.layer_parts(), 1):
        copy = made(data_folder_of(path)) / f"{safe_stem(f'{number}-{part.label}')}{TABLES_SUFFIX}"
        contents[copy] = part.read(monitor).to_bytes()
        sources.append(Source(str(copy), part.role, label=part.label))
    contents[path] = job_bytes(replace(inputs.job, sources=tuple(sources)), path.parent)
    with replacing_together(list(contents)) as drafts:
        for draft, content in zip(drafts, contents.values()):
            draft.write_bytes(content)
    return path

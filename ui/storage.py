"""What the dock keeps in the project: its choices as JSON, and the last result as an attached file."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from qgis.core import QgsProject

from ..core.errors import InputError
from ..core.results.result import Result
from ..core.stored_formats import PROJECT_SETTINGS
from ..core.writing.archive import read_archive, write_archive
from .qt import tr

SCOPE, KEY, ATTACHMENT = "trigpoint", "state", "trigpoint_result.npz"


def has_state() -> bool:
    return bool(QgsProject.instance().readEntry(SCOPE, KEY)[1])


def read_state() -> dict[str, Any]:
    text = QgsProject.instance().readEntry(SCOPE, KEY, "{}")[0]
    try:
        state = dict(json.loads(text))
    except (ValueError, TypeError) as error:
        raise InputError(tr("The project's Trigpoint settings are damaged. Choose them again.")) from error
    return PROJECT_SETTINGS.upgraded(state, tr("This project")) if state else {}


def write_state(state: dict[str, Any]) -> None:
    QgsProject.instance().writeEntry(SCOPE, KEY, json.dumps({"format": PROJECT_SETTINGS.number, **state}))


def _stored() -> list[str]:
    return [path for path in QgsProject.instance().attachedFiles() if path.endswith(ATTACHMENT)]


def read_result() -> Result | None:
    return next((read_archive(Path(path)) for path in _stored()), None)


def write_result(result: Result | None) -> None:
    project, earlier = QgsProject.instance(), _stored()
    if result is not None:
        write_archive(result, Path(earlier.pop() if earlier else project.createAttachedFile(ATTACHMENT)))
    for path in earlier:
        project.removeAttachedFile(path)

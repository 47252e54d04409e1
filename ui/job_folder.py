"""Where a job's files are kept: beside the project, so that its folder can be moved or handed on.

    site.qgz
    site.trigpoint      the job, for the command line
    site_data/          imported networks and plans
        field/          copies of the field files that lie outside the project's folder
        results/        the result layers

Until the project is saved, a folder under Documents/Trigpoint stands in for `site_data`.
"""

from __future__ import annotations

import os
import re
import shutil
import uuid
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from functools import lru_cache
from itertools import count
from pathlib import Path

from qgis.core import QgsApplication, QgsProject, QgsSettings
from qgis.PyQt.QtCore import QStandardPaths

from ..core.errors import InputError
from ..core.file_access import reading, replacing_together
from ..core.job.model import Source
from ..core.job.sources import checksum_of, labels_of
from ..core.reading.companions import companions_of, looks_beside_itself
from ..core.reading.files import table_pair
from .qt import tr

UNSAVED_SETTING = "trigpoint/unsaved"  # replaces Documents/Trigpoint
UNSAVED_PREFIX = "Unsaved "
DATA_SUFFIX = "_data"
FIELD = "field"
LONGEST_STEM = 60  # characters. Windows allows 260 for a whole path
# Windows takes these for devices, whatever follows the first dot.
_RESERVED = re.compile(r"(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³])(\.|$)", re.IGNORECASE)


def project_file() -> Path | None:
    """None until the project is saved, and for one that is kept in a database."""
    project = QgsProject.instance()
    if not project.fileName() or project.projectStorage() is not None:
        return None
    return Path(project.absoluteFilePath())


def data_folder_of(file: Path) -> Path:
    """That of a project or a job file."""
    return file.with_name(file.stem + DATA_SUFFIX)


def unsaved_root() -> Path:
    if chosen := QgsSettings().value(UNSAVED_SETTING, ""):
        return Path(chosen)
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(documents or Path.home(), "Trigpoint")


@lru_cache(maxsize=1)
def unsaved_folder() -> Path:
    """The same until `leave_unsaved_folder`. Its random end keeps two running programs apart."""
    return unsaved_root() / f"{UNSAVED_PREFIX}{datetime.now():%Y-%m-%d %H%M} {uuid.uuid4().hex[:4]}"


def leave_unsaved_folder() -> None:
    """The next project gets one of its own."""
    unsaved_folder.cache_clear()


def data_folder() -> Path:
    """It may not exist yet."""
    file = project_file()
    return unsaved_folder() if file is None else data_folder_of(file)


def writable_folder(name: str = "") -> Path:
    """The data folder, or this folder in it. A project that can only be read works in the unsaved folder."""
    try:
        return made(data_folder() / name)
    except InputError:
        return made(unsaved_folder() / name)


def made(folder: Path) -> Path:
    """Only an attempt shows whether Windows lets a folder be written to."""
    probe = folder / f".{uuid.uuid4().hex[:8]}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        probe.touch()
        probe.unlink()
    except OSError as error:
        raise InputError(
            tr(
                "The folder {folder} cannot be written to ({why}). Save the project in another folder.",
                folder=folder,
                why=error.strerror,
            )
        ) from error
    return folder


def safe_stem(name: str) -> str:
    """A file name, without its suffix, that every system accepts."""
    stem = re.sub(r"[^\w.-]+", "_", name)[:LONGEST_STEM].strip(".") or "network"
    return f"_{stem}" if _RESERVED.match(stem) else stem


def numbered(path: Path) -> Iterator[Path]:
    """day.gsi, day-2.gsi, day-3.gsi and so on."""
    yield path
    for number in count(2):
        yield path.with_name(f"{path.stem}-{number}{path.suffix}")


def unused(path: Path) -> Path:
    return next(each for each in numbered(path) if not each.exists())


def is_inside(path: Path, folder: Path) -> bool:
    return path.resolve().is_relative_to(folder.resolve())


def is_unsaved(path: Path) -> bool:
    """Whether it lies in the folder of some unsaved project."""
    root = unsaved_root().resolve()
    return any(each.parent == root and each.name.startswith(UNSAVED_PREFIX) for each in path.resolve().parents)


def may_stay(path: Path, project: Path, was_gathered: bool) -> bool:
    """Whether a file needs no copy in the project's data folder.

    What was gathered for another project does need one, since that project may be changed or deleted. So does a file
    in an unsaved folder or the profile, which lie inside the folder of a project that is saved high enough up.
    """
    if is_inside(path, data_folder_of(project)):
        return True
    if was_gathered or is_unsaved(path) or is_inside(path, Path(QgsApplication.qgisSettingsDirPath())):
        return False
    return is_inside(path, project.parent)


def gathered(source: Source, project: Path, companions: Sequence[Path] | None = None) -> Source:
    """The source, or its copy beside the project if it lies elsewhere. It must have its label.

    It is read only to be copied, or to find `companions` that are not given and may lie elsewhere.
    """
    path = Path(source.path)
    is_copy = bool(source.origin)
    if may_stay(path, project, is_copy):
        if companions is None:
            companions = () if is_copy else companions_of(path)  # those of a copy were copied with it
        if all(may_stay(each, project, is_copy) for each in companions):
            return source
    copy = _copied(path, data_folder_of(project) / FIELD)
    return replace(source, path=str(copy), origin=source.origin or str(path.absolute()))


def origin_changed(source: Source) -> bool:
    """Whether the file that was copied now differs from the copy. An origin that is out of reach has not changed."""
    if not source.origin or not _files_of(Path(source.origin)):
        return False
    try:
        original = checksum_of(Path(source.origin))
    except InputError:
        return False
    try:
        return original != checksum_of(Path(source.path))
    except InputError:
        return True


def refreshed(source: Source) -> Source:
    """With a new copy of its origin, if that has changed. The earlier copy stays, for the project as last saved."""
    if not source.origin or not _files_of(Path(source.origin)):
        return source
    origin = Path(source.origin)
    checksum_of(origin)  # one that another program holds must be told of, and not pass for unchanged
    if not origin_changed(source):
        return source
    return replace(source, path=str(_copied(origin, writable_folder() / FIELD)), label=labels_of([source])[0])


def _files_of(path: Path) -> list[Path]:
    """A source is a file, or a folder with two tables. Empty if it is not there."""
    try:
        if path.is_dir():
            return table_pair(path)
        return [path] if path.is_file() else []
    except (OSError, InputError):
        return []


def _copied(path: Path, folder: Path) -> Path:
    """A copy that is there already serves again, and no other is overwritten.

    Where the name is taken, the folder is numbered and not the file: corrections name a workbook's sheets by its name.
    """
    files = _files_of(path)
    if not files:
        raise InputError(tr("{file} is missing. Put it back, or remove it from the job.", file=path))
    if looks_beside_itself(path):
        return _copied_with_companions(path, folder)
    checksum = checksum_of(path)
    names = (each / path.resolve().name for each in numbered(folder))
    copy = next(each for each in names if not each.exists() or (_files_of(each) and checksum_of(each) == checksum))
    if copy.exists():
        return copy
    targets = [copy / file.name for file in files] if path.is_dir() else [copy]
    _copy(files, targets)
    return copy


def _copied_with_companions(path: Path, folder: Path) -> Path:
    """In a folder of its own, where it finds its companions as it did before, and no other source's."""
    files = [Path(os.path.abspath(path)), *companions_of(path)]
    refusal = tr(
        "{file} names another file by its full path, and is not copied. Name that file relative to it.", file=path
    )
    try:
        root = os.path.commonpath([file.parent for file in files])
    except ValueError as error:  # on different drives
        raise InputError(refusal) from error
    layout = [file.relative_to(root) for file in files]
    checksum = checksum_of(path)
    home = next(
        each
        for each in numbered(folder / safe_stem(path.name.replace(".", "_")))
        if not each.exists() or ((each / layout[0]).is_file() and checksum_of(each / layout[0]) == checksum)
    )
    copy = home / layout[0]
    if not home.exists():
        _copy(files, [home / each for each in layout])
    if not all(is_inside(each, home) for each in companions_of(copy)):
        raise InputError(refusal)
    return copy


def _copy(files: list[Path], targets: list[Path]) -> None:
    for folder in {target.parent for target in targets}:
        made(folder)
    with replacing_together(targets) as drafts:
        for file, draft in zip(files, drafts):
            # Its bytes only: the copy of a file that is read-only must not be so too.
            with draft.open("wb") as target, reading(file) as original:
                shutil.copyfileobj(original, target)

"""Reads a STAR*NET job, from its project file or from one data file with the project's options."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from pathlib import PureWindowsPath
from typing import Any

from ...errors import InputError
from ...findings import Finding
from ...findings import starnet as about_starnet
from ...language import say
from ...monitor import Monitor
from ...network.instrument import Instrument
from ...network.model import Network, Preset
from ...network.settings import Settings
from ...network.units import length_unit_name
from ..format import TextFile
from ..measurements import Measurements
from ..options import Reading, placement
from . import control, sightings, vectors
from .context import Context
from .fields import DamagedLineError
from .lines import LINES_PER_CHECK, Lines, Record
from .modes import Modes
from .notes import Notes
from .project import Project, is_project, projects_beside


def read_data(file: TextFile, reading: Reading, monitor: Monitor) -> Network:
    projects = projects_beside(file.path, reading.encoding) if file.path else []
    project = projects[0] if projects else None
    told = []
    if len(projects) > 1:
        told.append(about_starnet.SEVERAL_PROJECTS(file=file.name, projects=[each.name for each in projects]))
    if project is not None and file.path is not None:
        others = [name for name in project.files if PureWindowsPath(name).name.lower() != file.path.name.lower()]
        if others:
            told.append(about_starnet.OTHER_FILES(file=file.name, project=project.name, others=others))
    notes = Notes()
    defaults = project.modes() if project else Modes(gons=reading.angle_unit == "gon")
    lines = Lines(defaults, reading.encoding, notes, monitor)
    lines.read(file, defaults)
    return _network(file.name, lines, project, notes, told, reading, monitor)


def read_project(file: TextFile, reading: Reading, monitor: Monitor) -> Network:
    if not is_project(file.text):
        raise InputError(
            say("{file} is not a STAR*NET project. Give the .snproj file, or a data file.", file=file.name)
        )
    project = Project.parse(file.name, file.text, file.path)
    if not project.files:
        raise InputError(
            say("{file} has no data file in use. Tick one in STAR*NET, or open the data file itself.", file=file.name)
        )
    told = [about_starnet.FILES_UNTICKED(project=file.name, files=project.unticked)] if project.unticked else []
    notes = Notes()
    defaults = project.modes()
    lines = Lines(defaults, reading.encoding, notes, monitor)
    left_by = ""
    for name in project.files:
        data = lines.file_named(name, file, file.name)
        first = len(lines.records)
        last = lines.read(data, defaults)
        if left_by and any(record.modes == defaults for record in lines.records[first : first + 1]):
            notes.assume(
                left_by, say("its inline options are taken to end with it, and not to reach the next data file")
            )
        left_by = data.name if last != defaults else ""
    return _network(file.name, lines, project, notes, told, reading, monitor)


def _network(
    name: str,
    lines: Lines,
    project: Project | None,
    notes: Notes,
    told: list[Finding],
    reading: Reading,
    monitor: Monitor,
) -> Network:
    if project is not None:
        told += _frame_findings(project, reading, monitor)
    unit_is_guessed = not reading.length_unit
    reading = _in_own_units(reading, project, lines.records)
    placed = placement(reading, monitor)
    found = Measurements(name, reading, monitor)
    dimension = project.dimension if project else 3
    context = Context(found, notes, project, lines.aliases, placed["length_unit"], unit_is_guessed, dimension)
    stations = control.Control(context)
    sights = sightings.Sightings(context, sightings.layout_dimension(lines.records))
    baselines = vectors.Vectors(context)
    readers = {
        **dict.fromkeys(control.CODES, stations.read),
        **dict.fromkeys(sightings.CODES, sights.read),
        **dict.fromkeys(vectors.CODES, baselines.read),
    }
    for count, record in enumerate(lines.records):
        if count % LINES_PER_CHECK == 0:
            monitor.check()
        found.in_file(record.file)
        try:
            if record.code not in readers:
                raise DamagedLineError(say("“{code}” is not a record code", code=record.code[:20]))
            readers[record.code](record)
        except DamagedLineError as error:
            notes.damaged.append(say("{place} ({fault})", place=record.place, fault=error))
    sights.finish()
    baselines.finish(stations.places, placed["plane_unit"])
    if len(notes.damaged) >= len(lines.records):
        fault = say(" The first fault is in {place}.", place=notes.damaged[0]) if notes.damaged else ""
        raise InputError(
            say(
                "{file} holds no STAR*NET record that can be read.{first_fault} Check that it is the right file.",
                file=name,
                first_fault=fault,
            )
        )

    preset = _preset(name, context, sights)
    unknown = [each for each in sights.instruments.values() if each not in preset.instruments]
    if unknown:
        told.append(about_starnet.INSTRUMENTS_UNKNOWN(file=name, names=unknown))
    if project is not None:
        found.in_file(project.name)
        told.append(about_starnet.PROJECT_USED(project=project.name))
        if unread := project.unread(len(baselines) > 0):
            told.append(about_starnet.PROJECT_OPTIONS_UNREAD(project=project.name, options=unread))
    presets = (preset,) if preset.settings or preset.instruments else ()
    # A file of control alone is a source that others complete.
    told += notes.findings(name)
    network = found.network(told, points_only=True, presets=presets, quadrants=context.has_quadrants)
    # The encoding matters only for names, and converters put a copyright sign in every header.
    if "".join(network.stations.ids).isascii():
        return network
    return replace(network, findings=(*notes.encodings, *network.findings))


def _frame_findings(project: Project, reading: Reading, monitor: Monitor) -> list[Finding]:
    if project.is_grid and not reading.crs and not reading.flat:
        system = project.options.get("coordinate_system_name")
        if system:
            problem = say(
                "{file} is a grid job in {system}, and STAR*NET's names of grids are its own.",
                file=project.name,
                system=system,
            )
        else:
            problem = say("{file} is a grid job, and STAR*NET's names of grids are its own.", file=project.name)
        raise InputError(say("{problem} Give the CRS of the job (--crs).", problem=problem))
    is_flat = placement(reading, monitor)["flat"]
    if project.is_grid and is_flat:
        return [about_starnet.GRID_PROJECT_FLAT(project=project.name)]
    if not project.is_grid and not is_flat and project.dimension > 1:
        return [about_starnet.LOCAL_PROJECT_IN_CRS(project=project.name)]
    return []


def _in_own_units(reading: Reading, project: Project | None, records: list[Record]) -> Reading:
    """Results are in the project's units, or else in those in force at the first record, unless the user chose."""
    modes = project.modes() if project else next((record.modes for record in records), Modes())
    if modes.gons and reading.angle_unit == "deg":
        reading = replace(reading, angle_unit="gon")
    elif reading.angle_unit == "deg":
        reading = replace(reading, angle_unit="dms")
    if modes.unit and not reading.length_unit and (project or not reading.crs):
        reading = replace(reading, length_unit=length_unit_name(modes.unit))
    return reading


def _preset(name: str, context: Context, sights: sightings.Sightings) -> Preset:
    project = context.project
    settings: dict[str, Any] = {}
    refraction = _commonest(sights.refractions, ".REFRACTION", name, context.notes)
    if refraction is not None:
        settings["refraction"] = 2 * refraction
        if context.found.flat:
            settings["curvature"] = True
    elif sights.refractions:
        context.notes.default(
            say(
                "curvature and refraction are as set here, though STAR*NET usually has curvature and a coefficient "
                "of 0.14 (--curvature --refraction 0.14)"
            )
        )
    scale = _commonest(sights.scales, ".SCALE", name, context.notes)
    if scale not in (None, 1) and context.found.flat:
        settings["local_scale"] = scale
    elif scale not in (None, 1):
        context.notes.assume(name, say("the scale of the CRS takes the place of the job's own scale factor"))
    if project is None:
        return Preset(name, settings)

    if project.is_grid:
        settings["project_height"] = project.value("project_elevation") / context.unit
        if not project.value("geoid_modeling"):
            settings["geoid_height"] = project.value("geoid_height") / context.unit
        if project.modes().unit != 1 and (settings["project_height"] or settings.get("geoid_height")):
            context.notes.assume(project.name, say("project_elevation and geoid_height are read as metres"))
    if project.gons:
        context.notes.assume(project.name, say("the standard errors of its instruments' angles are read as milligons"))
    instruments = {sights.project_group: project.instrument()}
    instruments.update(
        {own: project.instrument(key) for key, own in sights.instruments.items() if key in project.library}
    )
    try:
        Settings(**settings)
        for terms in instruments.values():
            Instrument.from_plain(terms)
    except InputError as error:
        raise InputError(say("{file}: {fault}", file=project.name, fault=error)) from error
    return Preset(project.name, settings, instruments if len(context.found) else {})


def _commonest(values: Counter[float | None], option: str, name: str, notes: Notes) -> float | None:
    """An adjustment has one value of what STAR*NET may change from line to line."""
    if not values:
        return None
    value = values.most_common(1)[0][0]
    if len(values) > 1:
        notes.assume(
            name, say("{option} changes within the job, and its commonest value is used for every line", option=option)
        )
    return value

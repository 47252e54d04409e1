"""Turns data files and the files that they include into one run of records, each with the modes in force."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from ...errors import InputError
from ...language import say
from ...monitor import Monitor
from ..format import TextFile
from ..text import read_text
from .fields import DamagedLineError, description_of, words_of
from .modes import LISTING_OPTIONS, OPTIONS, Modes, changed, keyword
from .notes import Notes

# Far beyond any job. They stop files that include each other.
DEEPEST_INCLUDE = 20
MOST_INCLUDES = 2000
LINES_PER_CHECK = 5000


class Record(NamedTuple):
    file: str
    line: int
    code: str  # in capitals
    words: list[str]  # those after the code
    modes: Modes
    description: str = ""  # of the station that it gives or aims at

    @property
    def place(self) -> str:
        return say("{file}, line {line}", file=self.file, line=self.line)


def find_file(name: str, beside: Path | None) -> Path | None:
    """As Windows would find it. A job that has moved has it beside the file that names it."""
    written = PureWindowsPath(name)
    if beside is None or not written.name:
        return None
    routes = [(written.name,)] if written.anchor else [written.parts, (written.name,)]
    try:
        for route in routes:
            path = beside.parent
            for part in route:
                path /= _as_on_disk(part, path)
            if path.is_file():
                return path
        # A name that starts with two slashes would reach out to another computer.
        return Path(name) if written.anchor and not written.anchor.startswith("\\\\") and Path(name).is_file() else None
    except (OSError, ValueError):
        return None


def _as_on_disk(name: str, folder: Path) -> str:
    """Also where the system ignores case, so that a job's places read the same on every system."""
    try:
        alike = [each.name for each in folder.iterdir() if each.name.lower() == name.lower()]
    except OSError:
        return name
    return alike[0] if alike and name not in alike else name


def included_name(line: str) -> str:
    return "".join(line.partition("#")[0].split(maxsplit=1)[1:]).strip().strip("\"'")


class Lines:
    def __init__(self, defaults: Modes, encoding: str, notes: Notes, monitor: Monitor) -> None:
        self.records: list[Record] = []
        self.aliases: dict[str, str] = {}
        self._defaults = defaults
        self._encoding = encoding
        self._notes = notes
        self._monitor = monitor
        self._includes = 0

    def file_named(self, name: str, named_in: TextFile, place: str) -> TextFile:
        path = find_file(name, named_in.path)
        if path is None:
            raise InputError(
                say(
                    "{place} names the file “{included}”, which is not there. Put it beside {file}.",
                    place=place,
                    included=name,
                    file=named_in.name,
                )
            )
        text, findings = read_text(path, self._encoding)
        return TextFile(path.name, text, tuple(findings), path)

    def read(self, file: TextFile, modes: Modes, depth: int = 0) -> Modes:
        """Adds its records, and returns the modes at its end."""
        self._notes.encodings += file.findings
        is_on = True
        left_by_include = ""
        for number, line in enumerate(file.text.split("\n"), 1):
            if number % LINES_PER_CHECK == 0:
                self._monitor.check()
            words = words_of(line)
            if not words:
                continue
            is_option = words[0][0] == "."
            option = keyword(words[0][1:], OPTIONS) if is_option else ""
            switch = keyword("".join(words[1:2]), ("ON", "OFF")) if option == "DATA" else ""
            if switch:
                is_on = switch == "ON"
            elif not is_on:
                self._notes.skipped[say("lines under .DATA OFF")] += 1
            elif not is_option:
                self.records.append(Record(file.name, number, words[0].upper(), words[1:], modes, description_of(line)))
                if left_by_include:
                    self._notes.assume(left_by_include, say("the options of an included file are taken to end with it"))
            elif option == "INCLUDE":
                place = say("{file}, line {line}", file=file.name, line=number)
                if self._include(included_name(line), file, place, modes, depth) != modes:
                    left_by_include = place
            else:
                modes = self._apply(option, words, modes, say("{file}, line {line}", file=file.name, line=number))
        return modes

    def _include(self, name: str, parent: TextFile, place: str, modes: Modes, depth: int) -> Modes:
        self._includes += 1
        if depth >= DEEPEST_INCLUDE or self._includes > MOST_INCLUDES:
            raise InputError(
                say("{place}: the files include each other without end. Remove this .INCLUDE.", place=place)
            )
        return self.read(self.file_named(name, parent, place), modes, depth + 1)

    def _apply(self, option: str, words: list[str], modes: Modes, place: str) -> Modes:
        if option in LISTING_OPTIONS:
            self._notes.skipped[say("the listing option .{option}", option=option)] += 1
            return modes
        if option == "ALIAS" and len(words) > 3 and keyword(words[1], ("NAME",)):
            self.aliases.update(dict.fromkeys(words[3:], words[2]))
            return modes
        try:
            after = changed(modes, self._defaults, option, words[1:])
        except DamagedLineError as error:
            if option == "UNITS":
                raise InputError(
                    say(
                        "{place}: the unit {fault}. Use Meters, FeetUS, FeetInt, DMS or GONS.", place=place, fault=error
                    )
                ) from error
            self._notes.unread_options.append(say("{option} ({place})", option=" ".join(words)[:40], place=place))
            return modes
        if option == "UNITS" and "FEET" in map(str.upper, words):
            self._notes.assume(place, say("“Feet” is read as US survey feet"))
        if option == "GPS" and len(words) > 2 and keyword(words[1], ("CENTERING",)):
            horizontal, vertical = after.vector_centring
            unit = modes.unit or 1.0
            return replace(after, vector_centring=(horizontal * unit, vertical * unit))
        return after

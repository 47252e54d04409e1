"""Reads Leica GSI-8 and GSI-16, from total stations and digital levels."""

from __future__ import annotations

import math
import re

from ...findings import reading as about_reading
from ...monitor import Monitor
from ...network.units import DEGREE, GON, LENGTH_UNITS, unpack_degrees
from ..book import NOTHING, FieldBook, Levelled, Sighting
from ..format import Format, TextFile
from ..options import Reading

# A word: its index, some information that ends in the unit's code, a sign, and its data.
WORD = re.compile(r"(\d\d[\d.])[\d.]{2}([\d.])([+-])(\S+)")
_LENGTH_CODES = {"0": 1e-3, "1": 1e-3, "6": 1e-4, "7": 1e-4, "8": 1e-5}
_FEET_CODES = ("1", "7")
_ANGLE_CODES = {"2": 1e-5 * GON, "3": 1e-5 * DEGREE, "5": 1e-4 * math.tau / 6400}
APART = 1.0  # metres between recorded positions that cannot be one point
SAME_POINT = 0.005
_STATION_CODES = ("2", "21")
_BACK, _FORE, _INTERMEDIATE = ("331", "335"), ("332", "336"), ("333", "334")
Words = dict[str, tuple[str, str, str]]  # by index: unit code, sign and data


def looks_like_gsi(text: str) -> bool:
    return bool(re.match(r"\s*\*?\d\d[\d.]{4}[+-]\S{8}", text))


def read_gsi(file: TextFile, reading: Reading, monitor: Monitor) -> FieldBook:
    # GSI does not say which foot it means.
    foot = "us-ft" if reading.length_unit == "us-ft" else "ft"
    reader = _Reader(FieldBook(file.name), foot)
    for number, line in enumerate(file.text.split("\n"), 1):
        line = line.strip()
        width = 16 if line.startswith("*") else 8
        found = [WORD.fullmatch(word) for word in line.lstrip("*").split()]
        words = [word for word in found if word]
        if line and not words:
            reader.book.skip(number, "not GSI")
        elif len(words) < len(found) or any(len(word[4]) != width and word[1][0] in "238" for word in words):
            reader.book.complain(
                number,
                f"a word is cut short or garbled: each holds {width} characters of data. Repair or remove the line.",
            )
        elif words:
            # In a point's or a code's word, the block's number follows the index without a gap.
            reader.block(
                number,
                {
                    word[1][:2] if word[1][:2] in ("11", "41") else word[1].rstrip("."): (word[2], word[3], word[4])
                    for word in words
                },
            )
    reader.close_line()
    return reader.book


GSI = Format(
    "gsi",
    "Leica GSI",
    (".gsi",),
    looks_like_gsi,
    read_gsi,
    "GSI-8 and GSI-16, from total stations and digital levels. A setup starts with code 2 or 21, or with words 84 to "
    "88. Feet are international unless the length unit is `us-ft`",
)


class _Reader:
    def __init__(self, book: FieldBook, foot: str) -> None:
        self.book, self.foot, self.line = book, foot, 0
        self.setup, self.station, self.instrument_height, self.target_height = 0, "", 0.0, 0.0
        self.unitless: tuple[int, str] | None = None  # an instrument height in a code block, which has no unit code
        self.staff: dict[str, tuple[str, float, float]] = {}  # of this levelling setup: point, reading and distance
        self.staff_lines: list[int] = []  # of the readings in `staff`
        self.stands: list[tuple[float, float]] = []  # where this setup's shots say that the instrument is
        self.run: Levelled | None = None  # so far, if it stands at a turning point without a name

    def number(self, words: Words, index: str, angle: bool = False) -> float:
        code, sign, data = words.get(index, ("", "", "-"))
        if data.endswith("-"):
            return NOTHING
        try:
            if not (data.isascii() and data.isdigit()):
                raise ValueError("is not a number")
            if angle and (code == "4" or code in _ANGLE_CODES):
                self.book.angle_unit = self.book.angle_unit or {"2": "gon", "4": "dms"}.get(code, "deg")
                return (
                    unpack_degrees(int(sign + data) / 1e5) * DEGREE
                    if code == "4"
                    else int(sign + data) * _ANGLE_CODES[code]
                )
            if angle or code not in _LENGTH_CODES:
                raise ValueError(
                    f"has the unit code “{code}”, which is not one for {'an angle' if angle else 'a length'}"
                )
        except ValueError as error:
            self.book.complain(self.line, f"word {index}, “{data}”, {error}. Repair or remove the line.")
            return NOTHING
        unit = self.foot if code in _FEET_CODES else "m"
        self.book.length_unit = self.book.length_unit or unit
        return int(sign + data) * _LENGTH_CODES[code] * LENGTH_UNITS[unit]

    def block(self, line: int, words: Words) -> None:
        self.line, name = line, _text(words, "11")
        if "41" in words:
            self.code(words)
        elif staff := [index for index in (*_BACK, *_FORE, *_INTERMEDIATE) if index in words]:
            for index in staff:
                self.level(index, "" if name == "0" else name, self.number(words, index), self.number(words, "32"))
        elif words.keys() & {"21", "22", "31"} and name and not self.is_station_record(words):
            self.sighting(words, name)
        elif words.keys() & {"84", "85", "86", "88"} and (name or "16" in words):
            self.occupy(_text(words, "16") or name, self.number(words, "88"))
            self.book.place(self.station, [self.number(words, index) for index in ("84", "85", "86")], overrule=True)
        elif words.keys() & {"81", "83"} and name:
            self.book.place(name, [self.number(words, index) for index in ("81", "82", "83")], overrule=False)
        else:
            self.book.skip(line, f"words {' '.join(list(words)[:3])}")
        if "87" in words and not math.isnan(height := self.number(words, "87")):
            self.target_height = height

    def stands_elsewhere(self, words: Words) -> bool:
        """Whether the block gives the instrument a position that is not this setup's."""
        place = [self.number(words, index) for index in ("84", "85")]
        here = self.book.coordinates.get(self.station, [NOTHING] * 2)[:2]
        return not math.isnan(sum(place)) and (not self.station or math.dist(place, here) > APART)

    def is_station_record(self, words: Words) -> bool:
        """Such a record may hold the circle's reading too, but no distance and no target."""
        return not words.keys() & {"31", "32", "81", "87"} and self.stands_elsewhere(words)

    def follow_instrument(self, words: Words) -> None:
        """For shots that each carry the instrument's position, and not its station's name."""
        place = [self.number(words, index) for index in ("84", "85", "86")]
        near = (name for name, at in self.book.coordinates.items() if math.dist(at[:2], place[:2]) < SAME_POINT)
        self.occupy(next(near, "") or self.invented(f"SETUP{self.line}"), self.instrument_height)
        self.book.findings.append(about_reading.SETUP_UNRECORDED(line=self.line, stations=[self.station]))

    def code(self, words: Words) -> None:
        code = _text(words, "41")
        if code.startswith("?"):  # a new levelling line
            self.close_line()
        elif code in _STATION_CODES and "42" in words:
            self.occupy(_text(words, "42"), 0.0)
            self.unitless = (self.line, words["43"][1] + _text(words, "43")) if "43" in words else None
        else:
            self.book.skip(self.line, f"code {code}")

    def invented(self, name: str) -> str:
        self.book.invented.add(name)
        return name

    def occupy(self, station: str, height: float) -> None:
        self.setup, self.station, self.unitless, self.stands = self.setup + 1, station, None, []
        self.instrument_height = 0.0 if math.isnan(height) else height

    def sighting(self, words: Words, target: str) -> None:
        if "16" in words and _text(words, "16") != self.station:
            self.occupy(_text(words, "16"), 0.0)
        if "16" not in words and self.stands_elsewhere(words):
            self.follow_instrument(words)
        if not self.station:
            self.occupy(self.invented("SETUP"), 0.0)
            self.book.findings.append(about_reading.FIRST_SETUP_UNNAMED(file=self.book.name, stations=[self.station]))
        self.book.place(self.station, [self.number(words, index) for index in ("84", "85", "86")], overrule=False)
        slope, horizontal, lift, target_height = (self.number(words, index) for index in ("31", "32", "88", "87"))
        if self.unitless:
            (line, text), self.unitless = self.unitless, None
            if re.fullmatch(r"[+-]\d*\.?\d+", text):
                self.instrument_height = (
                    float(text) * (1 if "." in text else 1e-3) * LENGTH_UNITS[self.book.length_unit or "m"]
                )
            else:
                self.book.complain(line, f"word 43, “{text}”, is not an instrument height. Correct it.")
        self.instrument_height = self.instrument_height if math.isnan(lift) else lift
        heights = self.instrument_height, self.target_height if math.isnan(target_height) else target_height
        angles = self.number(words, "21", angle=True), self.number(words, "22", angle=True)
        # An angle-only shot records a distance of zero. A horizontal distance beside a slope one is only computed from
        # it.
        lengths = slope or NOTHING, horizontal or NOTHING if not slope > 0 else NOTHING
        place = [self.number(words, index) for index in ("81", "82", "83")]
        self.notice_move(place, slope * math.sin(angles[1]), angles[0])
        target = self.own_name(target, place)
        self.book.sightings.append(Sighting(self.line, self.setup, self.station, target, *heights, *angles, *lengths))
        self.book.place(target, place, overrule=False)

    def notice_move(self, place: list[float], distance: float, bearing: float) -> None:
        """A shot with coordinates tells where the instrument stood, so a setup that was not recorded still shows."""
        stand = place[0] - distance * math.sin(bearing), place[1] - distance * math.cos(bearing)
        if math.isnan(sum(stand)) or not distance:
            return
        # Unless two shots agree, the circle is not oriented to the grid and tells nothing.
        if len(self.stands) > 1 and math.dist(*self.stands[-2:]) < 0.02 and math.dist(stand, self.stands[-1]) > APART:
            self.occupy(self.invented(f"SETUP{self.line}"), self.instrument_height)
            self.book.findings.append(about_reading.INSTRUMENT_MOVED(line=self.line, stations=[self.station]))
        self.stands.append(stand)

    def own_name(self, name: str, place: list[float]) -> str:
        """Point numbers often start again with each job in a file."""
        own, uses = name, 1
        while math.dist(self.book.coordinates.get(own, place)[:2], place[:2]) > APART:
            uses += 1
            own = self.invented(f"{name} ({uses})")
        if uses > 1:
            self.book.findings.append(about_reading.NAMES_REUSED(metres=APART))
        return own

    def level(self, index: str, point: str, reading: float, distance: float) -> None:
        if math.isnan(reading):
            self.book.skip(self.line, "staff words without a reading")
        elif index in _INTERMEDIATE:
            back = self.staff.get(_BACK[0])
            if back is None or not back[0] or not point:
                self.book.skip(self.line, "intermediate sights without a named backsight")
            else:
                self.book.levelled.append(
                    Levelled(
                        self.line, back[0], point, (back[1] - reading,), back[2] + distance, tuple(self.staff_lines[:1])
                    )
                )
        else:
            # In whatever order the staves are read, a reading that this setup has already begins the next.
            if index in self.staff:
                self.close_setup()
            self.staff[index] = (point, reading, distance)
            self.staff_lines.append(self.line)

    def close_setup(self) -> None:
        staff, self.staff = self.staff, {}
        lines, self.staff_lines = list(dict.fromkeys(self.staff_lines)), []
        pairs = [(staff[back], staff[fore]) for back, fore in zip(_BACK, _FORE) if back in staff and fore in staff]
        if not pairs:
            self.run = None
            if staff:
                self.book.skip(self.line, "levelling setups without both staves")
            return
        back, fore = pairs[0]
        setup = Levelled(
            lines[0],
            back[0],
            fore[0],
            tuple(one[1] - other[1] for one, other in pairs),
            back[2] + fore[2],
            tuple(lines[1:]),
        )
        if self.run is not None and not setup.origin:
            rises = tuple(
                self.run.rises[min(k, len(self.run.rises) - 1)] + setup.rises[min(k, len(setup.rises) - 1)]
                for k in range(max(len(self.run.rises), len(setup.rises)))
            )
            setup = Levelled(
                self.run.line,
                self.run.origin,
                setup.target,
                rises,
                self.run.length + setup.length,
                (*self.run.further_lines, *lines),
            )
        self.run = None if setup.target else setup
        if setup.target and setup.origin and setup.target != setup.origin:
            self.book.levelled.append(setup)
        elif setup.target:
            self.book.skip(self.line, "levelling that does not join two named points")

    def close_line(self) -> None:
        if self.staff:
            self.close_setup()
        if self.run is not None:
            self.book.skip(self.line, "levelling that does not join two named points")
        self.run = None


def _text(words: Words, index: str) -> str:
    """Leading zeros are only padding."""
    return words[index][2].lstrip("0") or "0" if index in words else ""

"""Reads Carlson RW5 raw data from total stations."""

from __future__ import annotations

import math
import re

from ...findings import reading as about_reading
from ...monitor import Monitor
from ...network.units import DEGREE, GON, LENGTH_UNITS, unpack_degrees
from ..book import NOTHING, FieldBook, Sighting
from ..format import Format, TextFile
from ..numbers import parse_number
from ..options import Reading

_SHOTS = ("TR", "SS", "BD", "BR", "FD", "FR")
_UNITS = {"0": "ft", "1": "m", "2": "us-ft"}
Fields = dict[str, str]


def looks_like_rw5(text: str) -> bool:
    return bool(re.search(r"^(--)?(JB,NM|MO,AD|OC,OP)", text, re.MULTILINE))


def read_rw5(file: TextFile, reading: Reading, monitor: Monitor) -> FieldBook:
    default_unit = reading.length_unit or "m"
    reader = _Reader(FieldBook(file.name), default_unit)
    for number, line in enumerate(file.text.split("\n"), 1):
        # Some programs turn the mode record into a comment when they edit a file. It still gives the units.
        line = line.strip().removeprefix("--") if line.lstrip().startswith("--MO,") else line.strip()
        if line and not line.startswith("--"):
            record, *parts = (part.strip() for part in line.partition(",--")[0].split(","))
            pairs = (re.fullmatch(r"([NE](?=[ \d+-])|.{0,2})\s*(.*)", part, re.DOTALL) for part in parts)
            reader.record(number, record, {pair[1]: pair[2] for pair in pairs if pair})
    reader.close_setup()
    if not reader.book.length_unit:
        reader.book.findings.append(about_reading.MODE_RECORD_MISSING(file=file.name, unit=default_unit))
    return reader.book


RW5 = Format("rw5", "Carlson RW5", (".rw5",), looks_like_rw5, read_rw5, "Total station records")


class _Reader:
    def __init__(self, book: FieldBook, unit: str) -> None:
        self.book, self.metres, self.line = book, LENGTH_UNITS[unit], 0
        self.setup, self.instrument_height, self.target_height = 0, 0.0, 0.0
        self.backsight: tuple[int, str, str, float, float] | None = None  # line, station, target, circle and azimuth
        self.first_sighting, self.station, self.in_gon = 0, "", False
        book.angle_unit = "dms"

    def number(self, fields: Fields, name: str, angle: bool = False) -> float:
        if not fields.get(name):
            return NOTHING
        try:
            value = parse_number(fields[name])
            return value * self.metres if not angle else value * GON if self.in_gon else unpack_degrees(value) * DEGREE
        except ValueError as error:
            self.book.complain(self.line, f"{name} “{fields[name][:40]}” {error}. Correct it.")
            return NOTHING

    def record(self, line: int, record: str, fields: Fields) -> None:
        self.line = line
        if record in _SHOTS:
            self.shot(fields)
        elif record == "MO":
            self.mode(fields)
        elif record == "LS":
            instrument, target = self.number(fields, "HI"), self.number(fields, "HR")
            self.instrument_height = self.instrument_height if math.isnan(instrument) else instrument
            self.target_height = self.target_height if math.isnan(target) else target
        elif record == "BK":
            self.close_setup()
            self.station = fields.get("OP") or self.station
            self.backsight = (
                line,
                self.station,
                fields.get("BP", ""),
                self.number(fields, "BC", True),
                self.number(fields, "BS", True),
            )
        elif record in ("OC", "SP") and (name := fields.get("OP") or fields.get("PN")):
            if record == "OC" and name != self.station:
                self.close_setup()
                self.station = name
            self.book.place(name, [self.number(fields, axis) for axis in ("E", "N", "EL")], overrule=True)
        elif record != "JB":
            self.book.skip(line, record if re.fullmatch("[A-Z][A-Z0-9]{1,2}", record) else "not RW5")

    def mode(self, fields: Fields) -> None:
        if fields.get("UN") not in _UNITS or fields.get("AU", "0") not in ("0", "1"):
            self.book.complain(self.line, "the mode record's units are not known. UN is 0, 1 or 2, and AU is 0 or 1.")
            return
        self.book.length_unit = self.book.length_unit or _UNITS[fields["UN"]]
        self.metres, self.in_gon = LENGTH_UNITS[_UNITS[fields["UN"]]], fields.get("AU") == "1"
        self.book.angle_unit = "gon" if self.in_gon else "dms"
        if fields.get("EO", "").strip("0.+-"):
            self.book.findings.append(about_reading.EDM_OFFSET_UNAPPLIED(file=self.book.name, offset=fields["EO"]))

    def shot(self, fields: Fields) -> None:
        station, target = fields.get("OP") or self.station, fields.get("FP")
        if not station or not target:
            self.book.complain(self.line, "the shot does not name both OP and FP. Add them, or remove the line.")
            return
        if station != self.station:
            self.close_setup()
            self.station = station
        zenith = self.number(fields, "ZE", True) if "ZE" in fields else math.pi / 2 - self.number(fields, "VA", True)
        if zenith < 0:  # no instrument reads that: the record's fields have been shifted
            self.book.skip(self.line, "shots with a negative zenith angle")
            return
        slope, horizontal, rise = (self.number(fields, name) for name in ("SD", "HD", "CE"))
        if slope == 0 and abs(zenith - math.pi / 2) < 1e-12:  # what a controller writes when it took no reading
            zenith = NOTHING
        if math.isnan(zenith) and not math.isnan(rise) and (horizontal > 0 or slope > abs(rise)):
            horizontal = horizontal if horizontal > 0 else math.sqrt(slope**2 - rise**2)
            zenith, slope, horizontal = math.atan2(horizontal, rise), math.hypot(horizontal, rise), NOTHING
        # Azimuths come from the orientation that the controller assumed, so they are a set with a zero of its own.
        setup = 2 * self.setup + bool(fields.keys() & {"AZ", "BR"})
        heights = self.instrument_height, self.target_height
        self.book.sightings.append(
            Sighting(
                self.line,
                setup,
                station,
                target,
                *heights,
                self.direction(fields),
                zenith,
                slope or NOTHING,
                horizontal or NOTHING,
            )
        )

    def direction(self, fields: Fields) -> float:
        zero = self.backsight[3] if self.backsight and not math.isnan(self.backsight[3]) else 0.0
        for name, start, sense in (
            ("AR", 0, 1),
            ("AZ", 0, 1),
            ("AL", zero, -1),
            ("DR", zero + math.pi, 1),
            ("DL", zero + math.pi, -1),
        ):
            if name in fields:
                return start + sense * self.number(fields, name, True)
        if bearing := re.fullmatch(r"([NS])(.+)([EW])", fields.get("BR", "")):
            size = self.number({"BR": bearing[2]}, "BR", True) * (1 if bearing[1] + bearing[3] in ("NE", "SW") else -1)
            return size + math.pi * (bearing[1] == "S")
        if "BR" in fields:
            self.book.complain(self.line, f"BR “{fields['BR'][:40]}” is not a bearing such as N12.3456E. Correct it.")
        return NOTHING

    def close_setup(self) -> None:
        """The backsight record is itself a pointing. It counts where no shot to that point was recorded."""
        own = self.book.sightings[self.first_sighting :]
        if self.backsight is not None and self.backsight[2]:
            line, station, target, *readings = self.backsight
            for setup, reading in enumerate(readings, 2 * self.setup):
                targets = {each.target for each in own if each.setup == setup}
                if targets and target not in targets and not math.isnan(reading):
                    self.book.sightings.insert(
                        self.first_sighting, Sighting(line, setup, station, target, 0.0, 0.0, reading)
                    )
        self.setup, self.backsight, self.first_sighting = self.setup + 1, None, len(self.book.sightings)

"""The units that a header may state, in their many spellings."""

from __future__ import annotations

import math
import re

from ...network.units import ARC_SECOND, CENTESIMAL_SECOND, DEGREE, GON, LENGTH_UNITS, MILLIGON

FOOT = LENGTH_UNITS["ft"]
SURVEY_FOOT = LENGTH_UNITS["us-ft"]
HEADER_LENGTHS = {**LENGTH_UNITS, "ift": FOOT, "mm": 1e-3, "cm": 1e-2, "km": 1e3, "mi": 5280 * FOOT}
HEADER_AREAS = {"m2": 1.0, "cm2": 1e-4, "mm2": 1e-6}
HEADER_ANGLES = {
    "deg": DEGREE, "dms": DEGREE, "gon": GON, "rad": 1.0, "mrad": 1e-3, "mgon": MILLIGON, "cc": CENTESIMAL_SECOND,
    "arcsec": ARC_SECOND,
}  # fmt: skip
_SPELLINGS = {
    "m": "metre metres meter meters",
    "mm": "millimetre millimetres millimeter millimeters",
    "cm": "centimetre centimetres centimeter centimeters",
    "km": "kilometre kilometres kilometer kilometers",
    "mi": "mile miles",
    "ft": "feet foot",
    "ift": "intft intlft ftint ftintl intlfeet internationalfeet internationalfoot internationalft",
    "us-ft": "usft ftus sft usf usfeet usfoot feetus footus surveyft surveyfeet surveyfoot ussurveyft ussurveyfeet "
    "ussurveyfoot ussft",
    "deg": "degree degrees ° dd decdeg decimaldegrees",
    "dms": "dmmss ddmmss dddmmss °'\" °′″",
    "gon": "gons grad grads g",
    "rad": "radian radians",
    "mgon": "milligon",
    "arcsec": "sec secs s seconds arcseconds \" ″ ''",
    "m2": "m²",
    "cm2": "cm²",
    "mm2": "mm²",
}
_UNITS = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings.split()}


def units_in(stated: str) -> list[str]:
    """`gon/US survey feet` gives `gon` and `us-ft`. A unit that is not known stays as it is."""
    parts = [part.strip() for part in re.split("[,/]", stated) if part.strip()]
    bare = [re.sub(r"^in |[\s._^-]", "", part) for part in parts]
    return [_UNITS.get(each, each if is_known(each) else part) for each, part in zip(bare, parts)]


def is_known(unit: str) -> bool:
    return unit in HEADER_LENGTHS or unit in HEADER_ANGLES or unit in HEADER_AREAS


def is_survey_foot(metres: float) -> bool:
    return math.isclose(metres, SURVEY_FOOT, rel_tol=1e-9)

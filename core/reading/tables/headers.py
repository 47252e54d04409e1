"""The input columns, and the guess at which header is which."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from ...kinds import ELEMENT, TRAITS, Element, Kind


@dataclass(frozen=True)
class Field:
    name: str
    meaning: str
    synonyms: str = ""  # in order of preference, as `plain` spells them

    @cached_property
    def spellings(self) -> tuple[str, ...]:
        return (plain(self.name), *self.synonyms.split())


LONGITUDE_NAMES = ("longitude", "lon", "long", "lng")
LATITUDE_NAMES = ("latitude", "lat")
ELEVATION_NAMES = ("elevationangle", "elevangle", "angleofelevation", "altitudeangle", "inclination")
BEARING_NAMES = ("bearing", "brg", "quadrantbearing")

STATION_FIELDS = (
    Field(
        "id",
        "The station's name, as text.",
        "pointid stationid point station pointname stationname name pointno pointnumber ptid pt pid no nr number mark "
        "punkt punktnummer punktnr punktname pkt matricule punto",
    ),
    Field(
        "east",
        "East, or longitude. Empty: computed.",
        "easting eastings e gride grideast grideasting localeast eastcoord ecoord rechtswert ostwert ost est este "
        + " ".join(LONGITUDE_NAMES),
    ),
    Field(
        "north",
        "North, or latitude. Empty: computed.",
        "northing northings n gridn gridnorth gridnorthing localnorth northcoord ncoord hochwert nordwert nord norte "
        + " ".join(LATITUDE_NAMES),
    ),
    Field(
        "height",
        "Height above the geoid. Empty: computed.",
        "elevation elev h z level rl altitude ht reducedlevel orthometricheight orthoheight hohe hoehe cota",
    ),
    Field("fix", "Letters from ENH: the coordinates held fixed.", "fixed held hold"),
    Field("datum", "Letters from ENH: the coordinates that carry a free network's datum.", "constrained"),
    Field("sigma_east", "Millimetres. Makes the given east an observation.", "sigmae sde sdeast stddeveast se"),
    Field("sigma_north", "Millimetres. Makes the given north an observation.", "sigman sdn sdnorth stddevnorth sn"),
    Field("sigma_height", "Millimetres. Makes the given height an observation.", "sigmah sigmaz sdh sdheight sh"),
    Field("geoid", "Geoid undulation, in the length unit.", "undulation geoidheight geoidundulation geoidseparation"),
    Field("xi", "Deflection of the vertical to the north, in arc seconds."),
    Field("eta", "Deflection of the vertical to the east, in arc seconds."),
    Field("reference", "yes for a station believed stable between epochs.", "stable"),
    *(
        Field(f"cov_{pair}", f"The covariance {pair} of the given coordinates, in m². It needs their sigmas.")
        for pair in ("en", "eh", "nh")
    ),
    Field(
        "epoch", "Where the table lists coordinates of several epochs: the date or name of each row's.", "date campaign"
    ),
    Field(
        "description",
        "What the mark is, or its field code.",
        "desc descr rawdescription code featurecode remark remarks note",
    ),
)

BOOK_COLUMNS = {
    "direction": "hz ha horizontaldirection horizontalangle horizontalcircle dir angle hzangle horizangle",
    "azimuth": "az " + " ".join(BEARING_NAMES),
    "zenith_angle": "v za zenith zenithdistance va vz vangle vertangle verticalangle verticalcircle "
    + " ".join(ELEVATION_NAMES),
    "slope_distance": "sd slope slopedist sdist",
    "distance": "hd horizontaldistance dist hdist horizdist horizontaldist",
    "height_difference": "dh heightdiff deltah elevdiff elevationdifference",
}

OBSERVATION_FIELDS = (
    Field("kind", "What the row measures.", "type obstype observationtype observation measurement"),
    Field(
        "from",
        "The station of the instrument.",
        "fromid fromstation frompoint station stationid at standpoint occupied stn",
    ),
    Field("to", "The station of the target.", "toid tostation topoint target targetid foresight fs"),
    Field("back", "For an angle, the station that it is measured from.", "backsight bs backid"),
    Field("value", "The reading, in the angle unit or the length unit.", "val observed obs measured reading"),
    Field(
        "sigma",
        "Millimetres, arc seconds (degrees) or milligon (gon). Empty: from the instrument model.",
        "stddev stdev standarddeviation std precision accuracy",
    ),
    Field("set", "Directions with the same from and set share one orientation.", "setid setup round series"),
    Field(
        "instrument_height",
        "Above the from station, in the length unit.",
        "hi ih instheight instht instrheight instrht instrumentht heightofinstrument fromdh",
    ),
    Field(
        "target_height",
        "Above the to station, in the length unit.",
        "ht th hr rh reflectorheight prismheight rodheight targetht heightoftarget todh",
    ),
    Field("length", "Kilometres levelled.", "levelledlength km leveledlength sectionlength linelength runlength len"),
    Field("group", "The variance group. Empty: the kind.", "variancegroup"),
    Field("enabled", "no keeps the row out of the estimate.", "enable active use used"),
    *(Field(f"d{axis}", f"A baseline's {axis} component, in metres.", f"delta{axis}") for axis in "xyz"),
    *(
        Field(f"cov_{pair}", f"A baseline's covariance {pair}, in m².", f"c{pair} q{pair}")
        for pair in ("xx", "xy", "xz", "yy", "yz", "zz")
    ),
    Field("epoch", "Where the table holds several epochs: the date or name of each row's.", "date campaign"),
    Field("face", "2 for a direction read in the second face.", "facenumber"),
    Field("readings", "How many readings were averaged into the row."),
    Field("spread", "The range of their rounds, in the unit of sigma."),
    *(
        Field(name, f"In a field book, which has no kind and no value: the {name.replace('_', ' ')}.", words)
        for name, words in BOOK_COLUMNS.items()
    ),
    *(
        Field(
            f"sigma_{name}",
            f"In a field book: the sigma of the {name.replace('_', ' ')}.",
            " ".join(prefix + word for word in words.split() for prefix in ("sigma", "stddev")),
        )
        for name, words in BOOK_COLUMNS.items()
    ),
    Field("sideshot", "yes computes the row's target after the adjustment, in which it takes no part.", "issideshot"),
    Field("session", "Baselines with the same session were observed at the same time.", "sessionid sessionname"),
    Field("frame", "A baseline's reference frame, such as ITRF2014.", "referenceframe refframe"),
    Field("frame_epoch", "The epoch of that frame, as a decimal year or a date.", "referenceepoch refepoch"),
    Field("shown_as", "dms, quadrants or both: how results show the angles. It does not change how value is read."),
    Field("component", "For a coordinate row: east, north or height."),
    Field("tag", "A name by which other rows' correlations refer to this one."),
    Field("correlations", "Coefficients with tagged rows, such as: a7=0.31 a8=-0.05."),
)

SHAPEFILE_NAME = 10
_UNIT = re.compile(r"\s*[\[(]([^\])]*)[\])]\s*$")
# Without brackets, only spellings that can be nothing else count as a unit.
_UNIT_SUFFIX = re.compile(
    r"(?<=\w)(?:[\s_]in)?[\s_/]+"
    r"(mm|cm|km|m|us[ _-]?ft|ft[ _-]?us|ift|ft|feet|met(?:re|er)s|m?gon|deg|dms|cc|arcsec)\s*$",
    re.IGNORECASE,
)


@lru_cache(maxsize=4096)  # each epoch of a long table has the same headers
def plain(text: str) -> str:
    """Letters and digits only, in lower case and without accents."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).lower()))


KINDS_BY_NAME = {
    name: kind
    for kind in Kind
    if ELEMENT[kind] != Element.RELATION
    for name in (plain(kind.name), *TRAITS[kind].synonyms.split())
}
KINDS_BY_NAME.update(
    {name: Kind[kind.upper()] for kind in ("azimuth", "zenith_angle") for name in BOOK_COLUMNS[kind].split()}
)


def split_unit(header: str) -> tuple[str, str]:
    """`Sigma [cc]` and `sigma_cc` give `sigma` and `cc`."""
    unit = _UNIT.search(header) or _UNIT_SUFFIX.search(header)
    return (plain(header[: unit.start()]), unit.group(1).strip().lower()) if unit else (plain(header), "")


def guess_mapping(
    headers: Sequence[str], fields: Sequence[Field], chosen: Mapping[str, str] | None = None
) -> dict[str, str]:
    """The header for each field that has one. An entry of `chosen` overrules the guess; an empty one means none."""
    chosen = chosen or {}
    available: dict[str, str] = {}
    for header in headers:
        if header not in chosen.values():
            available.setdefault(split_unit(header)[0], header)
    # Beside a latitude, N is the geoid's undulation, unless there is an E to go with it.
    if available.keys() & set(LATITUDE_NAMES) and not available.keys() & {"e", "east", "easting"}:
        available.pop("n", None)
    if available.keys() & set(LONGITUDE_NAMES) and not available.keys() & {"n", "north", "northing"}:
        available.pop("e", None)
    # The sigmas in a result layer are outcomes. Taken as weights, they would make control of every station.
    if "ellipse_major_mm" in headers or "height_interval_mm" in headers:
        available = {stem: header for stem, header in available.items() if not re.fullmatch(r"sigma_\w+_mm", header)}
    mapping = {}
    for field in fields:
        names = [name for name in field.spellings if name in available]
        cut = field.name[:SHAPEFILE_NAME]
        if not names and plain(cut) in available and _is_clear_when_cut(cut, fields, headers):
            names = [plain(cut)]
        mapping[field.name] = chosen.get(field.name, available[names[0]] if names else "")
    return {name: header for name, header in mapping.items() if header}


def _is_clear_when_cut(cut: str, fields: Sequence[Field], headers: Sequence[str]) -> bool:
    """Whether what a shapefile leaves of a name has one meaning. By itself, “instrument” may as well be its number."""
    return sum(each.name.startswith(cut) for each in fields) == 1 and (cut != "instrument" or "target_hei" in headers)

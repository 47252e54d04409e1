"""What the readers of SDR, Nikon RAW and GTS-7 files have had to guess. Each is noted with `FieldBook.guess`."""

from .record import FindingType, Severity

# Any of the three
FOOT_UNSPECIFIED = FindingType(
    "foot_unspecified",
    Severity.CAUTION,
    "{file}, line {line}: the lengths are in feet, which are taken as international. The US survey foot is 2 ppm "
    "longer. Give the length unit to settle it.",
)
LENGTH_UNIT_UNSTATED = FindingType(
    "length_unit_unstated",
    Severity.CAUTION,
    "{file} states no length unit before line {line}, so metres are taken. Give the length unit to settle it.",
)
ANGLE_UNIT_UNSTATED = FindingType(
    "angle_unit_unstated",
    Severity.CAUTION,
    "{file} states no angle unit before line {line}, so DDD.MMSS is taken. If the angles are in gon, give that as the "
    "angle unit.",
)
HEIGHTS_UNRECORDED = FindingType(
    "heights_unrecorded",
    Severity.CAUTION,
    "{file} gives no instrument height or no target height for {count:counted shot} from line {line} on. It counts "
    "as 0. Add it if it was not.",
)
STATION_UNRECORDED = FindingType(
    "station_unrecorded",
    Severity.CAUTION,
    "{file} has shots without a station record, from line {line} on. They are given {count:counted station} named "
    "after the line of the first shot. Add a station record wherever the instrument was set up.",
)

# SDR
MILS_ASSUMED = FindingType(
    "mils_assumed",
    Severity.CAUTION,
    "{file}, line {line}: the angle unit is taken as mils, 6400 to the circle, but makers differ on its code. Check "
    "an angle against the field notes.",
)
ZENITH_ASSUMED = FindingType(
    "zenith_assumed",
    Severity.CAUTION,
    "{file}, line {line}: the zero of the vertical circle is not legible, and is taken as the zenith. If it is the "
    "horizon, put 2 in column 51.",
)
CLOCKWISE_ASSUMED = FindingType(
    "clockwise_assumed",
    Severity.CAUTION,
    "{file}, line {line}: the header's last option is not 1. The horizontal circle is still taken as clockwise. Check "
    "that the network is not mirrored.",
)
CORRECTION_TAKEN_AS_APPLIED = FindingType(
    "correction_taken_as_applied",
    Severity.CAUTION,
    "{file}, line {line}: the data collector had a prism constant, an offset or an atmospheric correction of its own. "
    "The readings are taken as recorded. Check a known distance, to see that they include it.",
)
CORRECTED_SHOTS_BETWEEN_MARKS = FindingType(
    "corrected_shots_between_marks",
    Severity.CAUTION,
    "{file}: {count:counted shot} in 09MC records, from line {line} on, {count:is|are} taken from mark to mark, with "
    "an azimuth as the horizontal angle. Export the raw observations if you can.",
)
CORRECTED_SHOTS_TO_PRISM = FindingType(
    "corrected_shots_to_prism",
    Severity.CAUTION,
    "{file}: {count:counted shot} in 09MC records, from line {line} on, {count:is|are} taken from the instrument to "
    "the prism. Check one height: if they run from mark to mark, set both heights to 0.",
)
SETS_ALL_USED = FindingType(
    "sets_all_used",
    Severity.CAUTION,
    "{file} has {count:counted set record} from line {line} on. Every reading is used, so remove those of a set that "
    "was rejected in the field.",
)

# Nikon RAW
NORTH_FIRST_ASSUMED = FindingType(
    "north_first_assumed",
    Severity.CAUTION,
    "{file} does not give the order of its coordinates as NEZ or ENZ. From line {line} on, north is taken to come "
    "first. If it does not, put the line “CO,Coord Order: ENZ” before them.",
)
SETUP_CIRCLE_ASSUMED = FindingType(
    "setup_circle_assumed",
    Severity.CAUTION,
    "{file}: it is not certain whether {count:counted pointing} in F1 or F2 records, from line {line} on, came before "
    "or after the circle was oriented. Check one angle from the backsight against the field notes.",
)
BACKSIGHT_NOT_ZERO = FindingType(
    "backsight_not_zero",
    Severity.CAUTION,
    "{file} says that the circle reads zero on the backsight, but the ST record at line {line} gives another reading. "
    "That reading is used. If the shots count from zero, set the record's last field to 0.",
)

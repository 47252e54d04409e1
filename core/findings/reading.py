"""What the readers have to tell about the input."""

from .record import FindingType, Severity

ENCODING_GUESSED = FindingType(
    "encoding_guessed",
    Severity.ADVICE,
    "{file} is not UTF-8 and was read as Windows-1252. If accented names look wrong, name its encoding.",
)

# Tables and layers
EPOCHS_POOLED = FindingType(
    "epochs_pooled",
    Severity.CAUTION,
    "{file} holds {count} epochs, which are taken together here. Compare them, or filter for one.",
)
SECOND_FACES_TURNED = FindingType(
    "second_faces_turned",
    Severity.ROUTINE,
    "{file}: {count:counted direction} in the second face, turned by half a circle.",
)
NUMBERS_UNUSED = FindingType(
    "numbers_unused",
    Severity.ADVICE,
    "{file} has numbers that are not used, in {columns:listed}. Rename or map any that matter.",
)
FACE_ASSUMED = FindingType(
    "face_assumed",
    Severity.CAUTION,
    "{source} {lines:listed}: the direction is taken as first face, although its zenith angle is in the second. "
    "If that is wrong, give it a 2 in a column named face.",
)
ANGLE_TAKEN_AS_REDUCED = FindingType(
    "angle_taken_as_reduced",
    Severity.ADVICE,
    "{source} {lines:listed}: the angle is read only in the second face, and is taken as already reduced.",
)
INSTRUMENT_HEIGHT_EMPTY = FindingType(
    "instrument_height_empty",
    Severity.CAUTION,
    "{source} {lines:listed}: the instrument height is empty and counts as 0, although the station has one in "
    "other rows. Fill it in on every row.",
)
LAYER_CONVERTED = FindingType("layer_converted", Severity.ROUTINE, "{layer} was converted from {crs} by QGIS.")
GEOMETRY_PREFERRED = FindingType(
    "geometry_preferred", Severity.ADVICE, "The field {field} of {layer} differs from the geometry, which is used."
)
SHEET_UNREAD = FindingType(
    "sheet_unread", Severity.ADVICE, "{sheet} holds no stations or observations, and is not read."
)

# Instrument files
READINGS_REDUCED = FindingType(
    "readings_reduced",
    Severity.ROUTINE,
    "{readings:counted reading} are reduced to {observations:counted observation}.",
)
READINGS_REDUCED_WITH_SPREAD = FindingType(
    "readings_reduced_with_spread",
    Severity.ROUTINE,
    "{readings:counted reading} are reduced to {observations:counted observation}. The widest spread between "
    "rounds is {widest:listed}.",
)
RECORDS_SKIPPED = FindingType(
    "records_skipped",
    Severity.ADVICE,
    "Not understood, and skipped: {count:counted record} from line {line} on: {sorts:listed}.",
)
FIELD_COORDINATES_APPROXIMATE = FindingType(
    "field_coordinates_approximate",
    Severity.ROUTINE,
    "Coordinates in a field file are taken as approximate. Mark the control in the fix column.",
)
SETUP_UNRECORDED = FindingType(
    "setup_unrecorded",
    Severity.CAUTION,
    "The setup from line {line} has no station record. It is taken as {stations[0]}.",
)
FIRST_SETUP_UNNAMED = FindingType(
    "first_setup_unnamed",
    Severity.ADVICE,
    "{file} names no station for its first sightings. It is called {stations[0]}.",
)
INSTRUMENT_MOVED = FindingType(
    "instrument_moved",
    Severity.CAUTION,
    "At line {line} the instrument has moved without a station record. The new station is called {stations[0]}.",
)
MODE_RECORD_MISSING = FindingType(
    "mode_record_missing",
    Severity.ADVICE,
    "{file} has no mode record. It is read in {unit} and in degrees, minutes and seconds.",
)
EDM_OFFSET_UNAPPLIED = FindingType(
    "edm_offset_unapplied",
    Severity.CAUTION,
    "{file} states an EDM offset of {offset}. Its distances are taken as recorded.",
)

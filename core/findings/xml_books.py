"""What the readers of JobXML and LandXML have to guess. Each is noted with `FieldBook.guess`."""

from .record import FindingType, Severity

PPM_ASSUMED_DUE = FindingType(
    "ppm_assumed_due",
    Severity.CAUTION,
    "{file} does not say whether its atmospheric correction is in the distances. It is applied here to "
    "{count:counted distance} from line {line} on. Compare one with the instrument's display, and if the correction "
    "was in it already, set the ppm in the file to 0.",
)
PPM_NOT_FOUND = FindingType(
    "ppm_not_found",
    Severity.CAUTION,
    "{file} lacks the atmospheric correction of {count:counted distance} from line {line} on. None is applied. "
    "Export the job again.",
)
WEATHER_CHANGED = FindingType(
    "weather_changed_in_setup",
    Severity.CAUTION,
    "{file}: the weather stored with {count:counted distance} from line {line} on differs from that of the setup, "
    "whose atmospheric correction is used. Each 1 °C or 3.5 hPa makes 1 ppm. Check whether that matters.",
)
GRID_NOT_NORTH_EAST = FindingType(
    "grid_not_north_east",
    Severity.CAUTION,
    "{file}, line {line}: the job's coordinates do not increase to the north and east, but are read as if they did. "
    "Give control whose axes point north and east.",
)
PRISM_CONSTANT_ASSUMED_APPLIED = FindingType(
    "prism_constant_assumed_applied",
    Severity.CAUTION,
    "{file} gives a prism constant for {count:counted distance} from line {line} on. It is taken to be in the "
    "distances already. Compare one with the instrument's display.",
)
HEIGHT_NOT_GIVEN = FindingType(
    "height_not_given",
    Severity.CAUTION,
    "{file} gives no instrument height or no target height for {count:counted shot} from line {line} on. It counts "
    "as 0. Add it if it was not.",
)
BACKSIGHT_NOT_SHOT = FindingType(
    "backsight_not_shot",
    Severity.CAUTION,
    "{file} has no shot to {count:counted backsight} from line {line} on, so the circle reading in <Backsight> counts "
    "as one. Check it against the field notes.",
)
ELEVATION_UNIT_UNUSED = FindingType(
    "elevation_unit_unused",
    Severity.CAUTION,
    "{file}, line {line}: the elevationUnit differs from the linearUnit. All heights are read in the linearUnit. "
    "Check an instrument height.",
)

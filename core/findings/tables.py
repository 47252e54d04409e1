"""What a table leaves open, and how it was read."""

from .record import FindingType, Severity

# Rows and columns
ROWS_COMMENTED = FindingType(
    "rows_commented",
    Severity.ADVICE,
    "{file}: {count:counted row} with a comment mark {count:is|are} not used: {rows_named:listed}.",
)
COMMENT_OR_NAME = FindingType(
    "comment_or_name",
    Severity.CAUTION,
    "{file}: the rows that start with {names:listed} are taken as comments. If that is a station, rename it; "
    "otherwise delete those rows.",
)
COLUMNS_NOT_UNDERSTOOD = FindingType(
    "columns_not_understood",
    Severity.CAUTION,
    "{file} has numbers that are not used, in {columns:listed}, and they may be {meaning}. "
    "Rename or map those that matter, and remove the others.",
)
FACES_MEANED = FindingType(
    "faces_meaned",
    Severity.ROUTINE,
    "{file}: {readings:counted reading} in both faces are meaned to {observations:counted observation}.",
)

# Names
STATIONS_ADDED = FindingType(
    "stations_added", Severity.ROUTINE, "Not listed in {file}, and taken as new stations: {stations:listed}."
)
STATIONS_UNLISTED = FindingType(
    "stations_unlisted",
    Severity.CAUTION,
    "{file} lists new stations, but not {stations:listed}, taken as new too. Correct any mistyped name, "
    "and list the others.",
)
NAMES_DIFFER_IN_CASE = FindingType(
    "names_differ_in_case",
    Severity.CAUTION,
    "Names that differ only in case or punctuation are taken as different stations: {pairs:listed}. "
    "If they are one station, spell them alike or merge them (--alias); if not, rename one.",
)

# Units
LENGTH_UNIT_ASSUMED = FindingType(
    "length_unit_assumed",
    Severity.CAUTION,
    "{file} states no unit for {columns:listed}, read in {unit}, while another header says {stated}. "
    "State the unit in each header, or set the length unit.",
)
FOOT_OF_OTHER_SOURCES = FindingType(
    "foot_of_other_sources",
    Severity.CAUTION,
    "{file} has lengths without a unit. They are read in {unit}, as other sources of the job state. "
    "State the unit in each header, or set the length unit.",
)
FOOT_OF_THE_JOB = FindingType(
    "foot_of_the_job", Severity.ADVICE, "{file}: “ft” is taken as the US survey foot, which is the unit of the job."
)
FOOT_ASSUMED = FindingType(
    "foot_assumed",
    Severity.CAUTION,
    "{file}: the coordinates in “ft” are converted as international feet. The US survey foot is 2 ppm longer, "
    "which moves them by {shift:mm}. Write ift or ftUS in the headers.",
)
LEVELLED_LENGTH_UNIT = FindingType(
    "levelled_length_unit",
    Severity.CAUTION,
    "{file}: the levelled lengths in “{column}” state no unit, and are typically {typical:g}. They are read in "
    "{unit}, which sets the weights and the tests. Head the column length [m], length [ft] or length [km].",
)

# Angles
ELEVATION_ANGLES_ASSUMED = FindingType(
    "elevation_angles_assumed",
    Severity.CAUTION,
    "{file}: as zenith angles, all of “{label}” would be steep, so they are read as elevation angles, from the "
    "horizon. Name them elevation angle or zenith angle to settle it.",
)
ZENITH_ANGLES_STEEP = FindingType(
    "zenith_angles_steep",
    Severity.CAUTION,
    "{file}: “{label}” holds mostly steep sights. If they count from the horizon, name them elevation angle.",
)
BEARING_TAKEN_AS_AZIMUTH = FindingType(
    "bearing_taken_as_azimuth",
    Severity.CAUTION,
    "{file}: the bearings are taken from true north. Give them the kind azimuth if that is right, "
    "or grid_bearing if they count from grid north.",
)

# Coordinates and the CRS
POSITIONS_UNPACKED = FindingType(
    "positions_unpacked",
    Severity.CAUTION,
    "{file}: latitude and longitude are read as packed DDD.MMSS, since only that fits the measured distances. "
    "Add [dms] to both headers to confirm it.",
)
POSITIONS_MAY_BE_PACKED = FindingType(
    "positions_may_be_packed",
    Severity.CAUTION,
    "{file}: latitude and longitude are read as decimal degrees, but may be packed DDD.MMSS like the angles. "
    "Add [deg] or [dms] to both headers.",
)
DEGREES_TAKEN_AS_GRID = FindingType(
    "degrees_taken_as_grid",
    Severity.CAUTION,
    "{file}: longitude and latitude are taken as grid coordinates, since no geographic CRS is set. Set their CRS.",
)
AXES_MAY_BE_SWAPPED = FindingType(
    "axes_may_be_swapped",
    Severity.CAUTION,
    "{file}: the coordinates lie outside the area of {crs}, and would lie inside it with east and north swapped. "
    "Check the two columns: the new stations may be mirrored.",
)
FLAT_AXES_REVERSED = FindingType(
    "flat_axes_reversed",
    Severity.CAUTION,
    "The axes of {crs} point {axes:listed}, but the flat frame takes them as east and north. Bearings may be "
    "reversed, or new stations mirrored. Adjust in the CRS, or use one whose axes point east and north.",
)
BASELINES_LOOK_GEOCENTRIC = FindingType(
    "baselines_look_geocentric",
    Severity.CAUTION,
    "The baselines are taken as east, north and up, but look geocentric: {reason}. Set the CRS of the stations, "
    "and do not take it as a flat grid.",
)

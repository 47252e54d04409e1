"""What there is to tell about the files of GNSS programs and controllers."""

from .record import FindingType, Severity

NOT_READ = FindingType(
    "gnss_observations_not_read",
    Severity.CAUTION,
    "{file} holds observations that take no part, from line {line} on: {sorts:listed}. If the job needs them, add "
    "them as a table.",
)
NOT_FIXED = FindingType(
    "gnss_ambiguities_not_fixed",
    Severity.CAUTION,
    "{file} has {count:counted solution} without fixed ambiguities, from line {line} on. Such a solution can be "
    "decimetres off, whatever its covariance says. Process or measure it again, or exclude it.",
)
COVARIANCE_MISSING = FindingType(
    "gnss_covariance_missing",
    Severity.CAUTION,
    "{file} has {count:counted vector} without a complete covariance, from line {line} on. The instrument's GNSS "
    "precision is used instead. Check that it suits.",
)
CONTROL_NOT_HELD = FindingType(
    "tdef_control_not_held",
    Severity.ADVICE,
    "{file} flags the coordinates of {stations:listed}. They are taken as approximate. To hold them, give them in a "
    "control list.",
)
TARGET_HEIGHTS_MISSING = FindingType(
    "tdef_heights_missing",
    Severity.CAUTION,
    "{file} has {count:counted shot} without an instrument or a target height, from line {line} on, used only in "
    "plan. Enter the heights, and export again.",
)
PRISM_CONSTANT_MISSING = FindingType(
    "tdef_prism_constant_missing",
    Severity.CAUTION,
    "{file} has {count:counted distance} without a prism constant, from line {line} on. Zero is assumed. Check it.",
)
BLOCKS_BY_ROWS = FindingType(
    "gvx_blocks_by_rows",
    Severity.CAUTION,
    "{file} has {count:counted unsymmetric block} of correlations between vectors, from line {line} on. The rows are "
    "taken to belong to VECTOR_ID_ROW. Some programs swap rows and columns, so check that in yours.",
)
SESSION_UNCORRELATED = FindingType(
    "gvx_session_uncorrelated",
    Severity.CAUTION,
    "{file} has {count:counted session} whose correlations cannot be used, from line {line} on. The vectors are "
    "taken as independent. Export the file again, with more digits.",
)
CORRELATIONS_DROPPED = FindingType(
    "rtklib_correlations_dropped",
    Severity.CAUTION,
    "{file}, line {line}: as it is rounded, the covariance is not positive definite. Only its standard deviations are "
    "used, and none below 0.1 mm.",
)
MODE_ASSUMED = FindingType(
    "rtklib_mode_assumed",
    Severity.CAUTION,
    "{file} does not state its positioning mode. It is taken as static, and line {line} as its result. Check that.",
)
ANTENNA_HEIGHTS_ZERO = FindingType(
    "rtklib_antenna_heights_zero",
    Severity.CAUTION,
    "{file} states no antenna height for one end or both. The vector is taken from mark to mark. If an antenna stood "
    "above its mark, process it again with that height.",
)
NAMES_GUESSED = FindingType(
    "rtklib_names_guessed",
    Severity.CAUTION,
    "{file} names no two RINEX files, so its vector is taken to run from {base} to {rover}. Other files join it by "
    "these names. To change them, edit the lines “% inp file”: first the rover, then the base.",
)
LAST_ROW_TAKEN = FindingType(
    "rtklib_last_row_taken",
    Severity.ROUTINE,
    "{file}: line {line}, the last of {count:counted solution}, gives the vector from {base} to {rover}.",
)
VECTORS_REDUCED = FindingType(
    "rw5_vectors_reduced",
    Severity.ROUTINE,
    "{file}: {count:counted vector} between phase centres {count:is|are} reduced to the marks, with the heights in "
    "the BP and LS records.",
)
ROVER_HEIGHT_OF_BASE = FindingType(
    "rw5_rover_height_of_base",
    Severity.CAUTION,
    "{file} has {count:counted GNSS shot}, from line {line} on, whose latest LS record was entered for the base. "
    "That height is used for the rover too. If it differed, add an LS record.",
)
BASE_HEIGHT_MISSING = FindingType(
    "rw5_base_height_missing",
    Severity.CAUTION,
    "{file} has {count:counted BP record} without AG or PA, from line {line} on. What is missing is taken as zero, "
    "so the base may stand for its antenna and not its mark. Check its height.",
)
BASES_RENAMED = FindingType(
    "rw5_bases_renamed",
    Severity.CAUTION,
    "{file} gives one name to bases in different places. The later ones are called {stations:listed}. Each needs "
    "control or common points of its own.",
)
VECTOR_DISAGREES = FindingType(
    "rw5_vector_disagrees",
    Severity.CAUTION,
    "{file} has {count:counted vector} more than 2 cm from the stored positions of base and rover, from line {line} "
    "on. A tilted pole, an offset or a changed base does that. The vector is used, with an upright pole. Check it.",
)
ONLY_POSITIONS = FindingType(
    "rw5_only_positions",
    Severity.CAUTION,
    "{file} stores no vectors, only GPS positions. They are taken as independent observations, weighted by their "
    "HRMS and VRMS, so an error of the base is in all of them unseen. Have the controller store vectors.",
)
POSITIONS_UNUSED = FindingType(
    "rw5_positions_unused",
    Severity.ADVICE,
    "{file} stores no vectors, and {count:counted GPS position} beside its other records {count:is|are} not used. "
    "To hold such points, give them in a control list.",
)
VECTORS_NEED_CRS = FindingType(
    "rw5_vectors_need_crs",
    Severity.CAUTION,
    "The GNSS vectors of {file} are not used, since the job is on a flat local grid. Give its CRS to use them.",
)

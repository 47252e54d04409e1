"""What there is to tell about DNA and SINEX files."""

from .record import FindingType, Severity

RECORDS_DAMAGED = FindingType(
    "agency_records_damaged",
    Severity.CAUTION,
    "{file} has {count:counted damaged record}, not used, at {count:line|lines} {lines:listed 12}. The first {fault}. "
    "Correct the file, or export it again.",
)

# DNA
TYPES_UNUSED = FindingType(
    "dna_types_unused",
    Severity.CAUTION,
    "{file} has measurements that no kind of observation matches, and that are not used: {types:listed 10}. The "
    "result differs from DynAdjust's.",
)
STATIONS_READ = FindingType(
    "dna_stations_read",
    Severity.ROUTINE,
    "{file} is read with {companions:listed}.",
)
STATIONS_SPARE = FindingType(
    "dna_stations_spare",
    Severity.ROUTINE,
    "{file} has {count:counted free station} without a measurement, left out: {stations:listed}.",
)
STATIONS_UNLISTED = FindingType(
    "dna_stations_unlisted",
    Severity.CAUTION,
    "{file} lacks the measured {stations:listed}, taken as new. DynAdjust needs every station listed, so check the "
    "spelling.",
)
STATION_FILE_GUESSED = FindingType(
    "dna_station_file_guessed",
    Severity.CAUTION,
    "{file} has no station file of its own name, so {stations_file}, the only one beside it, is used. If that "
    "belongs to another job, move it away.",
)
STATION_FILE_MISSING = FindingType(
    "dna_station_file_missing",
    Severity.ADVICE,
    "{file} has no station file of its own name beside it, so it brings no coordinates and holds no station.",
)
CONSTRAINTS_DROPPED = FindingType(
    "dna_constraints_dropped",
    Severity.CAUTION,
    "{file} holds only some of X, Y and Z at {stations:listed}. That cannot be done here, so nothing is held there. "
    "Hold east, north or height instead.",
)
FRAMES_DIFFER = FindingType(
    "dna_frames_differ",
    Severity.CAUTION,
    "{file} has control or observed positions in {frames:listed}. They are used in {crs} as they stand, and may be "
    "metres off. Bring them into one frame and epoch, and choose a CRS in that frame.",
)
TAKEN_AS_FLAT = FindingType(
    "dna_taken_as_flat",
    Severity.CAUTION,
    "{file} is adjusted in a flat grid, without the projection's scale or the Earth's curvature. Give its CRS (--crs).",
)
NO_REFRACTION = FindingType(
    "dna_no_refraction",
    Severity.ADVICE,
    "DynAdjust applies no refraction to the vertical angles of {file}. If they are already corrected, or to get its "
    "figures, set the refraction coefficient to 0 (--refraction 0).",
)
AZIMUTHS_MADE_ASTRONOMIC = FindingType(
    "dna_azimuths_made_astronomic",
    Severity.ROUTINE,
    "{count:counted geodetic azimuth} of {file} {count:is|are} made astronomic by Laplace's equation.",
)

# SINEX
SOLUTION_READ = FindingType(
    "sinex_solution_read",
    Severity.ADVICE,
    "{file} gives {count:counted position} at the epoch {epoch}, and names no frame. Positions of another frame or "
    "epoch do not fit them.",
)
CONTENT_UNUSED = FindingType(
    "sinex_content_unused", Severity.ROUTINE, "{file} also holds what plays no part here: {names:listed 30}."
)
EPOCHS_DIFFER = FindingType(
    "sinex_epochs_differ",
    Severity.CAUTION,
    "The positions of {file} are at epochs from {first} to {last}. No velocity is applied to bring them to one.",
)
SOLUTION_CONSTRAINED = FindingType(
    "sinex_solution_constrained",
    Severity.CAUTION,
    "The solution in {file} was tied to control at {stations:listed} (constraint code 0 or 1). The ties are not "
    "removed, so its precision is optimistic.",
)
SITES_SPLIT = FindingType(
    "sinex_sites_split",
    Severity.CAUTION,
    "{file} has several points or solutions for one site. Each is a station of its own: {stations:listed}. Rename "
    "the one that your other sources observe.",
)
MATRIX_MISSING = FindingType(
    "sinex_matrix_missing",
    Severity.CAUTION,
    "{file} has no SOLUTION/MATRIX_ESTIMATE, so X, Y and Z are taken as uncorrelated. Heights then seem more precise "
    "than they are. Use the file with the matrix.",
)
SIGMAS_DISAGREE = FindingType(
    "sinex_sigmas_disagree",
    Severity.CAUTION,
    "The matrix of {file} does not give the standard deviations that it lists for {stations:listed}. The matrix is "
    "used. Check whether it lacks the variance factor.",
)
POSITIONS_INCOMPLETE = FindingType(
    "sinex_positions_incomplete",
    Severity.CAUTION,
    "{file} lacks a coordinate or part of the covariance of {stations:listed}, so it gives no position there. Export "
    "it again.",
)
FILE_CUT_SHORT = FindingType(
    "sinex_cut_short", Severity.CAUTION, "{file} does not end with %ENDSNX, so part of it may be lost. Copy it again."
)

"""What there is to tell about STAR*NET data and project files."""

from .record import FindingType, Severity

PROJECT_USED = FindingType(
    "starnet_project_used",
    Severity.ROUTINE,
    "The units, orders and options come from the STAR*NET project {project}.",
)
NO_PROJECT = FindingType(
    "starnet_no_project",
    Severity.CAUTION,
    "No STAR*NET project lies beside {file}, so this is assumed: {assumed:listed 9}. Put its .snproj or .prj file in "
    "the same folder, or check these.",
)
SEVERAL_PROJECTS = FindingType(
    "starnet_several_projects",
    Severity.CAUTION,
    "{file} belongs to the projects {projects:listed}. The first gives the options. To use another, open it instead.",
)
OTHER_FILES = FindingType(
    "starnet_other_files",
    Severity.CAUTION,
    "{file} is only part of a STAR*NET job, which also has {others:listed}. To repeat the whole job, open {project} "
    "in its place.",
)
FILES_UNTICKED = FindingType(
    "starnet_files_unticked",
    Severity.CAUTION,
    "{project} seems to have {files:listed} switched off, so they are left out. If they belong to the job, add them.",
)
PROJECT_OPTIONS_UNREAD = FindingType(
    "starnet_project_options_unread",
    Severity.CAUTION,
    "These options of {project} are not applied, so the result may differ from STAR*NET's: {options:listed 12}.",
)
LOCAL_PROJECT_IN_CRS = FindingType(
    "starnet_local_project_in_crs",
    Severity.CAUTION,
    "{project} is a local job, and is adjusted here with the scale of a CRS. For STAR*NET's coordinates, take the CRS "
    "as a flat local grid (--flat).",
)
GRID_PROJECT_FLAT = FindingType(
    "starnet_grid_project_flat",
    Severity.CAUTION,
    "{project} is a grid job, and is adjusted here in a flat frame, so its distances are not reduced to the grid. For "
    "STAR*NET's coordinates, do not take the CRS as flat.",
)
INSTRUMENTS_UNKNOWN = FindingType(
    "starnet_instruments_unknown",
    Severity.CAUTION,
    "{file} names {names:listed} from STAR*NET's instrument library, which is not at hand. Each is a group: check "
    "that it has your standard errors (--instrument NAME:…).",
)
OPTIONS_UNREAD = FindingType(
    "starnet_options_unread",
    Severity.CAUTION,
    "These options are not applied, so the result may differ from STAR*NET's: {options:listed 12}. Correct the data "
    "for them, or remove them.",
)
LINES_DAMAGED = FindingType(
    "starnet_lines_damaged",
    Severity.CAUTION,
    "{count:counted line} of {file} cannot be read, and {count:is|are} left out: {places:listed 8}. Correct "
    "{count:it|them}.",
)
LINES_SKIPPED = FindingType(
    "starnet_lines_skipped",
    Severity.ADVICE,
    "Passed over in {file}: {what:listed 12}.",
)
READING_ASSUMED = FindingType(
    "starnet_reading_assumed",
    Severity.CAUTION,
    "{place}: {assumption}. Compare the result with STAR*NET's listing.",
)

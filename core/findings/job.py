"""What the sources, the control lists and the corrections of a job have to tell."""

from .record import FindingType, Severity

# The end of a headline
CORRECTIONS_LAPSED = FindingType(
    "corrections_lapsed", Severity.CAUTION, "{count:counted correction} no longer {count:fits|fit}.", "corrections"
)
CONTROL_MISSED = FindingType(
    "control_missed", Severity.CAUTION, "{count:counted control point} may be observed under another name.", "matches"
)
NO_CONTROL_HELD = FindingType(
    "no_control_held", Severity.CAUTION, "No control holds the {in_plan:position|heights}.", "control"
)

# Control
CONTROL_TAKEN = FindingType(
    "control_taken",
    Severity.ROUTINE,
    "{source} is taken as control. Of its {total:counted point}, {count:,} {count:is|are} observed, and it fixes "
    "{fixed:,}.",
    "control",
)
ZERO_HEIGHT_HELD = FindingType(
    "zero_height_held",
    Severity.ADVICE,
    "{source} gives {stations:listed} the height 0, which is held. If that only means that there is none, do not "
    "use it.",
    "control",
)
UNIT_FROM_FIELD_FILES = FindingType(
    "unit_from_field_files",
    Severity.ADVICE,
    "The control is taken to be in {unit}, as the field files are. If it is not, set the length unit.",
    "sources",
)
COORDINATES_PASSED_OVER = FindingType(
    "coordinates_passed_over",
    Severity.ROUTINE,
    "The {in_plan:positions|heights} in {source} disagree with the control or with another source, and are not used.",
    "sources",
)
FILES_PASSED_OVER = FindingType(
    "files_passed_over", Severity.ADVICE, "Not taken as survey data, and not used: {files:listed}."
)

# Names
SPELLED_ALIKE = FindingType(
    "spelled_alike",
    Severity.ADVICE,
    "{stations[0]} is probably {is_control:the control point |}{stations[1]}, spelled another way. If so, merge them.",
    "matches",
)
AT_ONE_PLACE = FindingType(
    "at_one_place",
    Severity.ADVICE,
    "{stations[0]} lies {distance:mm} from {is_control:the control point |}{stations[1]}. If they are one point, "
    "merge them.",
    "matches",
)

# Corrections
CORRECTIONS_APPLIED = FindingType(
    "corrections_applied",
    Severity.ROUTINE,
    "Applied to the sources, and listed with {count:its reason|their reasons}: {count:counted correction}.",
    "corrections",
)
CORRECTION_LAPSED = FindingType(
    "correction_lapsed",
    Severity.CAUTION,
    "This correction has no effect: {correction}. {why} Remove it, or make it again.",
    "corrections",
)
